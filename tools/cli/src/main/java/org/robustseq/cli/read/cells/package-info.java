/** The last stage: finds each column's type and notation, and reads its cells. */
@NullMarked
package org.robustseq.cli.read.cells;

import org.jspecify.annotations.NullMarked;
