package org.robustseq.core.sequential;

import java.util.Locale;
import java.util.Objects;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Seed;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.StudentPoints;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.internal.plan.PlanSpread;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;

/**
 * Plans an interval M ± d in three batches. With T(n) = (ξσ̂/d)² from the first n observations, a pilot of m is followed
 * by N₁ = max(m, ⌊k·T(m)⌋ + 1) and N₂ = max(N₁, ⌊T(N₁)⌋ + 1). Immutable.
 *
 * <pre>{@code
 * Plan plan = ThreeStagePlanner.of(HalfWidth.of(1.5)).plan(values);
 * }</pre>
 *
 * <p>By default M is Huber's estimate, k = 0.5 and the method is {@link ThreeStageMethod#CORRECTED}. A plan takes O(N)
 * time, and a bootstrap method O(BN) for B resamples.
 */
public final class ThreeStagePlanner extends GoalPlanner {
    private static final int STAGES = 3;

    /** Fewer values have no rank interval at 95%, from which σ̂ is read. */
    private static final int LEAST_RANK_PILOT = 6;

    private final ThreeStageMethod method;
    private final double criticalPoint;
    private final double fraction;
    private final int resamples;
    private final StudentPoints strictPoints;

    private ThreeStagePlanner(
            Goal goal, ThreeStageMethod method, double criticalPoint, double fraction, int resamples) {
        super(goal);
        this.method = Objects.requireNonNull(method, "method");
        this.criticalPoint = criticalPoint;
        this.fraction = fraction;
        this.resamples = resamples;
        strictPoints = PlanSpread.strictPoints(goal.confidence());
        String name = "the method " + method.name().toLowerCase(Locale.ROOT);
        if (method != ThreeStageMethod.CORRECTED) {
            goal.refuseResolution(name, "Use the method corrected.");
            goal.refuseSerial(name);
        }
        if (method.resamples()) {
            Solvers.requireScores(goal.procedure().estimator(), name);
        }
        Estimator estimator = goal.procedure().estimator().estimator();
        if (!estimator.hasScores() && goal.pilotSize() < LEAST_RANK_PILOT) {
            throw InvalidInputException.outOfRange(
                    "pilot",
                    "pilot size",
                    "at least " + LEAST_RANK_PILOT + " for the estimator " + estimator.label(),
                    goal.pilotSize());
        }
    }

    /** The default plan for this half-width, at a level of 95% and under the asymptotic interval. */
    public static ThreeStagePlanner of(HalfWidth halfWidth) {
        return of(halfWidth, Confidence.DEFAULT, Sizing.withDefaults());
    }

    /**
     * The default plan for this half-width, level and sizing, under the asymptotic interval.
     *
     * @throws InvalidInputException if a pilot rule meets a half-width in percent
     */
    public static ThreeStagePlanner of(HalfWidth halfWidth, Confidence confidence, Sizing sizing) {
        return of(halfWidth, Goal.asymptotic(confidence), sizing);
    }

    /**
     * The default plan for the estimate of this procedure, at its level. Under the corrected interval the method
     * {@link ThreeStageMethod#CORRECTED} also allows for a small pilot, for skew and for a resolution. Under the serial
     * interval it takes at least 50 observations, and sizes the last stage by that interval.
     *
     * @throws InvalidInputException if a pilot rule meets a half-width in percent, or logarithms one that is not
     * @since 1.1
     */
    public static ThreeStagePlanner of(HalfWidth halfWidth, LocationProcedure procedure, Sizing sizing) {
        return new ThreeStagePlanner(
                Goal.of(halfWidth, procedure, sizing),
                ThreeStageMethod.DEFAULT,
                procedure.confidence().normalPoint(),
                Sizing.DEFAULT_FRACTION,
                Bootstrap.DEFAULT_RESAMPLES);
    }

    /**
     * Returns a copy that plans for this estimator.
     *
     * @throws InvalidInputException if it has no scores, and the method resamples, the interval is serial or the pilot is
     *     under six
     */
    public ThreeStagePlanner withEstimator(LocationEstimator estimator) {
        return new ThreeStagePlanner(goal.withEstimator(estimator), method, criticalPoint, fraction, resamples);
    }

    /**
     * Returns a copy with this method. For a given point, use {@link #withCriticalPoint}.
     *
     * @throws InvalidInputException for the method given, or for one that has no rule for the procedure
     */
    public ThreeStagePlanner withMethod(ThreeStageMethod method) {
        if (method == ThreeStageMethod.GIVEN) {
            throw new InvalidInputException(
                    "critical-point",
                    "The method given needs a critical point. Give one, such as 2.1, or choose another method.");
        }
        return new ThreeStagePlanner(goal, method, goal.confidence().normalPoint(), fraction, resamples);
    }

    /**
     * Returns a copy with the method {@link ThreeStageMethod#GIVEN} and this ξ, a multiple of σ̂.
     *
     * @throws InvalidInputException unless it is a finite number above 0, or under a resolution or the serial interval
     */
    public ThreeStagePlanner withCriticalPoint(double point) {
        OptionChecks.positive("critical-point", "critical point", point);
        return new ThreeStagePlanner(goal, ThreeStageMethod.GIVEN, point, fraction, resamples);
    }

    /**
     * Returns a copy whose second stage collects this share k of the estimated size, above 0 and at most 1.
     *
     * @throws InvalidInputException if it is not
     */
    public ThreeStagePlanner withFraction(double share) {
        return new ThreeStagePlanner(goal, method, criticalPoint, OptionChecks.fraction(share), resamples);
    }

    /**
     * Returns a copy whose bootstrap methods draw so many resamples at each of the first two stages.
     *
     * @throws InvalidInputException if they are too few for the level
     * @throws LimitExceededException if they are too many
     */
    public ThreeStagePlanner withResamples(long count) {
        return new ThreeStagePlanner(goal, method, criticalPoint, fraction, goal.requireResamples(count));
    }

    @Override
    public LocationEstimator estimator() {
        return procedure().estimator();
    }

    @Override
    public double expectedSize(double location, double sigma) {
        double size = goal.expectedSize(location, sigma, criticalPoint);
        return goal.isSerial() ? goal.withinBudget(SerialRule.finalSize(goal, fraction, size) + 1) : size;
    }

    @Override
    public double cost(double size) {
        double pilot = Math.min(size, goal.pilotSize());
        double resample = pilot + Math.max(pilot, fraction * size) + 2 * Goal.STEPS_PER_RESAMPLE;
        return Goal.STEPS_PER_OBSERVATION * size + (method.resamples() ? resamples * resample : 0);
    }

    @Override
    public Plan plan(Observations observations, Seed seed, Execution execution) {
        StagedRule rule = goal.isSerial()
                ? new SerialRule(goal, fraction, observations, execution)
                : new Rule(observations, seed, execution);
        return rule.plan(STAGES);
    }

    private final class Rule extends StagedRule {
        private final Seed seed;

        /** The latest ξ, as a multiple of σ̂. */
        private double point = criticalPoint;

        /** Whether the plan allows for a small pilot and for skew. */
        private final boolean guarded = method == ThreeStageMethod.CORRECTED
                && procedure().intervalMethod() == IntervalMethod.CORRECTED
                && estimator().estimator().hasScores();

        Rule(Observations observations, Seed seed, Execution execution) {
            super(ThreeStagePlanner.this.goal, observations, execution);
            this.seed = seed;
        }

        @Override
        double sigma(LocationResult result) {
            return guarded ? PlanSpread.of(result).sigma() : super.sigma(result);
        }

        @Override
        Assessment assessSpread(int stage, LocationResult result) {
            if (stage == STAGES) {
                return assess(result, point).withNeed(Double.NaN);
            }
            if (method.resamples()) {
                double resampled = resampledPoint(stage, result.size());
                if (Double.isInfinite(resampled)) {
                    return goal.undetermined(result.location(), Obstacle.INFINITE_POINT);
                }
                if (!(resampled > 0)) {
                    return goal.undetermined(result.location(), Obstacle.NO_SPREAD);
                }
                point = resampled;
            }
            Assessment plain = assess(result, point);
            double size = plain.need();
            if (stage > 1) {
                return plain.withNeed(corrected(size, result, size / result.size()));
            }
            double least = guarded ? PlanSpread.of(result).smallPilotNeed(strictPoints, plain.target()) : 0;
            return plain.withNeed(Math.max(least, fraction * size));
        }

        @Override
        double forecast(LocationResult result) {
            double size = assess(result, point).need();
            return corrected(size, result, size / Math.max(goal.pilotSize(), fraction * size));
        }

        private double corrected(double size, LocationResult result, double growth) {
            if (method != ThreeStageMethod.CORRECTED || Double.isInfinite(size)) {
                return size;
            }
            return size + PlanSpread.correction(point, result.fit().varianceTerm(working(result.size())), growth);
        }

        private double resampledPoint(int stage, int n) {
            return Bootstrap.withDefaults()
                    .withEstimator(estimator())
                    .withResamples(resamples, goal.confidence())
                    .withSeed(seed.derive(stage))
                    .resample(working(n), n, execution.part((stage - 1) / 2.0, stage / 2.0))
                    .criticalPoint(CriticalPointMethod.valueOf(method.name()))
                    .sigmaMultiple();
        }

        @Override
        boolean hasInfinitePoint(int stage, SortedSample sample) {
            boolean studentized = method == ThreeStageMethod.STUDENTIZED || method == ThreeStageMethod.ALTERNATIVE;
            return studentized
                    && stage < STAGES
                    && TiedResamples.leastChance(sample, estimator())
                            > goal.confidence().alpha();
        }
    }
}
