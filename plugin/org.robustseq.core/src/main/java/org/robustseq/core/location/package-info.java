/**
 * The centre of a sample. {@link org.robustseq.core.location.LocationProcedure} takes readings to an interval, and
 * {@link org.robustseq.core.location.LocationEstimator} is the estimate within it.
 */
@NullMarked
package org.robustseq.core.location;

import org.jspecify.annotations.NullMarked;
