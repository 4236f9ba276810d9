package org.robustseq.core.sequential;

import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Seed;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.Readings;

/**
 * A rule for how many observations an interval of a fixed width needs. A planner is immutable and keeps nothing between
 * calls: it replays its stages on the observations so far, and more observations never change a decided stage.
 */
public interface Planner {
    /**
     * Replays the stages once, taking observations as each needs them.
     *
     * @param seed each stage that resamples derives its own seed from this one
     * @throws InvalidInputException if an observation that it takes is not finite, or not positive under logarithms
     * @throws LimitExceededException if a size is past the limit and no budget caps it
     */
    Plan plan(Observations observations, Seed seed, Execution execution);

    /**
     * Plans on readings of which some may lie beyond a limit. They count as lying at it, and {@link Plan#limitEffect} says
     * whether that matters.
     *
     * @throws InvalidInputException if the readings come in batches, or the planner has no rule for their limits
     * @throws LimitExceededException if a size is past the limit and no budget caps it
     * @since 1.1
     */
    default Plan plan(Readings readings, Seed seed, Execution execution) {
        if (readings.hasBatches() || readings.beyondLimitCount() > 0) {
            throw new InvalidInputException("This planner has no rule for batches or for values beyond a limit.");
        }
        return plan(Observations.of(readings), seed, execution);
    }

    /**
     * The way from observations to an estimate, and to the interval of a plan that is not done.
     *
     * @since 1.1
     */
    default LocationProcedure procedure() {
        return Goal.asymptotic(confidence()).withEstimator(estimator());
    }

    /** The estimator whose interval is planned. */
    LocationEstimator estimator();

    /** The half-width that the interval should have. */
    HalfWidth halfWidth();

    /** The level of the interval. */
    Confidence confidence();

    /** The rules on the pilot and the budget. */
    Sizing sizing();

    /** Roughly the size that a plan ends at, if the estimator has this θ and σ on the working scale. It may be past any limit. */
    double expectedSize(double location, double sigma);

    /** Roughly the work of a plan that ends at this size, in steps of one resampled value: a few nanoseconds each. */
    double cost(double size);

    /**
     * Plans on these values, of which NaN is missing, with the default seed and on all cores.
     *
     * @throws InvalidInputException as {@link #plan(Observations, Seed, Execution)}
     */
    default Plan plan(double... values) {
        return plan(Observations.of(values), Seed.DEFAULT, Execution.allCores());
    }
}
