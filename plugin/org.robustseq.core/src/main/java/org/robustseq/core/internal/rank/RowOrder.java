package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.RandomStreams;

/** The rows in order of the target and then of each predictor: an order that is the same however they came. */
public final class RowOrder {
    private final int[] order;

    /** By place, whether the row differs from the one before. */
    private final boolean[] differs;

    /** Sorts the rows. */
    public RowOrder(double[] target, double[][] predictors, Execution execution) {
        RadixSort sorter = new RadixSort(execution);
        double[] keys = target.clone();
        order = sorter.sortWithIndex(keys);
        differs = new boolean[order.length + 1];
        differs[0] = true;
        differs[order.length] = true;
        boolean tied = mark(keys, 0, order.length);
        for (int k = 0; k < predictors.length && tied; k++) {
            execution.checkCancelled();
            tied = false;
            for (int from = 0; from < order.length; ) {
                int to = runEnd(from);
                if (to - from > 1) {
                    for (int place = from; place < to; place++) {
                        keys[place] = predictors[k][order[place]];
                    }
                    sorter.sort(keys, order, from, to);
                    tied |= mark(keys, from, to);
                }
                from = to;
            }
        }
    }

    /** Returns whether any ties are left. */
    private boolean mark(double[] keys, int from, int to) {
        boolean tied = false;
        for (int place = from + 1; place < to; place++) {
            differs[place] = keys[place] != keys[place - 1];
            tied |= !differs[place];
        }
        return tied;
    }

    private int runEnd(int from) {
        int to = from + 1;
        while (!differs[to]) {
            to++;
        }
        return to;
    }

    /** Returns the target plus uniform noise on ±step/2. It is drawn in this order, so the input's does not matter. */
    public double[] dither(double[] target, double step, Seed seed) {
        UniformRandomProvider random = RandomStreams.of(seed);
        double[] dithered = target.clone();
        for (int row : order) {
            dithered[row] += step * (random.nextDouble() - 0.5);
        }
        return dithered;
    }

    /** The index of the row at each place. */
    public int[] rows() {
        return order.clone();
    }

    /** The step to which the target seems to be rounded; NaN if it is constant. */
    public double step(double[] target, Execution execution) {
        int[] once = new int[order.length];
        Arrays.fill(once, 1);
        return RoundingStep.of(Rows.gather(target, order), once, execution);
    }

    /** The distinct rows in new arrays, each weighted by its number of copies. */
    Rows distinct(double[] target, double[][] predictors, Execution execution) {
        int count = 0;
        for (int from = 0; from < order.length; from = runEnd(from)) {
            count++;
        }
        int[] rows = new int[count];
        int[] weights = new int[count];
        for (int from = 0, row = 0; row < count; from += weights[row++]) {
            rows[row] = order[from];
            weights[row] = runEnd(from) - from;
        }
        double[][] columns = new double[predictors.length][];
        execution.forEach(columns.length, k -> columns[k] = Rows.gather(predictors[k], rows));
        return new Rows(columns, Rows.gather(target, rows, execution), weights);
    }
}
