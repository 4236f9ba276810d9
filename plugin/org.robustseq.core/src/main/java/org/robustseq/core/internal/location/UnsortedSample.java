package org.robustseq.core.internal.location;

import org.robustseq.core.Execution;

/** The first values of an array, in any order. Each question costs a pass or two, and leaves the array as it is. */
public final class UnsortedSample implements SampleView {
    private final double[] values;
    private final int size;
    private final Execution execution;

    /** Takes the first {@code size} values, which must be finite. */
    public UnsortedSample(double[] values, int size, Execution execution) {
        this.values = values;
        this.size = size;
        this.execution = execution;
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
        double factor = 1 / scale;
        int below = 0;
        int above = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < size; i++) {
            double y = (values[i] - origin) * factor;
            // Sign bits and a mask stand in for branches, which the clipped values would make unpredictable.
            long isBelow = Double.doubleToRawLongBits(y - lower + 0.0) >>> 63;
            long isAbove = Double.doubleToRawLongBits(upper - y + 0.0) >>> 63;
            double kept = Double.longBitsToDouble(Double.doubleToRawLongBits(y) & ((isBelow | isAbove) - 1));
            below += (int) isBelow;
            above += (int) isAbove;
            sum += kept;
            squares += kept * kept;
        }
        return new Window(below, size - below - above, above, sum, squares);
    }

    @Override
    public void addTo(ScaleError sums) {
        execution.checkCancelled();
        sums.addAll(values, size);
    }
}
