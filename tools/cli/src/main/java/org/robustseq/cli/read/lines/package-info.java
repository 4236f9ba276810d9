/** The second stage: splits text into records and fields, by separators, quotes or position. */
@NullMarked
package org.robustseq.cli.read.lines;

import org.jspecify.annotations.NullMarked;
