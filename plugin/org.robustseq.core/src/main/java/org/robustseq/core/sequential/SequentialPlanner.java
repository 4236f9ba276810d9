package org.robustseq.core.sequential;

import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.Seed;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.internal.location.HuberFit;
import org.robustseq.core.internal.location.HuberSolver;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;

/**
 * Takes one observation at a time after the pilot, and stops at the first size that passes a {@link StoppingRule}.
 * Immutable.
 *
 * <p>By default the rule is score inversion on Huber's estimate. Stopping at N takes O(N log N) time; Chow–Robbins
 * takes O(N), and the bootstrap rule O(BN²) for B resamples.
 */
public final class SequentialPlanner extends GoalPlanner {
    /** The steps of {@link #cost} for estimating anew after one more observation. */
    private static final int STEPS_PER_STAGE = 500;

    /** The same for a running mean. */
    private static final int STEPS_PER_MEAN = 30;

    private final StoppingRule rule;
    private final LocationEstimator chosenEstimator;
    private final int resamples;

    private SequentialPlanner(Goal goal, StoppingRule rule, LocationEstimator chosenEstimator, int resamples) {
        super(goal);
        this.rule = rule;
        this.chosenEstimator = chosenEstimator;
        this.resamples = resamples;
    }

    /** The default rule for this half-width, at a level of 95%. */
    public static SequentialPlanner of(HalfWidth halfWidth) {
        return of(halfWidth, Confidence.DEFAULT, Sizing.withDefaults());
    }

    /** The default rule for this half-width, level and sizing. */
    public static SequentialPlanner of(HalfWidth halfWidth, Confidence confidence, Sizing sizing) {
        return new SequentialPlanner(
                Goal.of(halfWidth, confidence, sizing),
                StoppingRule.DEFAULT,
                LocationEstimator.withDefaults(),
                Bootstrap.DEFAULT_RESAMPLES);
    }

    /** Returns a copy that stops by this rule. */
    public SequentialPlanner withRule(StoppingRule rule) {
        return new SequentialPlanner(goal, rule, chosenEstimator, resamples);
    }

    /** Returns a copy that plans for this estimator. Chow–Robbins always plans for the mean. */
    public SequentialPlanner withEstimator(LocationEstimator estimator) {
        return new SequentialPlanner(goal, rule, estimator, resamples);
    }

    /** Returns a copy whose bootstrap rule draws up to so many resamples at each size. */
    public SequentialPlanner withResamples(long count) {
        return new SequentialPlanner(goal, rule, chosenEstimator, goal.requireResamples(count));
    }

    @Override
    public LocationEstimator estimator() {
        return rule == StoppingRule.CHOW_ROBBINS ? chosenEstimator.withEstimator(Estimator.MEAN) : chosenEstimator;
    }

    @Override
    public double expectedSize(double location, double sigma) {
        return goal.expectedSize(location, sigma, goal.confidence().normalPoint());
    }

    @Override
    public double cost(double size) {
        if (rule != StoppingRule.BOOTSTRAP) {
            return (rule == StoppingRule.CHOW_ROBBINS ? STEPS_PER_MEAN : STEPS_PER_STAGE) * size;
        }
        // Sizes far below the last are given up after a few resamples, so about the last half take them all.
        double tried = Math.min(size / 2, Math.max(1, size - goal.pilotSize()));
        return STEPS_PER_STAGE * size + tried * resamples * (size + Goal.STEPS_PER_RESAMPLE);
    }

    @Override
    public Plan plan(Observations observations, Seed seed, Execution execution) {
        Rule state = new Rule(observations, execution);
        return goal.replay(state, observations, execution)
                .oneAtATime(goal.pilotSize(), stage -> state.stops(stage, seed));
    }

    private final class Rule extends LocationRule {
        private final HuberSolver solver;
        private final RunningMean running = new RunningMean();

        Rule(Observations observations, Execution execution) {
            super(SequentialPlanner.this.goal, estimator(), observations, execution);
            solver = Solvers.of(estimator);
        }

        @Override
        public Assessment assess(int stage, int n) {
            return rule == StoppingRule.CHOW_ROBBINS ? assessMean(n) : assessSorted(n);
        }

        private Assessment assessMean(int n) {
            double[] values = observations.first(n);
            while (running.size() < n) {
                running.add(values[running.size()]);
            }
            double deviation = running.standardDeviation();
            return deviation > 0
                    ? goal.assess(
                            n, running.mean(), deviation, goal.confidence().normalPoint())
                    : goal.undetermined(running.mean(), Obstacle.NO_SPREAD);
        }

        private Assessment assessSorted(int n) {
            SortedSample sample = sorted(n);
            HuberFit fit = solver.fit(sample);
            if (fit.degeneracy() != null) {
                return goal.undetermined(fit.location(), Obstacle.NO_SPREAD);
            }
            double u = goal.confidence().normalPoint();
            Assessment normal = goal.assess(n, fit.location(), fit.sigma(), u);
            if (rule != StoppingRule.SCORE_INVERSION) {
                return normal;
            }
            Interval interval = solver.scoreInterval(sample, fit, u);
            return normal.withInterval(interval, interval.halfWidth());
        }

        boolean stops(Stage stage, Seed seed) {
            Assessment assessment = stage.assessment();
            return switch (rule) {
                case CHOW_ROBBINS -> stage.size() >= assessment.need();
                case SCORE_INVERSION -> assessment.reached() <= assessment.target();
                case BOOTSTRAP ->
                    new BootstrapStop(solver, sorted(stage.size()), assessment.target(), seed.derive(stage.number()))
                            .passes(goal.requireResamples(resamples), goal.confidence(), execution.silent());
            };
        }

        @Override
        public Assessment promised(Assessment last) {
            return rule == StoppingRule.SCORE_INVERSION ? last : super.promised(last);
        }
    }
}
