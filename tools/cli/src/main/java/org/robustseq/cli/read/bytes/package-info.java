/** The first stage: turns a file in any encoding, or a workbook's sheet, into UTF-8 text. */
@NullMarked
package org.robustseq.cli.read.bytes;

import org.jspecify.annotations.NullMarked;
