package org.robustseq.core.internal.location;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.Selection;

/**
 * The order statistics of the n(n + 1)/2 averages (xᵢ + xⱼ)/2, i ≤ j, which are never listed. Immutable.
 *
 * <p>For sorted values the averages form a triangle that rises along its rows and columns, so one walk of n steps finds
 * all that lie below a bound. A selection keeps a stretch of each row, and narrows those between two averages drawn from
 * them until few enough are left to list (after Monahan 1984, ACM Algorithm 616). The draws decide its speed alone.
 */
public final class WalshAverages {
    /** So many averages are listed however few the values, as that is then quicker than drawing. */
    private static final int ALWAYS_LISTED = 512;

    /** A round draws so many, or an eighth of the values: then three rounds suffice for any large sample. */
    private static final int DRAWN = 1 << 14;

    /** A selection keeps a neighbour on each side for so many values: enough for levels that agree to seven digits. */
    private static final int VALUES_PER_NEIGHBOUR = 4096;

    /** Half of each value, rising: the sum of two cannot overflow. */
    private final double[] halves;

    /** Takes the first {@code size} values, which are finite. */
    public WalshAverages(double[] values, int size, Execution execution) {
        halves = new double[size];
        for (int i = 0; i < size; i++) {
            halves[i] = values[i] / 2;
        }
        new RadixSort(execution).sort(halves);
    }

    /** The number P of averages among n values. */
    static long count(long n) {
        return n * (n + 1) / 2;
    }

    /** The number n of values. */
    public int size() {
        return halves.length;
    }

    /** From the least value to the greatest; there must be one. */
    public Interval range() {
        return new Interval(2 * halves[0], 2 * halves[halves.length - 1]);
    }

    /** The median; there must be a value. */
    public double median(Execution execution) {
        long count = count(halves.length);
        Neighbours middle = around((count - 1) / 2, execution);
        return Selection.midpoint(middle.at((count - 1) / 2, execution), middle.at(count / 2, execution));
    }

    /** The average of this rank, counted from 0, with those of some ranks beside it. */
    public Neighbours around(long rank, Execution execution) {
        return new Search(rank).run(execution);
    }

    /** The same for a rank that counts from the top. */
    public Neighbours aroundFromTop(long rank, Execution execution) {
        return around(count(halves.length) - 1 - rank, execution);
    }

    /** The number of averages that equal this one, but for the rounding error of their sums. */
    public long countEqual(double average) {
        double error =
                4 * Math.ulp(Math.max(Math.abs(halves[halves.length / 4]), Math.abs(halves[halves.length / 4 * 3])));
        return countBelow(Math.nextUp(average + error)) - countBelow(average - error);
    }

    /** The number of averages below the bound. */
    long countBelow(double bound) {
        return cut(bound, new int[halves.length]);
    }

    /** Writes where the averages below the bound end in each row, and returns their number. */
    private long cut(double bound, int[] ends) {
        long below = 0;
        int row = 0;
        int end = halves.length;
        while (row < end) {
            // Free of branches, as the walk turns at random.
            int stays = halves[row] + halves[end - 1] < bound ? 1 : 0;
            ends[row] = end;
            below += (end - row) & -stays;
            row += stays;
            end -= 1 - stays;
        }
        for (; row < ends.length; row++) {
            ends[row] = row;
        }
        return below;
    }

    /** The averages of some successive ranks, which a selection finds at no further cost. Immutable. */
    public final class Neighbours {
        private final long first;
        private final long end;

        /** Those from the first rank on; the last stands for any further ones, which are its ties. */
        private final double[] averages;

        private Neighbours(long first, long end, double... averages) {
            this.first = first;
            this.end = end;
            this.averages = averages;
        }

        /** The average of any rank. One that is not among these takes a selection of its own. */
        public double at(long rank, Execution execution) {
            return first <= rank && rank < end
                    ? averages[(int) Math.min(rank - first, averages.length - 1)]
                    : around(rank, execution).at(rank, execution);
        }

        /** The same for a rank that counts from the top. */
        public double atFromTop(long rank, Execution execution) {
            return at(count(halves.length) - 1 - rank, execution);
        }
    }

    /** One selection. Row i is left with the columns from {@code starts[i]} to below {@code ends[i]}. */
    private final class Search {
        private final long rank;
        private final UniformRandomProvider random = RandomStreams.of(Seed.DEFAULT);
        private int[] starts = new int[halves.length];
        private int[] ends = new int[halves.length];
        private int[] spare = new int[halves.length];
        private long first;
        private long end = count(halves.length);

        Search(long rank) {
            this.rank = rank;
            Arrays.setAll(starts, row -> row);
            Arrays.fill(ends, halves.length);
        }

        Neighbours run(Execution execution) {
            while (end - first > Math.max(ALWAYS_LISTED, halves.length)) {
                execution.checkCancelled();
                double[] drawn = draw(Math.min(halves.length, Math.max(DRAWN, halves.length / 8)));
                double place = (double) (rank - first) / (double) (end - first) * drawn.length;
                double reach = Math.sqrt(drawn.length); // at least two standard deviations of the place
                double low = Selection.select(drawn, 0, drawn.length, (int) Math.max(0, place - reach));
                double high = Selection.select(drawn, 0, drawn.length, (int) Math.min(drawn.length - 1, place + reach));
                // A drawn average leaves with all its ties unless it is the answer, so ties cannot stall the search.
                if (narrow(Math.nextUp(low))) {
                    if (!narrow(low)) {
                        return new Neighbours(first, end, low);
                    }
                } else if (!narrow(high) && narrow(Math.nextUp(high))) {
                    return new Neighbours(first, end, high);
                }
            }
            double[] left = draw((int) (end - first));
            int place = (int) (rank - first);
            int reach = 1 + halves.length / VALUES_PER_NEIGHBOUR;
            int from = Math.max(0, place - reach);
            int to = Math.min(left.length, place + reach + 1);
            Selection.select(left, 0, left.length, from);
            Selection.select(left, from, left.length, to - 1);
            Arrays.sort(left, from, to);
            return new Neighbours(first + from, first + to, Arrays.copyOfRange(left, from, to));
        }

        /** Keeps the side of the bound that holds the answer, and returns whether that is the lower side. */
        private boolean narrow(double bound) {
            int[] edges = spare;
            long below = cut(bound, edges);
            if (rank < below && below < end) {
                spare = ends;
                ends = edges;
                end = below;
            } else if (rank >= below && below > first) {
                spare = starts;
                starts = edges;
                first = below;
            }
            return rank < below;
        }

        /** One average from each of so many equal stretches of those that are left. */
        private double[] draw(int count) {
            double[] drawn = new double[count];
            long stride = (end - first) / count;
            long longer = (end - first) % count;
            int row = 0;
            long rowStart = 0;
            for (int k = 0; k < count; k++) {
                long place = k * stride + k * longer / count + (stride > 1 ? random.nextLong(stride) : 0);
                while (place - rowStart >= ends[row] - starts[row]) {
                    rowStart += ends[row] - starts[row];
                    row++;
                }
                drawn[k] = halves[row] + halves[starts[row] + (int) (place - rowStart)];
            }
            return drawn;
        }
    }
}
