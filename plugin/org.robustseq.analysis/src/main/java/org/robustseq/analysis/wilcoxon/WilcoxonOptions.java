package org.robustseq.analysis.wilcoxon;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.Confidence;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.RankDirection;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.WilcoxonRegression;

/**
 * The options of Wilcoxon R-Regression CI.
 *
 * @param direction of the rank intervals
 * @param resolution the step to which the target was rounded; null to take the target as it is
 * @param unequalVariances whether the coefficients' intervals allow each row a variance of its own
 * @param interval says whether a slope that rests on one row gets intervals
 * @param resampling for several slopes under unequal variances; its seed is also that of a resolution's noise
 * @param confidence the level, in percent
 */
public record WilcoxonOptions(
        RegressionColumns columns,
        RankDirection direction,
        @Nullable Double resolution,
        boolean unequalVariances,
        RegressionInterval interval,
        ResamplingOptions resampling,
        double confidence) {
    /** The default resampling, which draws fewer resamples than others do, as each is a fit. */
    public static final ResamplingOptions RESAMPLING =
            new ResamplingOptions(WilcoxonRegression.DEFAULT_RESAMPLES, Seed.DEFAULT_VALUE);

    /** The defaults, for these columns. */
    public static WilcoxonOptions of(RegressionColumns columns) {
        return new WilcoxonOptions(
                columns,
                RankDirection.DEFAULT,
                null,
                false,
                RegressionInterval.RECOMMENDED,
                RESAMPLING,
                Confidence.DEFAULT_PERCENT);
    }
}
