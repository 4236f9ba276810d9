package org.robustseq.core.sequential;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;

/**
 * Plans an interval mean ± d in two batches: a pilot of m with the spread S, then N = max(m, ⌊(cS/d)²⌋ + 1). For normal
 * data the level holds at any size. Immutable.
 *
 * <p>By default this is Stein's rule, with the standard deviation and Student's point. A plan takes O(N) time.
 */
public final class TwoStagePlanner extends GoalPlanner {
    private static final LocationEstimator MEAN =
            LocationEstimator.withDefaults().withEstimator(Estimator.MEAN);

    private final Spread spread;

    /** A critical point takes milliseconds, so it is kept by pilot size for all plans: ties make some pilots grow. */
    private final Map<Integer, Double> points = new ConcurrentHashMap<>();

    private final double pilotPoint;

    private TwoStagePlanner(Goal goal, Spread spread) {
        super(goal);
        this.spread = Objects.requireNonNull(spread, "spread");
        long budget = goal.sizing().budget().orElse(Long.MAX_VALUE);
        pilotPoint = computePoint((int) Math.min(goal.pilotSize(), (double) budget));
    }

    /** Stein's rule for this half-width, at a level of 95%. */
    public static TwoStagePlanner of(HalfWidth halfWidth) {
        return of(halfWidth, Confidence.DEFAULT, Sizing.withDefaults());
    }

    /**
     * Stein's rule for this half-width, level and sizing.
     *
     * @throws InvalidInputException if a pilot rule meets a half-width in percent
     */
    public static TwoStagePlanner of(HalfWidth halfWidth, Confidence confidence, Sizing sizing) {
        return of(halfWidth, Goal.asymptotic(confidence), sizing);
    }

    /**
     * Stein's rule at the level of this procedure, and on logarithms if it uses them. The mean takes the place of its
     * estimator.
     *
     * @throws InvalidInputException for a resolution or the serial interval; or if a pilot rule meets a half-width in
     *     percent, or logarithms one that is not
     * @since 1.1
     */
    public static TwoStagePlanner of(HalfWidth halfWidth, LocationProcedure procedure, Sizing sizing) {
        Goal goal = Goal.of(halfWidth, procedure, sizing);
        goal.refuseResolution("a two-stage plan", "Use a three-stage plan with the method corrected.");
        goal.refuseSerial("a two-stage plan");
        return new TwoStagePlanner(goal.withEstimator(MEAN), Spread.DEFAULT);
    }

    /** Returns a copy that measures the pilot's spread in this way. */
    public TwoStagePlanner withSpread(Spread spread) {
        return new TwoStagePlanner(goal, spread);
    }

    @Override
    public LocationEstimator estimator() {
        return MEAN;
    }

    @Override
    public double expectedSize(double location, double sigma) {
        return goal.expectedSize(location, sigma, pilotPoint);
    }

    @Override
    public double cost(double size) {
        return Goal.STEPS_PER_OBSERVATION * size;
    }

    @Override
    public Plan plan(Observations observations, Seed seed, Execution execution) {
        return new Rule(observations, execution).plan(2);
    }

    private double computePoint(int m) {
        return spread == Spread.SD ? goal.confidence().tPoint(m - 1L) : MeanDeviationPoint.of(m, goal.confidence());
    }

    /** The mean of |x − x̄|, made unbiased for the σ of normal data. */
    private static double meanDeviation(double[] values, int m, double mean) {
        double rounding = 0; // what the mean lost to a large offset
        for (int i = 0; i < m; i++) {
            rounding += (values[i] - mean) / m;
        }
        double deviation = 0;
        for (int i = 0; i < m; i++) {
            deviation += Math.abs(values[i] - mean - rounding) / m;
        }
        return deviation / Math.sqrt(2 * (m - 1.0) / (Math.PI * m));
    }

    private final class Rule extends StagedRule {
        private double pilotSpread;
        private double point;

        Rule(Observations observations, Execution execution) {
            super(TwoStagePlanner.this.goal, observations, execution);
        }

        @Override
        Assessment assessSpread(int stage, LocationResult estimate) {
            int n = estimate.size();
            if (stage == 2) {
                return goal.assess(n, estimate.location(), pilotSpread, point).withNeed(Double.NaN);
            }
            pilotSpread = spread == Spread.SD ? sigma(estimate) : meanDeviation(working(n), n, estimate.location());
            point = points.computeIfAbsent(n, TwoStagePlanner.this::computePoint);
            return goal.assess(n, estimate.location(), pilotSpread, point);
        }

        @Override
        double forecast(LocationResult estimate) {
            return assess(estimate, pilotPoint).need();
        }
    }
}
