package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.robustseq.core.Execution;

/** A small part of the rows, weighted so that its minimum lies near that of all. */
final class Thinning {
    private static final int THINNING = 16;
    private static final int LEAST_THINNED_ROWS = 100;
    private static final int THINNED_ROWS_PER_SLOPE = 20;

    private Thinning() {}

    /** Whether the rows are enough for it. */
    static boolean pays(Rows rows) {
        return rows.count() / THINNING >= LEAST_THINNED_ROWS + THINNED_ROWS_PER_SLOPE * rows.width();
    }

    /** Takes one row for each sixteen along the target's order, by weight, and the rows that no other can stand for. */
    static Rows of(Rows rows, Execution execution) {
        boolean[] kept = outstanding(rows, execution);
        int[] taken = new int[rows.count()];
        int[] weights = new int[rows.count()];
        int count = 0;
        for (int from = 0; from < kept.length; from += THINNING) {
            int to = Math.min(kept.length, from + THINNING);
            int others = 0;
            for (int row = from; row < to; row++) {
                others += kept[row] ? 0 : rows.weight(row);
            }
            // A scattered place, so that periodic data give a fair sample
            long left = (Integer.toUnsignedLong(from / THINNING * 0x9e3779b9) * others) >>> Integer.SIZE;
            for (int row = from; row < to; row++) {
                if (kept[row] || (left >= 0 && left < rows.weight(row))) {
                    taken[count] = row;
                    weights[count++] = kept[row] ? rows.weight(row) : others;
                }
                left -= kept[row] ? 0 : rows.weight(row);
            }
        }
        return rows.select(Arrays.copyOf(taken, count)).withWeights(Arrays.copyOf(weights, count));
    }

    /**
     * The rows with a large share of a predictor, which are at most one in thirty-two. Each predictor's farthest row is
     * among them too, so that a rare level is never lost.
     */
    private static boolean[] outstanding(Rows rows, Execution execution) {
        boolean[] kept = new boolean[rows.count()];
        rows.forEachColumn(execution, k -> markOutstanding(rows, rows.x[k], kept));
        return kept;
    }

    /** It only ever sets marks, so columns can be looked at side by side. */
    private static void markOutstanding(Rows rows, double[] column, boolean[] kept) {
        double large = 2.0 * THINNING * rows.width() * rows.absoluteSum(column) / rows.count();
        int[] weights = rows.weights;
        int farthest = 0;
        double greatest = 0;
        for (int row = 0; row < column.length; row++) {
            double size = Math.abs(column[row]);
            if (weights[row] * size > large) {
                kept[row] = true;
            }
            if (size > greatest) {
                farthest = row;
                greatest = size;
            }
        }
        kept[farthest] = true;
    }
}
