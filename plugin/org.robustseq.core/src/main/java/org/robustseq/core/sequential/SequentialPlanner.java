package org.robustseq.core.sequential;

import java.util.Locale;
import java.util.Objects;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Seed;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.internal.location.HuberFit;
import org.robustseq.core.internal.location.HuberSolver;
import org.robustseq.core.internal.location.ScaleError;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.internal.plan.PlanSpread;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;

/**
 * Takes one observation at a time after the pilot, and stops at the first size that passes a {@link StoppingRule}.
 * Immutable.
 *
 * <p>Made with a {@link LocationProcedure}, its rule is {@link StoppingRule#CORRECTED}; otherwise, score inversion on
 * Huber's estimate. Stopping at N takes O(N log N) time; Chow–Robbins
 * takes O(N), and the bootstrap rule O(BN²) for B resamples.
 */
public final class SequentialPlanner extends GoalPlanner {
    /** The steps of {@link #cost} for estimating anew after one more observation. */
    private static final int STEPS_PER_STAGE = 500;

    /** The same for a running mean. */
    private static final int STEPS_PER_MEAN = 30;

    /** What the corrected rule adds to (tσ̃/d)², for stopping early. */
    private static final int MARGIN = 4;

    private final StoppingRule rule;
    private final LocationEstimator chosenEstimator;
    private final int resamples;

    private SequentialPlanner(Goal goal, StoppingRule rule, LocationEstimator chosenEstimator, int resamples) {
        super(goal.withEstimator(
                rule == StoppingRule.CHOW_ROBBINS ? chosenEstimator.withEstimator(Estimator.MEAN) : chosenEstimator));
        this.rule = Objects.requireNonNull(rule, "rule");
        Solvers.requireScores(chosenEstimator, "a stopping rule");
        goal.refuseSerial("a stopping rule");
        if (rule != StoppingRule.CORRECTED) {
            String name = rule.name().toLowerCase(Locale.ROOT).replace('_', '-');
            goal.refuseResolution("the rule " + name, "Use the rule corrected.");
        }
        this.chosenEstimator = chosenEstimator;
        this.resamples = resamples;
    }

    /** Score inversion for this half-width, at a level of 95%. */
    public static SequentialPlanner of(HalfWidth halfWidth) {
        return of(halfWidth, Confidence.DEFAULT, Sizing.withDefaults());
    }

    /**
     * Score inversion for this half-width, level and sizing.
     *
     * @throws InvalidInputException if a pilot rule meets a half-width in percent
     */
    public static SequentialPlanner of(HalfWidth halfWidth, Confidence confidence, Sizing sizing) {
        return of(halfWidth, Goal.asymptotic(confidence), sizing).withRule(StoppingRule.DEFAULT);
    }

    /**
     * The corrected rule for the estimate of this procedure, at its level.
     *
     * @throws InvalidInputException for the serial interval or an estimator without scores; or if a pilot rule meets a
     *     half-width in percent, or logarithms one that is not
     * @since 1.1
     */
    public static SequentialPlanner of(HalfWidth halfWidth, LocationProcedure procedure, Sizing sizing) {
        return new SequentialPlanner(
                Goal.of(halfWidth, procedure, sizing),
                StoppingRule.RECOMMENDED,
                procedure.estimator(),
                Bootstrap.DEFAULT_RESAMPLES);
    }

    /**
     * Returns a copy that stops by this rule.
     *
     * @throws InvalidInputException under a resolution, for any rule but the corrected one
     */
    public SequentialPlanner withRule(StoppingRule rule) {
        return new SequentialPlanner(goal, rule, chosenEstimator, resamples);
    }

    /**
     * Returns a copy that plans for this estimator. Chow–Robbins always plans for the mean.
     *
     * @throws InvalidInputException if it has no scores
     */
    public SequentialPlanner withEstimator(LocationEstimator estimator) {
        return new SequentialPlanner(goal, rule, estimator, resamples);
    }

    /**
     * Returns a copy whose bootstrap rule draws up to so many resamples at each size.
     *
     * @throws InvalidInputException if they are too few for the level
     * @throws LimitExceededException if they are too many
     */
    public SequentialPlanner withResamples(long count) {
        return new SequentialPlanner(goal, rule, chosenEstimator, goal.requireResamples(count));
    }

    @Override
    public LocationEstimator estimator() {
        return procedure().estimator();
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
        return state.finish(goal.replay(state, observations, execution)
                .oneAtATime(goal.pilotSize(), stage -> state.stops(stage, seed)));
    }

    private final class Rule extends LocationRule {
        private final RunningMean running = new RunningMean();

        Rule(Observations observations, Execution execution) {
            super(SequentialPlanner.this.goal, observations, execution);
        }

        @Override
        Assessment assessReadings(int stage, int n) {
            return rule == StoppingRule.CHOW_ROBBINS ? assessMean(n) : assessSorted(n);
        }

        private Assessment assessMean(int n) {
            double[] values = working(n);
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
            HuberSolver solver = solver(sample);
            HuberFit fit = solver.fit(sample);
            if (fit.degeneracy() != null) {
                return goal.undetermined(fit.location(), Obstacle.NO_SPREAD);
            }
            if (rule == StoppingRule.CORRECTED) {
                return assessCorrected(sample, solver, fit);
            }
            double u = goal.confidence().normalPoint();
            Assessment normal = goal.assess(n, fit.location(), fit.sigma(), u);
            if (rule != StoppingRule.SCORE_INVERSION) {
                return normal;
            }
            return goal.withBounds(normal, solver.scoreInterval(sample, fit, u));
        }

        /** n ≥ (tσ̃/d)² + 4 holds just where the half-width tσ̃/√(n − 4) has reached d. */
        private Assessment assessCorrected(SortedSample sample, HuberSolver solver, HuberFit fit) {
            int n = fit.size();
            PlanSpread spread = PlanSpread.of(
                    Clipping.of(fit), fit.sigma(), () -> ScaleError.factor(sample, fit, solver.bound()), solver.step());
            if (spread.degreesOfFreedom() < 1) {
                return goal.undetermined(fit.location(), Obstacle.NO_SPREAD);
            }
            double t = goal.points().inTurn(spread.degreesOfFreedom());
            Assessment corrected = goal.assess(Math.max(0, n - MARGIN), fit.location(), spread.winsorizedSigma(), t);
            double root = goal.confidence().normalPoint() * (spread.sigma() / corrected.target());
            boolean stops = corrected.reached() <= corrected.target();
            return corrected.withNeed(Math.max(root * root, stops ? 0 : n));
        }

        boolean stops(Stage stage, Seed seed) {
            Assessment assessment = stage.assessment();
            return switch (rule) {
                case CHOW_ROBBINS -> stage.size() >= assessment.need();
                case SCORE_INVERSION, CORRECTED -> assessment.reached() <= assessment.target();
                case BOOTSTRAP -> {
                    SortedSample sample = sorted(stage.size());
                    yield new BootstrapStop(solver(sample), sample, assessment.target(), seed.derive(stage.number()))
                            .passes(goal.requireResamples(resamples), goal.confidence(), execution.silent());
                }
            };
        }

        @Override
        public Assessment promised(Assessment last) {
            return rule == StoppingRule.SCORE_INVERSION ? last : super.promised(last);
        }
    }
}
