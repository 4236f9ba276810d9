package org.robustseq.core.comparison;

import org.robustseq.core.Interval;

/**
 * A difference, judged together with the others of its comparison.
 *
 * @param adjustedPValue Holm's, among the differences that have a p-value; NaN where this has none
 * @param marginInterval the interval at level 1 − 2α that is held against the margin; missing without a margin
 * @since 1.1
 */
public record Decision(Difference difference, double adjustedPValue, Interval marginInterval, Verdict verdict) {}
