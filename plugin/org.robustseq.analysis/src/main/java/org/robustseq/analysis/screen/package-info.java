/** What every node does with the cells that it reads: codes for missing, and warnings of odd values and rows. */
@NullMarked
package org.robustseq.analysis.screen;

import org.jspecify.annotations.NullMarked;
