/** MM Regression, with predictions and calibration for new rows. */
@NullMarked
package org.robustseq.analysis.mm;

import org.jspecify.annotations.NullMarked;
