package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.RadixSort;

/** The step of the grid that readings lie on: the least gap between neighbouring values that is not rare. */
final class RoundingStep {
    /** A few readings off the grid leave smaller gaps, which hold less than this share of the weight. */
    private static final double RARE = 0.1;

    /** A value this many steps from the grid is still on it, as 0.33 is for thirds. */
    private static final double GRID_TOLERANCE = 0.05;

    private RoundingStep() {}

    /** Returns NaN for a constant. A gap weighs as much as the rarer of its two values. */
    static double of(double[] sorted, int[] weights, Execution execution) {
        double[] gaps = new double[sorted.length];
        int[] gapWeights = new int[sorted.length];
        int count = 0;
        int previous = 0;
        long total = 0;
        for (int from = 0; from < sorted.length; ) {
            int weight = 0;
            int to = from;
            for (; to < sorted.length && sorted[to] - sorted[from] <= 4 * Math.ulp(sorted[from]); to++) {
                weight += weights[to];
            }
            if (from > 0) {
                gaps[count] = sorted[from] - sorted[from - 1];
                gapWeights[count] = Math.min(previous, weight);
                total += gapWeights[count++];
            }
            previous = weight;
            from = to;
        }
        new RadixSort(execution).sort(gaps, gapWeights, 0, count);
        long passed = 0;
        for (int i = 0; i < count; i++) {
            passed += gapWeights[i];
            if ((double) passed >= RARE * (double) total) {
                return gaps[i];
            }
        }
        return Double.NaN;
    }

    /** Whether all but a rare few of the values lie a whole number of steps from the origin. */
    static boolean fits(double[] values, double origin, double step) {
        long off = Arrays.stream(values)
                .map(value -> (value - origin) / step)
                .filter(steps -> !(Math.abs(steps - Math.rint(steps)) < GRID_TOLERANCE))
                .count();
        return off <= RARE * values.length;
    }
}
