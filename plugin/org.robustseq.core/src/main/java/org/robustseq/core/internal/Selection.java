package org.robustseq.core.internal;

import java.util.Arrays;

/**
 * Order statistics without sorting, after Floyd and Rivest (1975). The cost is linear on any ordinary input, sorted or
 * tied, and O(n log n) at worst. Values may be infinite, but not NaN.
 */
public final class Selection {
    private static final int SORTED_UP_TO = 8;
    private static final int SAMPLED_FROM = 1024;

    /** Bad pivots may cost this many passes over the input before what is left of it is sorted. */
    private static final int MOST_PASSES = 12;

    private Selection() {}

    /**
     * Returns the value that would stand at index {@code rank} if the range from {@code from} to below {@code to} were
     * sorted. It is moved there, with no larger value before it and no smaller one after it.
     */
    public static double select(double[] values, int from, int to, int rank) {
        int low = from;
        int high = to;
        long budget = (long) MOST_PASSES * (to - from);
        while (high - low > SORTED_UP_TO && budget > 0) {
            budget -= high - low;
            double pivot = high - low < SAMPLED_FROM
                    ? medianOfThree(values, low, high)
                    : sampledPivot(values, low, high, rank);
            int split = partition(values, low, high, pivot);
            if (rank < split) {
                high = split;
            } else if (split > low) {
                low = split;
            } else {
                // The pivot is the least value, so one more pass takes all of its ties away.
                low = pivot == Double.POSITIVE_INFINITY ? high : partition(values, low, high, Math.nextUp(pivot));
                if (rank < low) {
                    return values[rank];
                }
            }
        }
        Arrays.sort(values, low, high);
        return values[rank];
    }

    /** Returns the median of a range that is not empty, and reorders the range. */
    public static double median(double[] values, int from, int to) {
        int middle = (from + to) >>> 1;
        double upper = select(values, from, to, middle);
        if ((to - from) % 2 == 1) {
            return upper;
        }
        double lower = values[from];
        for (int i = from + 1; i < middle; i++) {
            if (values[i] > lower) {
                lower = values[i];
            }
        }
        return midpoint(lower, upper);
    }

    /** The mean of two values, without overflow. */
    public static double midpoint(double x, double y) {
        double sum = x + y;
        return Double.isInfinite(sum) ? x / 2 + y / 2 : sum / 2;
    }

    /** So many values from all over a range, each from a scattered place in its stride, as data may be periodic. */
    public static double[] sample(double[] values, int from, int to, int count) {
        double[] sample = new double[count];
        double stride = (double) (to - from) / count;
        for (int i = 0; i < count; i++) {
            sample[i] = values[from + (int) (i * stride) + ((i * 0x9e3779b9) >>> 8) % (int) stride];
        }
        return sample;
    }

    /** Moves the values below the pivot to the front, with no branch to mispredict, and returns where they end. */
    public static int partition(double[] values, int from, int to, double pivot) {
        int split = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[split];
            values[split] = value;
            split += value < pivot ? 1 : 0;
        }
        return split;
    }

    private static double medianOfThree(double[] values, int from, int to) {
        int quarter = (to - from) / 4;
        double a = values[from + quarter];
        double b = values[from + 2 * quarter];
        double c = values[to - 1 - quarter];
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    /** A pivot just beside the wanted value, on the side that leaves that value in the shorter part. */
    private static double sampledPivot(double[] values, int from, int to, int rank) {
        int length = to - from;
        double[] sample = sample(values, from, to, 2 * (int) Math.sqrt(length));
        double share = (double) (rank - from) / length;
        double margin = 1 + 2 * Math.sqrt(sample.length * share * (1 - share));
        int place = (int) (share * sample.length + (share < 0.5 ? margin : -margin));
        return select(sample, 0, sample.length, place);
    }
}
