package org.robustseq.core.sequential;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.internal.location.HuberSolver;
import org.robustseq.core.internal.location.Logarithms;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.internal.plan.StageRule;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;

/** What the rules for a location share during one replay: the observations, and the two ways to a fit of the first n. */
abstract class LocationRule implements StageRule {
    final Goal goal;
    final Observations observations;
    final Execution execution;
    private final LocationProcedure procedure;
    private final GrowingSample growing = new GrowingSample();
    private double[] logarithms = {};
    private int logarithmCount;
    private @Nullable LocationResult latest;
    private @Nullable HuberSolver solver;

    LocationRule(Goal goal, Observations observations, Execution execution) {
        this.goal = goal;
        this.observations = observations;
        this.execution = execution;
        procedure = goal.procedure();
    }

    /** Assesses a stage of which most readings lie within their limits. */
    abstract Assessment assessReadings(int stage, int n);

    /** Estimates from the first n observations in O(n) time: for a size that is looked at once. */
    final LocationResult estimate(int n) {
        if (latest == null || latest.size() != n) {
            latest = procedure.estimate(observations.readings(n), execution);
        }
        return latest;
    }

    /** An array that starts with the first n observations on the working scale. */
    final double[] working(int n) {
        double[] values = observations.first(n);
        if (!procedure.usesLogarithms()) {
            return values;
        }
        if (n > logarithms.length) {
            logarithms = Arrays.copyOf(logarithms, values.length);
        }
        for (; logarithmCount < n; logarithmCount++) {
            logarithms[logarithmCount] = Logarithms.of(values[logarithmCount]);
        }
        return logarithms;
    }

    /** The same in rising order, at O(log n) for each that is new: for sizes that go up by one. */
    final SortedSample sorted(int n) {
        double[] values = working(n);
        while (growing.size() < n) {
            if (growing.size() % 4096 == 0) {
                execution.checkCancelled();
            }
            growing.add(values[growing.size()]);
        }
        return growing;
    }

    /** The solver for a {@link #sorted} sample. On logarithms, the resolution g/median(x) moves with the sample. */
    final HuberSolver solver(SortedSample sample) {
        double step = procedure.resolution();
        if (step > 0 && procedure.usesLogarithms()) {
            step /= Selection.midpoint(
                    Logarithms.back(sample.value((sample.size() - 1) / 2)),
                    Logarithms.back(sample.value(sample.size() / 2)));
        }
        if (solver == null || solver.step() != step) {
            solver = Solvers.of(procedure.estimator(), step);
        }
        return solver;
    }

    @Override
    public final Assessment assess(int stage, int n) {
        return observations.areMostlyBeyondLimit(n)
                ? goal.undetermined(Double.NaN, Obstacle.NO_SPREAD)
                : assessReadings(stage, n);
    }

    @Override
    public Assessment promised(Assessment last) {
        return goal.withHalfWidth(last, last.target());
    }

    @Override
    public final Assessment soFar(int n) {
        LocationResult result = estimate(n);
        if (result.degeneracy().isPresent()) {
            return goal.undetermined(result.location(), Obstacle.NO_SPREAD);
        }
        return assess(result, goal.points().at(result.degreesOfFreedom()))
                .withInterval(result.interval(), result.halfWidth())
                .withNeed(forecast(result));
    }

    /** The final size to expect, before rounding. */
    double forecast(LocationResult result) {
        return assess(result, goal.confidence().normalPoint()).need();
    }

    /** The σ̂ that this rule plans with. */
    double sigma(LocationResult result) {
        return Clipping.atLeastRounding(result.fit().sigma(), result.step());
    }

    final Assessment assess(LocationResult result, double criticalPoint) {
        return goal.assess(result.size(), result.location(), sigma(result), criticalPoint);
    }

    /** Gives a replayed plan its estimate, and widens its promise by the rounding error that no size removes. */
    final Plan finish(Plan plan) {
        LocationResult result = estimate(plan.used());
        Assessment outcome = plan.outcome();
        if (plan.status() == PlanStatus.DONE && result.roundingBias() > 0) {
            outcome = goal.withHalfWidth(
                    outcome, Clipping.withBias(outcome.target(), result.roundingBias(), goal.confidence()));
        }
        return plan.with(outcome, result, LimitEffect.NONE);
    }
}
