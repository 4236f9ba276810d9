package org.robustseq.cli.read.lines;

import org.jspecify.annotations.Nullable;

/**
 * How a line falls into fields.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param width the number of fields in a row, or 0 while it is not known
 * @param alignment where the columns stand, if spaces line them up
 */
public record Dialect(char separator, int width, @Nullable Alignment alignment) {}
