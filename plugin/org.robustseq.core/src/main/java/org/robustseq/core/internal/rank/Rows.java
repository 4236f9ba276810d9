package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.robustseq.core.internal.Selection;

/** Weighted rows of a regression, held by column. No array is changed. */
final class Rows {
    /** The rows that an inner loop takes at once. */
    private static final int STRIP = 512;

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
        double[] gathered = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            gathered[i] = values[rows[i]];
        }
        return gathered;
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
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = i;
        }
        return indices;
    }

    /** Σ wᵢ|vᵢ|. */
    double absoluteSum(double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * Math.abs(values[i]);
        }
        return sum;
    }

    /** X·direction. */
    double[] times(double[] direction) {
        return addProduct(new double[count()], 1, direction);
    }

    /** y − X·slopes. */
    double[] residuals(double[] slopes) {
        return addProduct(y.clone(), -1, slopes);
    }

    private double[] addProduct(double[] sum, double sign, double[] vector) {
        for (int from = 0; from < sum.length; from += STRIP) {
            int to = Math.min(sum.length, from + STRIP);
            for (int k = 0; k < x.length; k++) {
                double[] column = x[k];
                double factor = sign * vector[k];
                for (int i = from; i < to; i++) {
                    sum[i] += factor * column[i];
                }
            }
        }
        return sum;
    }

    /** base − X′·scores. Its terms are of the order of n² and cancel, so the sums are compensated. */
    double[] gradient(double[] base, double[] scores) {
        double[] gradient = new double[width()];
        for (int k = 0; k < gradient.length; k++) {
            double[] column = x[k];
            CompensatedSum sum = new CompensatedSum(base[k]);
            int i = 0;
            for (; i < scores.length - 3; i += 4) {
                sum.add(-((column[i] * scores[i] + column[i + 1] * scores[i + 1])
                        + (column[i + 2] * scores[i + 2] + column[i + 3] * scores[i + 3])));
            }
            for (; i < scores.length; i++) {
                sum.add(-column[i] * scores[i]);
            }
            gradient[k] = sum.value();
        }
        return gradient;
    }

    /** For each row, the size of the terms of its residual, to which its rounding error is proportional. */
    double[] magnitudes(double[] slopes) {
        double[] sizes = new double[count()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(y[i]);
        }
        for (int k = 0; k < x.length; k++) {
            double[] column = x[k];
            double slope = slopes[k];
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] += Math.abs(slope * column[i]);
            }
        }
        return sizes;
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
