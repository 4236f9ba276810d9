/** Reads a table as people save it, in four stages: bytes, lines, layout and cells. It says what it presumed. */
@NullMarked
package org.robustseq.cli.read;

import org.jspecify.annotations.NullMarked;
