package org.robustseq.core.internal.rank;

import java.util.function.IntToDoubleFunction;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.RadixSort;

/** Values in rising order, with the row of each. A run of equal values is a block of ties. */
final class Ranking {
    final double[] values;
    final int[] rows;

    Ranking(double[] values, int[] rows) {
        this.values = values;
        this.rows = rows;
    }

    /** Takes over the array, and sorts it. */
    static Ranking of(double[] byRow, RadixSort sorter) {
        return new Ranking(byRow, sorter.sortWithIndex(byRow));
    }

    /** Values that rise with their rows. */
    static Ranking ofSorted(double[] byRow) {
        return new Ranking(byRow, Rows.inOrder(byRow.length));
    }

    /** Ranks other values of the same rows, which takes least time where they are nearly in this order. */
    Ranking reranked(double[] byRow, RadixSort sorter, Execution execution) {
        Ranking ranking = new Ranking(Rows.gather(byRow, rows, execution), rows.clone());
        sorter.sort(ranking.values, ranking.rows, 0, count());
        return ranking;
    }

    int count() {
        return values.length;
    }

    /** The end of the block that starts at this place. */
    int blockEnd(int start) {
        int end = start + 1;
        while (end < values.length && values[end] == values[start]) {
            end++;
        }
        return end;
    }

    /** The start of the first block of several rows from this start of a block on, or the count if there is none. */
    int nextTies(int from) {
        double[] sorted = values;
        for (int place = from + 1; place < sorted.length; place++) {
            if (sorted[place] == sorted[place - 1]) {
                return place - 1;
            }
        }
        return values.length;
    }

    /** Whether the row at this place shares its value with another. */
    boolean isTied(int place) {
        return (place > 0 && values[place - 1] == values[place])
                || (place + 1 < values.length && values[place + 1] == values[place]);
    }

    /** The number of values that equal the one before. */
    int tieCount() {
        int ties = 0;
        for (int place = 1; place < values.length; place++) {
            ties += values[place] == values[place - 1] ? 1 : 0;
        }
        return ties;
    }

    int weight(int from, int to, Rows of) {
        int sum = 0;
        for (int place = from; place < to; place++) {
            sum += of.weight(rows[place]);
        }
        return sum;
    }

    /** Makes ties of values that differ by rounding error. Each row's value is known to within its slack. */
    Ranking mergeTies(double[] slack) {
        double widest = 0;
        for (double own : slack) {
            if (own > widest) {
                widest = own;
            }
        }
        // No block spans a gap of twice the widest slack, so most values need no look at their own.
        double apart = 2 * widest;
        IntToDoubleFunction byPlace = place -> slack[rows[place]];
        double[] sorted = values;
        for (int from = 0, to = 1; from < sorted.length; from = to++) {
            while (to < sorted.length && !(sorted[to] - sorted[to - 1] > apart)) {
                to++;
            }
            if (to - from > 1) {
                mergeTies(from, to, byPlace);
            }
        }
        return this;
    }

    /**
     * The same for a range, with the slack by place. A block takes the value of its most precise member, and others are
     * held against that value and not against their neighbours, so that dense values do not chain into one block.
     */
    void mergeTies(int from, int to, IntToDoubleFunction slack) {
        int start = from;
        double value = Double.NEGATIVE_INFINITY;
        double least = 0;
        for (int place = from; place < to; ) {
            int run = place;
            double own = slack.applyAsDouble(place++);
            for (; place < to && values[place] == values[run]; place++) {
                own = Math.min(own, slack.applyAsDouble(place));
            }
            boolean apart = values[run] - value > own + least;
            if (apart) {
                fill(start, run, value);
                start = run;
            }
            if (apart || own < least) {
                value = values[run];
                least = own;
            }
        }
        fill(start, to, value);
    }

    private void fill(int from, int to, double value) {
        for (int place = from; place < to; place++) {
            values[place] = value;
        }
    }

    /** By row, its weight times the weight below it less the weight above it. Ties count on neither side. */
    double[] scores(Rows of) {
        double[] scores = new double[values.length];
        double balance = -of.totalWeight();
        for (int start = 0; start < values.length; ) {
            for (int ties = nextTies(start); start < ties; start++) {
                double weight = of.weight(rows[start]);
                scores[rows[start]] = weight * (balance + weight);
                balance += 2 * weight;
            }
            int end = start < values.length ? blockEnd(start) : start;
            int block = weight(start, end, of);
            for (; start < end; start++) {
                scores[rows[start]] = of.weight(rows[start]) * (balance + block);
            }
            balance += 2.0 * block;
        }
        return scores;
    }

    /** Σ|vᵢ − vⱼ| over the pairs. Each gap counts for the pairs that span it, so nothing cancels. */
    double pairSum(Rows of) {
        CompensatedSum sum = new CompensatedSum(0);
        double below = 0;
        for (int place = 1; place < values.length; place++) {
            below += of.weight(rows[place - 1]);
            sum.add((values[place] - values[place - 1]) * (below * (of.totalWeight() - below)));
        }
        return sum.value();
    }

    double[] valuesByRow() {
        double[] byRow = new double[values.length];
        for (int place = 0; place < values.length; place++) {
            byRow[rows[place]] = values[place];
        }
        return byRow;
    }

    /** The range of the middle half of the values, or of the least wider part whose range is not 0. */
    double spread() {
        int last = values.length - 1;
        int trimmed = values.length / 4;
        while (trimmed > 0 && values[trimmed] == values[last - trimmed]) {
            trimmed /= 2;
        }
        return values[last - trimmed] - values[trimmed];
    }
}
