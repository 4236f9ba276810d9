package org.robustseq.analysis.twostage;

import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.plan.RuleOptions;
import org.robustseq.core.Confidence;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.Spread;
import org.robustseq.core.sequential.TwoStagePlanner;

/** The two-stage rule, which always estimates the mean. */
public record TwoStageRuleOptions(Spread spread) implements RuleOptions {
    /** The defaults. */
    public static final TwoStageRuleOptions DEFAULT = new TwoStageRuleOptions(Spread.DEFAULT);

    @Override
    public Planner toPlanner(
            HalfWidth halfWidth, MeasurementOptions measurement, Confidence confidence, Sizing sizing) {
        LocationProcedure procedure = measurement.toProcedure(LocationEstimator.withDefaults(), confidence);
        return TwoStagePlanner.of(halfWidth, procedure, sizing).withSpread(spread);
    }
}
