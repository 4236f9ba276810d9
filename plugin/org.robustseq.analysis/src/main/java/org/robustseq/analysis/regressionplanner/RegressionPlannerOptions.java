package org.robustseq.analysis.regressionplanner;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.Confidence;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.RegressionPlanMethod;
import org.robustseq.core.sequential.Sizing;

/**
 * The options of the Regression Planner.
 *
 * @param order gives the order of collection; null for table order
 * @param radius the root mean square error allowed in the fitted values, in the target's unit; it has no default
 * @param confidence the level, in percent
 * @param interval the form of the standardized method
 * @param resolution the step to which the target was rounded, for the Wilcoxon method; null for none
 * @param fraction the share of the estimated size that the second stage collects
 * @param useSurplus whether a finished plan fits all rows, those beyond its final size included
 * @param resampling used by the standardized and studentized methods; its seed is also that of a resolution's noise
 */
public record RegressionPlannerOptions(
        RegressionColumns columns,
        @Nullable String order,
        double radius,
        double confidence,
        RegressionPlanMethod method,
        RegressionInterval interval,
        @Nullable Double resolution,
        double fraction,
        SizingOptions sizing,
        boolean useSurplus,
        ResamplingOptions resampling) {
    /** The defaults, for these columns, this radius and this method. */
    public static RegressionPlannerOptions of(RegressionColumns columns, double radius, RegressionPlanMethod method) {
        return new RegressionPlannerOptions(
                columns,
                null,
                radius,
                Confidence.DEFAULT_PERCENT,
                method,
                RegressionInterval.RECOMMENDED,
                null,
                Sizing.DEFAULT_FRACTION,
                SizingOptions.DEFAULT,
                false,
                ResamplingOptions.DEFAULT);
    }
}
