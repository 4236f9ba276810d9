package org.robustseq.core.sequential;

/** When a plan that takes one observation at a time stops. */
public enum StoppingRule {
    /** Once n ≥ (u·sd/d)², with the interval mean ± d. */
    CHOW_ROBBINS,
    /** Once the share 1 − α of the resampled estimates lies within d of M, with the interval M ± d. */
    BOOTSTRAP,
    /** Once the interval that inverts the score test is no longer than 2d. */
    SCORE_INVERSION,
    /**
     * Once n ≥ (t(K − 1)·σ̃/d)² + 4, with the interval M ± d. The other rules stop early on a spread that is low by chance.
     *
     * @since 1.1
     */
    CORRECTED;

    /** The rule of a planner that is made without a {@link org.robustseq.core.location.LocationProcedure}. */
    public static final StoppingRule DEFAULT = SCORE_INVERSION;

    /**
     * The rule of a planner that is made with one, and of a new node.
     *
     * @since 1.1
     */
    public static final StoppingRule RECOMMENDED = CORRECTED;
}
