package org.robustseq.core.sequential;

import org.robustseq.core.Execution;
import org.robustseq.core.internal.location.HuberFit;
import org.robustseq.core.internal.location.HuberSolver;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.location.LocationEstimate;
import org.robustseq.core.location.LocationEstimator;

/** A rule of few stages. While a stage grows row by row, a size is estimated in full only once it can succeed. */
abstract class StagedRule extends LocationRule {
    private final HuberSolver solver;
    private int growingStage;

    StagedRule(Goal goal, LocationEstimator estimator, Observations observations, Execution execution) {
        super(goal, estimator, observations, execution);
        solver = Solvers.of(estimator);
    }

    /** Assesses a stage that has a positive σ̂. */
    abstract Assessment assessSpread(int stage, LocationEstimate estimate);

    /** Whether this stage's critical point is known to be infinite without computing it. */
    boolean hasInfinitePoint(int stage, SortedSample sample) {
        return false;
    }

    @Override
    public final Assessment assess(int stage, int n) {
        if (stage == growingStage) {
            SortedSample sample = sorted(n);
            HuberFit fit = solver.fit(sample);
            if (fit.degeneracy() != null) {
                return goal.undetermined(fit.location(), Obstacle.NO_SPREAD);
            }
            if (hasInfinitePoint(stage, sample)) {
                return goal.undetermined(fit.location(), Obstacle.INFINITE_POINT);
            }
        }
        LocationEstimate estimate = estimate(n);
        Assessment assessment = estimate.degeneracy().isPresent()
                ? goal.undetermined(estimate.location(), Obstacle.NO_SPREAD)
                : assessSpread(stage, estimate);
        growingStage = assessment.isDetermined() ? 0 : stage;
        return assessment;
    }
}
