package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Chunks;
import org.robustseq.core.internal.Selection;

/** Order statistics of n residuals, and of their n(n − 1)/2 distances, which are counted in O(n) and never listed. */
public final class SortedResiduals {
    /** The distinct values. */
    private final double[] values;

    /** The number of residuals below each value, and then of all. */
    private final int[] before;

    private final long tiedPairs;
    private final double tolerance;

    SortedResiduals(Ranking ranking, Rows rows, double tolerance) {
        values = new double[ranking.count() - ranking.tieCount()];
        before = new int[values.length + 1];
        long pairs = 0;
        for (int from = 0, count = 0; from < ranking.count(); count++) {
            int to = ranking.blockEnd(from);
            int copies = ranking.weight(from, to, rows);
            values[count] = ranking.values[from];
            before[count + 1] = before[count] + copies;
            pairs += copies * (copies - 1L);
            from = to;
        }
        tiedPairs = pairs / 2;
        this.tolerance = tolerance;
    }

    private int count() {
        return before[values.length];
    }

    /** The residual of this rank, counted from 1. */
    public double ranked(int rank) {
        int found = Arrays.binarySearch(before, rank - 1);
        return values[found >= 0 ? found : -found - 2];
    }

    /** The median. */
    public double median() {
        return Selection.midpoint(ranked((count() + 1) / 2), ranked(count() / 2 + 1));
    }

    /** The least residual once this share of them is cut off. */
    public double trimmedLeast(double share) {
        return ranked((int) (share * count()) + 1);
    }

    /** The range once this share is cut off at either end. */
    public double trimmedRange(double share) {
        return ranked(count() - (int) (share * count())) - trimmedLeast(share);
    }

    /** The number of pairs of equal residuals. */
    public long tiedPairs() {
        return tiedPairs;
    }

    /** The number of pairs at most this far apart. A distance that is only rounding error beyond it counts. */
    public long pairsWithin(double distance, Execution execution) {
        return tiedPairs() + cut(distance * (1 + 0x1p-44) + Math.min(tolerance, distance * 0x1p-20), execution).pairs;
    }

    /** The distance of this rank among all pairs, counted from 1. */
    public double rankedDistance(long rank, Execution execution) {
        long wanted = rank - tiedPairs();
        if (wanted <= 0) {
            return 0;
        }
        // The answer lies from low to high. Secant steps close in on it, and a step that gains little is followed by
        // halving the bit patterns between them, which ends within 64 halvings.
        double low = 0;
        double high = values[values.length - 1] - values[0];
        double last = 0;
        long lastMiss = -wanted;
        double next = trimmedRange(0.18);
        while (low < high) {
            execution.checkCancelled();
            double probe = next >= low && next < high ? next : halfway(low, high);
            Cut cut = cut(probe, execution);
            long miss = cut.pairs - wanted;
            low = miss < 0 ? cut.above : low;
            high = miss < 0 ? high : cut.below;
            boolean gained = Math.abs(miss) < 0.7 * (double) Math.abs(lastMiss);
            next = gained ? probe - (probe - last) * ((double) miss / (double) (miss - lastMiss)) : Double.NaN;
            // Just short of the upper end, a probe settles whether that end is the answer
            next = Math.abs(miss) < 3 ? (miss < 0 ? low : Math.nextDown(high)) : next;
            last = probe;
            lastMiss = miss;
        }
        return high;
    }

    private static double halfway(double low, double high) {
        return Double.longBitsToDouble((Double.doubleToLongBits(low) + Double.doubleToLongBits(high)) >>> 1);
    }

    private Cut cut(double distance, Execution execution) {
        Cut[] cuts = new Cut[Chunks.count(values.length)];
        Chunks.forEach(values.length, execution, (from, to) -> cuts[from / Chunks.LENGTH] = cut(distance, from, to));
        Cut all = cuts[0];
        for (int chunk = 1; chunk < cuts.length; chunk++) {
            Cut next = cuts[chunk];
            all = new Cut(all.pairs + next.pairs, Math.max(all.below, next.below), Math.min(all.above, next.above));
        }
        return all;
    }

    /** That of the pairs whose greater value has an index in this range. */
    private Cut cut(double distance, int from, int to) {
        double[] sorted = values;
        int[] sums = before;
        long pairs = 0;
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        int first = firstWithin(distance, from);
        for (int i = from; i < to; i++) {
            double value = sorted[i];
            while (value - sorted[first] > distance) {
                first++;
            }
            pairs += (long) (sums[i + 1] - sums[i]) * (sums[i] - sums[first]);
            double within = value - sorted[first];
            double beyond = first > 0 ? value - sorted[first - 1] : above;
            below = within > below ? within : below;
            above = beyond < above ? beyond : above;
        }
        return new Cut(pairs, below, above);
    }

    /** The index of the least value that is within the distance of the one at this index. */
    private int firstWithin(double distance, int index) {
        int low = 0;
        for (int high = index; low < high; ) {
            int middle = (low + high) >>> 1;
            if (values[index] - values[middle] > distance) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The untied pairs within a distance, the greatest distance among them, and the least one beyond. */
    private record Cut(long pairs, double below, double above) {}
}
