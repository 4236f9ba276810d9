package org.robustseq.analysis.threestage;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.plan.RuleOptions;
import org.robustseq.core.Confidence;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.ThreeStageMethod;
import org.robustseq.core.sequential.ThreeStagePlanner;

/**
 * The three-stage rule.
 *
 * @param criticalPoint a multiple of σ̂, for the method given; null for every other method
 * @param fraction the share of the estimated size that the second stage collects
 * @param resampling used by the bootstrap methods
 */
public record ThreeStageRuleOptions(
        ThreeStageMethod method,
        @Nullable Double criticalPoint,
        double fraction,
        LocationOptions location,
        ResamplingOptions resampling)
        implements RuleOptions {
    /** The defaults. */
    public static final ThreeStageRuleOptions DEFAULT = new ThreeStageRuleOptions(
            ThreeStageMethod.DEFAULT,
            null,
            Sizing.DEFAULT_FRACTION,
            LocationOptions.DEFAULT,
            ResamplingOptions.DEFAULT);

    @Override
    public Planner toPlanner(
            HalfWidth halfWidth, MeasurementOptions measurement, Confidence confidence, Sizing sizing) {
        ThreeStagePlanner planner = ThreeStagePlanner.of(
                        halfWidth, location.toProcedure(measurement, confidence), sizing)
                .withFraction(fraction);
        if (criticalPoint == null) {
            return (method.resamples() ? planner.withResamples(resampling.resamples()) : planner).withMethod(method);
        }
        if (method != ThreeStageMethod.GIVEN) {
            throw new InvalidInputException(
                    "critical-point",
                    "Only the method given uses a critical point. Choose that method, or leave the point out.");
        }
        return planner.withCriticalPoint(criticalPoint);
    }

    @Override
    public boolean takesResolution() {
        return method == ThreeStageMethod.CORRECTED;
    }

    /** A given point is the user's own, and a studentized one makes up for what the plain one lacks. */
    @Override
    public Optional<Planner> corrected(Planner planner) {
        LocationProcedure procedure = planner.procedure();
        boolean asymptotic =
                method == ThreeStageMethod.CORRECTED && procedure.intervalMethod() == IntervalMethod.ASYMPTOTIC;
        if (!asymptotic && method != ThreeStageMethod.NORMAL && method != ThreeStageMethod.STANDARDIZED) {
            return Optional.empty();
        }
        return Optional.of(ThreeStagePlanner.of(
                        planner.halfWidth(), procedure.withInterval(IntervalMethod.CORRECTED), planner.sizing())
                .withFraction(fraction));
    }

    @Override
    public Seed seed() {
        return new Seed(resampling.seed());
    }
}
