package org.robustseq.core.location;

import org.robustseq.core.Confidence;
import org.robustseq.core.Interval;

/** The fit of an estimator without scores, whose interval comes from ranks and not from a standard error. */
non-sealed interface RankFit extends Fit {
    /** The interval of a fit that has no degeneracy. It is missing where the values are too few for the level. */
    Interval interval(Confidence confidence);
}
