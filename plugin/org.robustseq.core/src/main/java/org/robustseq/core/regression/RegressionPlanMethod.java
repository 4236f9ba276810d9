package org.robustseq.core.regression;

/** Where a regression plan takes its critical point ξ and its error scale from. */
public enum RegressionPlanMethod {
    /** Least squares with the χ² quantile, and a few more rows to make up for stopping early. */
    CHI_SQUARE,
    /** Least squares with the residual bootstrap, each resample scaled by the sample's σ̂². */
    STANDARDIZED,
    /** Least squares with the residual bootstrap, each resample scaled by its own σ̂². */
    STUDENTIZED,
    /** The Wilcoxon rank fit, for the slopes alone. It resists outliers in the target. */
    WILCOXON,
    /**
     * Least squares with the χ² quantile, in batches until the rows at hand suffice, with more rows for heavier tails.
     *
     * @since 1.1
     */
    CORRECTED;

    /**
     * The method to take, as it also covers on skewed and heavy-tailed errors.
     *
     * @since 1.1
     */
    public static final RegressionPlanMethod RECOMMENDED = CORRECTED;

    /** The method that a {@link RegressionPlanner} has until it is given another. */
    public static final RegressionPlanMethod DEFAULT = CHI_SQUARE;

    /** Whether the method draws resamples. */
    public boolean resamples() {
        return this == STANDARDIZED || this == STUDENTIZED;
    }
}
