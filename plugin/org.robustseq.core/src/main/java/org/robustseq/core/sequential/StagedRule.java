package org.robustseq.core.sequential;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.location.HuberFit;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.internal.location.TiedAverages;
import org.robustseq.core.location.LocationResult;

/** A rule of few stages. While a stage grows row by row, a size is estimated in full only once it can succeed. */
abstract class StagedRule extends LocationRule {
    private int growingStage;
    private @Nullable TiedAverages tied;

    StagedRule(Goal goal, Observations observations, Execution execution) {
        super(goal, observations, execution);
    }

    /** Assesses a stage that has a σ̂. */
    abstract Assessment assessSpread(int stage, LocationResult result);

    /** Whether this stage's critical point is known to be infinite without computing it. */
    boolean hasInfinitePoint(int stage, SortedSample sample) {
        return false;
    }

    @Override
    final Assessment assessReadings(int stage, int n) {
        if (tied != null && tied.lastsThrough(n)) {
            return goal.undetermined(tied.average(), Obstacle.NO_SPREAD);
        }
        boolean hasScores = goal.procedure().estimator().estimator().hasScores();
        if (stage == growingStage && hasScores) {
            SortedSample sample = sorted(n);
            HuberFit fit = solver(sample).fit(sample);
            if (fit.degeneracy() != null) {
                return goal.undetermined(fit.location(), Obstacle.NO_SPREAD);
            }
            if (hasInfinitePoint(stage, sample)) {
                return goal.undetermined(fit.location(), Obstacle.INFINITE_POINT);
            }
        }
        LocationResult result = estimate(n);
        Assessment assessment = result.fit().degeneracy().isPresent()
                ? goal.undetermined(result.location(), Obstacle.NO_SPREAD)
                : assessSpread(stage, result);
        if (!hasScores && !assessment.isDetermined()) {
            tied = TiedAverages.of(working(n), n, result.fit().location(), execution);
        }
        growingStage = assessment.isDetermined() ? 0 : stage;
        return assessment;
    }

    /** Replays so many stages. */
    final Plan plan(int stages) {
        return finish(goal.replay(this, observations, execution).inStages(stages, goal.pilotSize()));
    }
}
