package org.robustseq.core.sequential;

import java.util.Arrays;
import org.robustseq.core.internal.Selection;

/**
 * A node of the AVL tree behind a {@link GrowingSample}. All values of a node lie below all of the next.
 *
 * <p>A node keeps the mean and the sum of squares of its values in units of its own range, from its own least value.
 */
abstract class SampleNode {
    private static final int LONGEST_RUN = 32;

    int count;
    double least;
    double greatest;

    /** Of (x − least)/range; 0 if all values are equal. */
    double mean;

    /** The sum of squares of (x − least)/range about its mean. */
    double squares;

    int height;

    /** A new value below this belongs to an earlier node. */
    double floor;

    static SampleNode empty() {
        return new Run(new double[0], 0, 0, Double.NEGATIVE_INFINITY);
    }

    /** Adds the value, and returns the node that takes this one's place. */
    abstract SampleNode add(double value);

    /** Splits the {@link Pile} that holds this rank, if one does, and returns the node that takes this one's place. */
    SampleNode split(int rank) {
        return this;
    }

    final double range() {
        return greatest - least;
    }

    final double inRanges(double length) {
        return length == 0 ? 0 : length / range();
    }

    /** A leaf with a copy of some values, in any order. */
    private static SampleNode leaf(double[] values, int from, int to, double floor) {
        if (to - from < LONGEST_RUN) {
            return new Run(values, from, to, floor);
        }
        Pile pile = new Pile(values, from, to, floor);
        return pile.least == pile.greatest ? new Ties(pile.least, pile.count, floor) : pile;
    }

    /** Sets the mean and the squares from all values, once their count and range are known. */
    final void summarise(double[] values) {
        double sum = 0;
        double sumOfSquares = 0;
        for (int i = 0; i < count; i++) {
            double y = inRanges(values[i] - least);
            sum += y;
            sumOfSquares += y * y;
        }
        mean = sum / count;
        squares = sumOfSquares - sum * mean; // at least ½ unless it is 0, as y takes both 0 and 1
    }

    /** A leaf whose values are in order. */
    abstract static class Ordered extends SampleNode {
        abstract double value(int rank);

        /** The number of values with (x − origin)·factor &lt; bound. */
        abstract int countBelow(double origin, double factor, double bound);
    }

    /** A few values, sorted. */
    static final class Run extends Ordered {
        private final double[] values = new double[LONGEST_RUN];

        private Run(double[] source, int from, int to, double floor) {
            this.floor = floor;
            for (int i = from; i < to; i++) {
                insert(source[i]);
            }
            summarise(values);
        }

        @Override
        SampleNode add(double value) {
            insert(value);
            if (count == LONGEST_RUN) {
                return leaf(values, 0, count, floor);
            }
            summarise(values);
            return this;
        }

        private void insert(double value) {
            int place = count++;
            for (; place > 0 && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
            least = values[0];
            greatest = values[count - 1];
        }

        @Override
        double value(int rank) {
            return values[rank];
        }

        @Override
        int countBelow(double origin, double factor, double bound) {
            int below = 0;
            while (below < count && (values[below] - origin) * factor < bound) {
                below++;
            }
            return below;
        }
    }

    /** Many equal values, which are only counted. */
    static final class Ties extends Ordered {
        private Ties(double value, int count, double floor) {
            this.count = count;
            this.floor = floor;
            least = value;
            greatest = value;
        }

        /** The floors send all later values on that side to the new leaf. */
        @Override
        SampleNode add(double value) {
            if (value == least) {
                count++;
                return this;
            }
            if (value > least) {
                return new Fork(this, new Run(new double[] {value}, 0, 1, Math.nextUp(least)));
            }
            Run lower = new Run(new double[] {value}, 0, 1, floor);
            floor = least;
            return new Fork(lower, this);
        }

        @Override
        double value(int rank) {
            return least;
        }

        @Override
        int countBelow(double origin, double factor, double bound) {
            return (least - origin) * factor < bound ? count : 0;
        }
    }

    /** Many values in any order, not all equal. A new one goes to the end. */
    static final class Pile extends SampleNode {
        private double[] values;

        private Pile(double[] source, int from, int to, double floor) {
            this.floor = floor;
            count = to - from;
            values = Arrays.copyOfRange(source, from, to);
            least = values[0];
            greatest = values[0];
            for (double value : values) {
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            summarise(values);
        }

        /** Welford's update. */
        @Override
        SampleNode add(double value) {
            if (count == values.length) {
                values = Arrays.copyOf(values, count + count / 2);
            }
            values[count++] = value;
            if (value < least || value > greatest) {
                widenTo(value);
            }
            double y = inRanges(value - least);
            double before = y - mean;
            mean += before / count;
            squares += before * (y - mean);
            return this;
        }

        private void widenTo(double value) {
            double oldLeast = least;
            double oldRange = range();
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            double share = inRanges(oldRange);
            mean = inRanges(oldLeast - least) + share * mean;
            squares *= share * share;
        }

        /** Cuts at the median, but keeps its ties together, so that they end up in one leaf. */
        @Override
        SampleNode split(int rank) {
            double median = Selection.select(values, 0, count, count / 2);
            double cut = median > least ? median : Math.nextUp(median);
            int lower = Selection.partition(values, 0, count, cut);
            return new Fork(leaf(values, 0, lower, floor), leaf(values, lower, count, cut));
        }
    }

    /** Two nodes whose heights differ by at most 1. */
    static final class Fork extends SampleNode {
        SampleNode lower;
        SampleNode upper;

        private Fork(SampleNode lower, SampleNode upper) {
            this.lower = lower;
            this.upper = upper;
            pool();
        }

        @Override
        SampleNode add(double value) {
            if (value < upper.floor) {
                lower = lower.add(value);
            } else {
                upper = upper.add(value);
            }
            return balanced();
        }

        @Override
        SampleNode split(int rank) {
            if (rank < lower.count) {
                lower = lower.split(rank);
            } else {
                upper = upper.split(rank - lower.count);
            }
            return balanced();
        }

        private SampleNode balanced() {
            if (lower.height > upper.height + 1 && lower instanceof Fork tall) {
                return tall.upper.height > tall.lower.height && tall.upper instanceof Fork inner
                        ? new Fork(new Fork(tall.lower, inner.lower), new Fork(inner.upper, upper))
                        : new Fork(tall.lower, new Fork(tall.upper, upper));
            }
            if (upper.height > lower.height + 1 && upper instanceof Fork tall) {
                return tall.lower.height > tall.upper.height && tall.lower instanceof Fork inner
                        ? new Fork(new Fork(lower, inner.lower), new Fork(inner.upper, tall.upper))
                        : new Fork(new Fork(lower, tall.lower), tall.upper);
            }
            pool();
            return this;
        }

        /** Pools the two sides: their squares within, and those between their means. */
        private void pool() {
            count = lower.count + upper.count;
            height = 1 + Math.max(lower.height, upper.height);
            floor = lower.floor;
            least = lower.least;
            greatest = upper.greatest;
            double lowerRange = inRanges(lower.range());
            double upperRange = inRanges(upper.range());
            double lowerMean = lowerRange * lower.mean;
            double gap = inRanges(upper.least - least) + upperRange * upper.mean - lowerMean;
            double upperShare = (double) upper.count / count;
            mean = lowerMean + gap * upperShare;
            squares = lowerRange * lowerRange * lower.squares
                    + upperRange * upperRange * upper.squares
                    + gap * gap * upperShare * lower.count;
        }
    }
}
