package org.robustseq.core.location;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.location.Logarithms;
import org.robustseq.core.internal.location.SampleView;
import org.robustseq.core.internal.location.UnsortedSample;

/** The values that an estimator works on, in the order of collection: finite, and the first {@link #size} of an array. */
final class WorkingSample {
    private final double[] values;
    private final int size;
    private final double step;
    private final Execution execution;

    WorkingSample(double[] values, int size, double step, Execution execution) {
        this.values = values;
        this.size = size;
        this.step = step;
        this.execution = execution;
    }

    /** The logarithms, whose step is g/median(x). */
    WorkingSample logarithms() {
        double[] logarithms = new double[size];
        Arrays.setAll(logarithms, i -> Logarithms.of(values[i]));
        return new WorkingSample(logarithms, size, step == 0 || size == 0 ? 0 : step / view().median(), execution);
    }

    /** Breaks the ties of rounding with uniform noise on ±g/2. A value keeps its noise as values are appended. */
    WorkingSample withNoise(Seed seed) {
        UniformRandomProvider random = RandomStreams.of(seed);
        double[] noisy = new double[size];
        for (int i = 0; i < size; i++) {
            noisy[i] = values[i] + step * (random.nextDouble() - 0.5);
        }
        return new WorkingSample(noisy, size, 0, execution);
    }

    /** Other values of the same resolution. */
    WorkingSample with(double[] others) {
        return new WorkingSample(others, others.length, step, execution);
    }

    /** It may be the caller's own array, so never change it. */
    double[] values() {
        return values;
    }

    int size() {
        return size;
    }

    /** The resolution, or 0. */
    double step() {
        return step;
    }

    Execution execution() {
        return execution;
    }

    SampleView view() {
        return new UnsortedSample(values, size, execution);
    }
}
