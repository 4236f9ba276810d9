package org.robustseq.core.simulation;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Limits;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/** The simulation of the 1 − α quantile of √n·|M − θ|/σ̂ at a fixed n (Hlávka 2000, 5.1), ready to run. Immutable. */
public final class TrueCriticalPoint {
    private static final String OPTION = "critical-point-at";

    /** Drawing a value and estimating from it. */
    private static final int STEPS_PER_OBSERVATION = 10;

    private final LocationProcedure procedure;
    private final int size;
    private final Law law;
    private final Seed seed;
    private final Workload workload;

    TrueCriticalPoint(LocationProcedure procedure, long size, Law law, int runs, Seed seed) {
        if (size < 2) {
            throw InvalidInputException.outOfRange(
                    OPTION, "size to find the critical point at", "at least 2", (double) size);
        }
        String remedy = "Find the critical point at a smaller size";
        if (size > Limits.MAX_SIMULATED_SIZE) {
            throw new LimitExceededException(
                    OPTION,
                    "A sample of " + Workload.whole((double) size) + " is past the limit of 10^7 observations. "
                            + remedy + ".");
        }
        this.procedure = procedure;
        this.size = (int) size;
        this.law = law;
        this.seed = seed;
        workload = new Workload(
                runs, this.size, STEPS_PER_OBSERVATION * this.size, OPTION, remedy + ", or ask for fewer runs.");
        Workload.requireWithinLimit(List.of(workload));
    }

    /** The work that the runs are expected to take. */
    public Workload workload() {
        return workload;
    }

    /**
     * Returns the ⌈(1 − α)(R + 1)⌉-th smallest statistic of the R runs, or NaN if the runs are too few to have one. A
     * sample with no positive σ̂ enters as +∞, so the point can be infinite.
     */
    public double run(Execution execution) {
        long fromTop = workload.runs() + 1L - procedure.confidence().rankAmong(workload.runs());
        if (fromTop < 1) {
            return Double.NaN;
        }
        double trueValue = law.estimand(procedure, execution).location();
        Execution withinRun = execution.withinTask();
        Largest largest = new Largest((int) fromTop, workload.runs());
        Batches.run(workload, index -> statistic(index, trueValue, withinRun), largest::add, execution);
        return largest.least();
    }

    private double statistic(int index, double trueValue, Execution execution) {
        DoubleSupplier sampler = law.sampler(seed.derive(index));
        double[] sample = new double[size];
        for (int i = 0; i < size; i++) {
            sample[i] = sampler.getAsDouble();
        }
        LocationResult result = procedure.estimate(Readings.of(sample), execution);
        double error = Clipping.atLeastRounding(result.fit().sigma(), result.step()) / Math.sqrt(size);
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : Math.abs(result.location() - trueValue) / error;
    }

    /** Keeps the so many largest values of a stream, in room for twice as many. They are held with their sign changed. */
    private static final class Largest {
        private final int kept;
        private final double[] negated;
        private int count;

        Largest(int kept, int total) {
            this.kept = kept;
            negated = new double[Math.min(2 * kept, total)];
        }

        void add(double value) {
            if (count == negated.length) {
                Selection.select(negated, 0, count, kept - 1);
                count = kept;
            }
            negated[count++] = -value;
        }

        double least() {
            return -Selection.select(negated, 0, count, kept - 1);
        }
    }
}
