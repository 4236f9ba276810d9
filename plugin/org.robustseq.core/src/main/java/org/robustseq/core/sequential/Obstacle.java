package org.robustseq.core.sequential;

/** Why no size follows from a stage's observations. */
public enum Obstacle {
    /** They show no positive spread, which is never taken for precision, or half of them lie beyond a limit. */
    NO_SPREAD,
    /** So many resamples have no spread that the bootstrap's critical point is infinite. */
    INFINITE_POINT,
    /** They do not determine every coefficient of a regression. */
    RANK_DEFICIENT
}
