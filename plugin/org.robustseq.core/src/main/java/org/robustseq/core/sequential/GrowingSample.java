package org.robustseq.core.sequential;

import java.util.Objects;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.internal.location.Window;
import org.robustseq.core.sequential.SampleNode.Fork;
import org.robustseq.core.sequential.SampleNode.Ordered;
import org.robustseq.core.sequential.SampleNode.Run;
import org.robustseq.core.sequential.SampleNode.Ties;

/**
 * A sorted sample that takes further values: a balanced tree of {@link SampleNode}s. Adding a value, finding a rank and
 * summing a window each take O(log n) time on average, in whatever order the values come. For use by one thread.
 *
 * <p>Values lie unsorted in piles until a question ends inside one (Karp, Motwani and Raghavan 1988). A fit asks at a few
 * places that move slowly, so the tree stays small enough for the processor's cache.
 *
 * <p>A window adds up only nodes that lie inside it, so no outlier, offset or unit of measure costs it digits.
 */
final class GrowingSample extends SortedSample {
    private SampleNode root = SampleNode.empty();
    private int lastNearerHalf;

    void add(double value) {
        root = root.add(value);
    }

    @Override
    public int size() {
        return root.count;
    }

    @Override
    public double value(int rank) {
        Objects.checkIndex(rank, size());
        while (true) {
            SampleNode node = root;
            int left = rank;
            while (node instanceof Fork fork) {
                if (left < fork.lower.count) {
                    node = fork.lower;
                } else {
                    left -= fork.lower.count;
                    node = fork.upper;
                }
            }
            if (node instanceof Ordered leaf) {
                return leaf.value(left);
            }
            root = root.split(rank);
        }
    }

    @Override
    protected int countBelow(double origin, double scale, double bound) {
        double factor = 1 / scale;
        while (true) {
            SampleNode node = root;
            int count = 0;
            while (node instanceof Fork fork) {
                if ((fork.upper.least - origin) * factor < bound) {
                    count += fork.lower.count;
                    node = fork.upper;
                } else {
                    node = fork.lower;
                }
            }
            if (node instanceof Ordered leaf) {
                return count + leaf.countBelow(origin, factor, bound);
            }
            root = root.split(count);
        }
    }

    /** One more value seldom moves the run far, so the search starts where it was, and widens until it holds it. */
    @Override
    protected int nearerHalf(double centre, int from, int candidates) {
        int last = from + candidates - 1;
        int guess = Math.max(from, Math.min(last, lastNearerHalf));
        for (long reach = 2; ; reach *= 16) {
            int low = (int) Math.max(from, guess - reach);
            int high = (int) Math.min(last, guess + reach);
            lastNearerHalf = super.nearerHalf(centre, low, high - low + 1);
            if ((lastNearerHalf > low || low == from) && (lastNearerHalf < high || high == last)) {
                return lastNearerHalf;
            }
        }
    }

    @Override
    protected Window window(int from, int to, double origin, double scale) {
        Sums sums = new Sums(origin, 1 / scale);
        if (from < to && !sums.add(root, from, to)) {
            // Asking for a value leaves it in an ordered leaf.
            value(from);
            value(to - 1);
            return window(from, to, origin, scale);
        }
        return new Window(from, to - from, size() - to, sums.sum, sums.squares);
    }

    /** Σy and Σy², for y = (x − origin)·factor. */
    private static final class Sums {
        private final double origin;
        private final double factor;
        private double sum;
        private double squares;

        Sums(double origin, double factor) {
            this.origin = origin;
            this.factor = factor;
        }

        /**
         * Adds the node's values of these ranks, which must overlap it and may reach beyond it. It fails, and returns
         * false, where they end inside a pile.
         */
        boolean add(SampleNode node, int from, int to) {
            int first = Math.max(0, from);
            int end = Math.min(to, node.count);
            if (end - first == node.count || node instanceof Ties) {
                double range = node.range() * factor;
                double mean = (node.least - origin) * factor + range * node.mean;
                sum += (end - first) * mean;
                squares += (end - first) * mean * mean + range * range * node.squares;
            } else if (node instanceof Fork fork) {
                int split = fork.lower.count;
                return (from >= split || add(fork.lower, from, to))
                        && (to <= split || add(fork.upper, from - split, to - split));
            } else if (node instanceof Run run) {
                for (int i = first; i < end; i++) {
                    double y = (run.value(i) - origin) * factor;
                    sum += y;
                    squares += y * y;
                }
            } else {
                return false;
            }
            return true;
        }
    }
}
