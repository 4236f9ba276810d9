package org.robustseq.core.simulation;

import java.util.Objects;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Limits;
import org.robustseq.core.Seed;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.sequential.Planner;

/**
 * Runs a planner many times on a law: by default {@value #DEFAULT_RUNS} times on the standard normal law. Immutable.
 *
 * <pre>{@code
 * Simulation simulation = Simulator.withDefaults().withLaw(Law.cauchy()).prepare(planner, execution);
 * double coverage = simulation.run(execution).coverage();
 * }</pre>
 *
 * <p>A run's observations depend on the law, the seed and the run's number alone. So all planners and half-widths meet
 * the same samples, and more runs only add to the earlier ones.
 */
public final class Simulator {
    /** The default number of runs. */
    public static final int DEFAULT_RUNS = 10_000;

    private final Law law;
    private final int runs;
    private final Seed seed;

    private Simulator(Law law, int runs, Seed seed) {
        this.law = Objects.requireNonNull(law, "law");
        this.runs = runs;
        this.seed = Objects.requireNonNull(seed, "seed");
    }

    /** Returns the defaults. */
    public static Simulator withDefaults() {
        return new Simulator(Law.normal(), DEFAULT_RUNS, Seed.DEFAULT);
    }

    /** Returns a copy that draws from this law. */
    public Simulator withLaw(Law law) {
        return new Simulator(law, runs, seed);
    }

    /**
     * Returns a copy with so many runs, from 1 to {@link Limits#MAX_RUNS}.
     *
     * @throws InvalidInputException if they are fewer
     * @throws LimitExceededException if they are more
     */
    public Simulator withRuns(long count) {
        if (count < 1) {
            throw InvalidInputException.outOfRange("runs", "number of runs", "at least 1", (double) count);
        }
        if (count > Limits.MAX_RUNS) {
            throw new LimitExceededException(
                    "runs",
                    "The " + Workload.whole((double) count)
                            + " runs are past the limit of 10^7 (10,000,000). Ask for fewer runs.");
        }
        return new Simulator(law, (int) count, seed);
    }

    /** Returns a copy with this seed. */
    public Simulator withSeed(Seed seed) {
        return new Simulator(law, runs, seed);
    }

    /**
     * Works out what the planner aims at and what its runs will cost, but runs none.
     *
     * @throws LimitExceededException if the expected size or the work is past its limit
     * @throws InvalidInputException if resampled values have no σ, if a half-width is in percent of θ = 0, or as
     *     {@link Law#estimand(LocationProcedure, Execution)}
     */
    public Simulation prepare(Planner planner, Execution execution) {
        return new Simulation(planner, law, law.estimand(planner.procedure(), execution), runs, seed.derive("plan"));
    }

    /**
     * Prepares to find the critical point that √n·|M − θ|/σ̂ truly has at this size n, from a sample for each run.
     *
     * @throws InvalidInputException if the size is below 2
     * @throws LimitExceededException if the size or the work is past its limit
     */
    public TrueCriticalPoint prepareCriticalPoint(LocationEstimator estimator, long size, Confidence confidence) {
        LocationProcedure procedure = LocationProcedure.withDefaults()
                .withInterval(IntervalMethod.ASYMPTOTIC)
                .withEstimator(estimator)
                .withConfidence(confidence);
        return prepareCriticalPoint(procedure, size);
    }

    /**
     * The same for the estimate of a procedure, at its level and on its working scale.
     *
     * @throws InvalidInputException if the size is below 2
     * @throws LimitExceededException if the size or the work is past its limit
     * @since 1.1
     */
    public TrueCriticalPoint prepareCriticalPoint(LocationProcedure procedure, long size) {
        return new TrueCriticalPoint(procedure, size, law, runs, seed.derive("critical point"));
    }
}
