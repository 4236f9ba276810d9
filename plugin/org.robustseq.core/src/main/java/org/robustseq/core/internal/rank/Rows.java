package org.robustseq.core.internal.rank;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Chunks;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.Vectors;

/** Weighted rows of a regression, held by column. No array is changed. */
final class Rows {
    private static final Execution ONE_THREAD = Execution.oneThread();

    private static final int TYPICAL_SAMPLE = 63;

    final double[][] x;
    final double[] y;
    final int[] weights;
    private final int totalWeight;

    Rows(double[][] x, double[] y, int[] weights) {
        this.x = x;
        this.y = y;
        this.weights = weights;
        int total = 0;
        for (int weight : weights) {
            total += weight;
        }
        totalWeight = total;
    }

    int count() {
        return y.length;
    }

    int width() {
        return x.length;
    }

    double totalWeight() {
        return totalWeight;
    }

    /** Where no row has a copy, this saves a look-up that would miss the cache. */
    int weight(int row) {
        return totalWeight == weights.length ? 1 : weights[row];
    }

    /** The row at the middle of the weight. */
    int middle() {
        int row = 0;
        for (int left = totalWeight / 2; left >= weights[row]; row++) {
            left -= weights[row];
        }
        return row;
    }

    Rows withTarget(double[] target) {
        return new Rows(x, target, weights);
    }

    Rows withWeights(int[] others) {
        return new Rows(x, y, others);
    }

    Rows select(int[] rows) {
        double[][] columns = new double[width()][];
        Arrays.setAll(columns, k -> gather(x[k], rows));
        int[] selected = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = weights[rows[i]];
        }
        return new Rows(columns, gather(y, rows), selected);
    }

    static double[] gather(double[] values, int[] rows) {
        return gather(values, rows, ONE_THREAD);
    }

    static double[] gather(double[] values, int[] rows, Execution execution) {
        double[] gathered = new double[rows.length];
        Chunks.forEach(rows.length, execution, (from, to) -> gather(values, rows, from, to, gathered));
        return gathered;
    }

    static void gather(double[] values, int[] rows, int from, int to, double[] into) {
        for (int i = from; i < to; i++) {
            into[i] = values[rows[i]];
        }
    }

    static double range(double[] values) {
        double least = values[0];
        double greatest = values[0];
        for (double value : values) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        return greatest - least;
    }

    /** The indices 0 to count − 1. */
    static int[] inOrder(int count) {
        return inOrder(new int[count]);
    }

    /** Fills the array with its indices, and returns it. */
    static int[] inOrder(int[] indices) {
        for (int i = 0; i < indices.length; i++) {
            indices[i] = i;
        }
        return indices;
    }

    /** Σ wᵢ|vᵢ|. */
    double absoluteSum(double[] values) {
        int[] copies = weights;
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += copies[i] * Math.abs(values[i]);
        }
        return sum;
    }

    /** X·direction. */
    double[] times(double[] direction) {
        return times(direction, ONE_THREAD);
    }

    double[] times(double[] direction, Execution execution) {
        return times(direction, new double[count()], execution);
    }

    /** Writes the product into this array, and returns it. */
    double[] times(double[] direction, double[] product, Execution execution) {
        Chunks.forEach(count(), execution, (from, to) -> {
            Arrays.fill(product, from, to, 0);
            Vectors.addCombination(product, 1, direction, x, x.length, from, to);
        });
        return product;
    }

    /** y − X·slopes. */
    double[] residuals(double[] slopes, Execution execution) {
        double[] residuals = new double[count()];
        Chunks.forEach(count(), execution, (from, to) -> {
            System.arraycopy(y, from, residuals, from, to - from);
            Vectors.addCombination(residuals, -1, slopes, x, x.length, from, to);
        });
        return residuals;
    }

    /** base − X′·scores. */
    double[] gradient(double[] base, double[] scores) {
        return gradient(base, scores, ONE_THREAD);
    }

    double[] gradient(double[] base, double[] scores, Execution execution) {
        double[] gradient = new double[width()];
        forEachColumn(execution, k -> gradient[k] = lessProducts(base[k], x[k], scores));
        return gradient;
    }

    /** The terms are of the order of n² and cancel, so the sum is compensated. */
    private static double lessProducts(double base, double[] column, double[] scores) {
        CompensatedSum sum = new CompensatedSum(base);
        int i = 0;
        for (; i < scores.length - 3; i += 4) {
            sum.add(-((column[i] * scores[i] + column[i + 1] * scores[i + 1])
                    + (column[i + 2] * scores[i + 2] + column[i + 3] * scores[i + 3])));
        }
        for (; i < scores.length; i++) {
            sum.add(-column[i] * scores[i]);
        }
        return sum.value();
    }

    /** Visits the predictors' indices, in parallel if the rows are many. */
    void forEachColumn(Execution execution, IntConsumer visitor) {
        if (count() > Chunks.LENGTH) {
            execution.silent().forEach(width(), visitor);
            return;
        }
        for (int k = 0; k < width(); k++) {
            visitor.accept(k);
        }
    }

    /** For each row, the size of the terms of its residual, to which its rounding error is proportional. */
    double[] magnitudes(double[] slopes, Execution execution) {
        double[] sizes = new double[count()];
        Chunks.forEach(count(), execution, (from, to) -> {
            addSizes(sizes, 1, y, from, to);
            for (int k = 0; k < x.length; k++) {
                addSizes(sizes, slopes[k], x[k], from, to);
            }
        });
        return sizes;
    }

    private static void addSizes(double[] sizes, double factor, double[] column, int from, int to) {
        for (int i = from; i < to; i++) {
            sizes[i] += Math.abs(factor * column[i]);
        }
    }

    /** The median of values by row, each as often as its row's weight. */
    double median(double[] values) {
        double[] all = new double[totalWeight];
        for (int row = 0, filled = 0; row < values.length; filled += weights[row++]) {
            Arrays.fill(all, filled, filled + weights[row], values[row]);
        }
        return Selection.median(all, 0, all.length);
    }

    /** The lower median of a few values by row, evenly spaced by weight. It is always one of them. */
    double typical(double[] values) {
        double[] sample = new double[Math.min(totalWeight, TYPICAL_SAMPLE)];
        int row = 0;
        int before = 0;
        for (int i = 0; i < sample.length; i++) {
            int wanted = (int) ((2L * i + 1) * totalWeight / (2L * sample.length));
            while (before + weight(row) <= wanted) {
                before += weight(row++);
            }
            sample[i] = values[row];
        }
        return Selection.select(sample, 0, sample.length, (sample.length - 1) / 2);
    }
}
