package org.robustseq.core.internal.location;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;

/**
 * The first values of an array, in any order. Each question costs a pass or two, and leaves the array as it is. For use by
 * one thread.
 */
public final class UnsortedSample implements SampleView {
    private static final int FRINGE_FROM = 1 << 15;

    private final double[] values;
    private final int size;
    private final Execution execution;
    private @Nullable Fringe fringe;
    private boolean keepsFringe;

    /** Takes the first {@code size} values, which must be finite. */
    public UnsortedSample(double[] values, int size, Execution execution) {
        this.values = values;
        this.size = size;
        this.execution = execution;
        keepsFringe = size >= FRINGE_FROM;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double median() {
        execution.checkCancelled();
        return BandedMedian.of(values, size);
    }

    @Override
    public double medianDeviation(double centre) {
        execution.checkCancelled();
        return BandedMedian.ofDistances(values, size, centre);
    }

    @Override
    public double largestDeviation(double centre) {
        double largest = 0;
        for (int i = 0; i < size; i++) {
            largest = Math.max(largest, Math.abs(values[i] - centre));
        }
        return largest;
    }

    @Override
    public Window between(double origin, double scale, double lower, double upper) {
        execution.checkCancelled();
        if (keepsFringe && lower < upper && (fringe == null || !fringe.serves(origin, scale, lower, upper))) {
            fringe = Fringe.of(values, size, origin, scale, lower, upper);
            keepsFringe = fringe != null;
        }
        return fringe != null && fringe.serves(origin, scale, lower, upper)
                ? fringe.between(lower, upper)
                : Window.of(values, size, origin, scale, lower, upper);
    }

    @Override
    public void addTo(ScaleError sums) {
        execution.checkCancelled();
        sums.addAll(values, size);
    }
}
