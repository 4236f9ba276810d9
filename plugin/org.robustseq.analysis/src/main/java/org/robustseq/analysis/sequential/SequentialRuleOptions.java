package org.robustseq.analysis.sequential;

import java.util.Optional;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.plan.RuleOptions;
import org.robustseq.core.Confidence;
import org.robustseq.core.Seed;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.sequential.SequentialPlanner;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.StoppingRule;

/**
 * The one-at-a-time rule.
 *
 * @param location not used by Chow–Robbins, which always estimates the mean
 * @param resampling used by the bootstrap rule
 */
public record SequentialRuleOptions(StoppingRule rule, LocationOptions location, ResamplingOptions resampling)
        implements RuleOptions {
    /** The defaults. */
    public static final SequentialRuleOptions DEFAULT =
            new SequentialRuleOptions(StoppingRule.RECOMMENDED, LocationOptions.DEFAULT, ResamplingOptions.DEFAULT);

    @Override
    public Planner toPlanner(
            HalfWidth halfWidth, MeasurementOptions measurement, Confidence confidence, Sizing sizing) {
        SequentialPlanner planner = SequentialPlanner.of(
                        halfWidth, measurement.toProcedure(location.toEstimator(), confidence), sizing)
                .withRule(rule);
        return rule == StoppingRule.BOOTSTRAP ? planner.withResamples(resampling.resamples()) : planner;
    }

    @Override
    public boolean takesResolution() {
        return rule == StoppingRule.CORRECTED;
    }

    @Override
    public Optional<Planner> corrected(Planner planner) {
        return rule == StoppingRule.CORRECTED
                ? Optional.empty()
                : Optional.of(SequentialPlanner.of(planner.halfWidth(), planner.procedure(), planner.sizing()));
    }

    @Override
    public Seed seed() {
        return new Seed(resampling.seed());
    }
}
