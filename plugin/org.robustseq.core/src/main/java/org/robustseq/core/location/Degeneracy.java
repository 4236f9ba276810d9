package org.robustseq.core.location;

/** Why a sample has no standard error and no interval. The first six leave it without a positive σ̂. */
public enum Degeneracy {
    /** There are no values, and so no estimate either. */
    NO_VALUES,
    /** There is only one value. */
    ONE_VALUE,
    /** More than half of the values are equal, so the MAD is zero. The estimate is the median. */
    ZERO_MAD,
    /** The MAD is positive, but with this h and so many ties the joint scale is zero. The estimate is the median. */
    ZERO_JOINT_SCALE,
    /** No value lies within h scales of the estimate, so λ = 0. The estimate is the median. */
    ALL_CLIPPED,
    /** All values are equal, under the mean or a known scale. */
    NO_SPREAD,
    /**
     * All values but one are clipped, which leaves the corrected interval no degree of freedom.
     *
     * @since 1.1
     */
    ONE_UNCLIPPED,
    /**
     * There are too few values for a rank interval at this level.
     *
     * @since 1.1
     */
    TOO_FEW_VALUES,
    /**
     * The batches are so uneven that the interval rests on their own estimates, and those show no spread.
     *
     * @since 1.1
     */
    TIED_BATCHES,
    /**
     * Half of the readings or more lie beyond a limit, so there is no estimate either.
     *
     * @since 1.1
     */
    MOSTLY_BEYOND_LIMIT,
    /**
     * So many values are equal that a rank interval would have no length.
     *
     * @since 1.1
     */
    TIED_AVERAGES
}
