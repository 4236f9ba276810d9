package org.robustseq.core.simulation;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.internal.location.PresentValues;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationEstimate;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/** The law that gives each of some values the same chance. */
final class EmpiricalLaw extends Law {
    private final double[] values;

    EmpiricalLaw(double[] values) {
        PresentValues present = PresentValues.of(values, values.length);
        this.values = Arrays.copyOf(present.array(), present.size());
    }

    @Override
    public Estimand estimand(LocationEstimator estimator, Execution execution) {
        LocationEstimate whole = estimator.estimate(values, values.length, execution);
        return new Estimand(
                whole.location(),
                whole.scale(),
                whole.sigma(),
                whole.degeneracy().orElse(null));
    }

    @Override
    public Estimand estimand(LocationProcedure procedure, Execution execution) {
        Solvers.requireScores(procedure.estimator(), "a simulation");
        // The order of the values does not matter to draws that are independent.
        LocationProcedure plain = procedure.withInterval(
                procedure.resolution() > 0 ? IntervalMethod.CORRECTED : IntervalMethod.ASYMPTOTIC);
        LocationResult whole = plain.estimate(Readings.of(values), execution);
        LocationEstimate fit = whole.fit();
        return new Estimand(
                fit.location(),
                fit.scale(),
                Clipping.atLeastRounding(fit.sigma(), whole.step()),
                fit.degeneracy().orElse(null));
    }

    @Override
    public DoubleSupplier sampler(Seed seed) {
        if (values.length == 0) {
            throw new InvalidInputException("There are no values to draw from.");
        }
        return new Draws(RandomStreams.of(seed));
    }

    /** Draws some values ahead, so that their reads of a large array wait for memory together. */
    private final class Draws implements DoubleSupplier {
        private static final int AHEAD = 32;

        private final UniformRandomProvider random;
        private final int[] places = new int[AHEAD];
        private final double[] drawn = new double[AHEAD];
        private int next = AHEAD;

        Draws(UniformRandomProvider random) {
            this.random = random;
        }

        @Override
        public double getAsDouble() {
            if (next == AHEAD) {
                for (int i = 0; i < AHEAD; i++) {
                    places[i] = random.nextInt(values.length);
                }
                for (int i = 0; i < AHEAD; i++) {
                    drawn[i] = values[places[i]];
                }
                next = 0;
            }
            return drawn[next++];
        }
    }
}
