package org.robustseq.core.sequential;

import org.robustseq.core.Execution;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.internal.location.CosineTransform;
import org.robustseq.core.location.LocationResult;

/**
 * Three stages for readings that depend on their neighbours: N₁ = max(m, 50, ⌊k·(u·max(σ_L, σ̃)/d)²⌋ + 1) and N₂ = max(N₁,
 * ⌊N₁·(w/d)²⌋ + 1), with w the serial half-width at N₁.
 */
final class SerialRule extends StagedRule {
    /** Fewer readings hold too few slow waves to show their dependence. */
    private static final int LEAST_SECOND_STAGE = 50;

    private final double fraction;

    SerialRule(Goal goal, double fraction, Observations observations, Execution execution) {
        super(goal, observations, execution);
        this.fraction = fraction;
    }

    /** The size at which a plan ends whose second stage finds the spread that makes T = (uσ/d)² this large. */
    static double finalSize(Goal goal, double fraction, double size) {
        double second = Math.max(Math.max(goal.pilotSize(), LEAST_SECOND_STAGE), fraction * size);
        double excess = goal.points().at(CosineTransform.slowWaves((int) second))
                / goal.confidence().normalPoint();
        return Math.max(second - 1, excess * excess * size);
    }

    @Override
    Assessment assessSpread(int stage, LocationResult result) {
        if (result.degeneracy().isPresent()) {
            return goal.undetermined(result.location(), Obstacle.NO_SPREAD);
        }
        int n = result.size();
        if (stage == 1) {
            Assessment pilot = assess(result, goal.confidence().normalPoint());
            return pilot.withNeed(Math.max(LEAST_SECOND_STAGE - 1, fraction * pilot.need()));
        }
        double t = goal.points().at(result.degreesOfFreedom());
        Assessment serial = goal.assess(n, result.location(), result.standardError() * Math.sqrt(n), t);
        return stage == 2 ? serial : serial.withNeed(Double.NaN);
    }

    @Override
    double sigma(LocationResult result) {
        double independent = Clipping.atLeastRounding(Clipping.of(result.fit()).sigma(), result.step());
        return Math.max(result.longRunSigma(), independent);
    }

    @Override
    double forecast(LocationResult result) {
        return finalSize(goal, fraction, super.forecast(result));
    }
}
