package org.robustseq.core.internal.mm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * The rows of a regression in a basis where the columns are nearly orthonormal, so that their products can be formed
 * without a loss of digits. The intercept is a column like any other, and a row is already multiplied by the root of its
 * weight.
 */
public final class WhitenedRows {
    /** The rounding error of a residual is at most this share of the terms that make it. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    /** The rows of one task. It does not depend on the threads, so neither does a sum. */
    private static final int CHUNK = 1 << 15;

    private final double[][] columns;
    private final double[] target;
    private final double[] magnitudes;

    /**
     * Wraps the arrays.
     *
     * @param magnitudes for each column and then the target, the usual size of the numbers that it was computed from
     */
    public WhitenedRows(double[][] columns, double[] target, double[] magnitudes) {
        this.columns = columns;
        this.target = target;
        this.magnitudes = magnitudes;
    }

    /** The number of rows n. */
    public int count() {
        return target.length;
    }

    /** The number of coefficients q. */
    public int width() {
        return columns.length;
    }

    double[] column(int k) {
        return columns[k];
    }

    double target(int row) {
        return target[row];
    }

    /** Copies a row's columns to the start of an array. */
    public void copyRow(int row, double[] into) {
        for (int k = 0; k < columns.length; k++) {
            into[k] = columns[k][row];
        }
    }

    /** These rows, in arrays of their own. */
    WhitenedRows select(int[] rows) {
        double[][] selected = new double[width()][];
        Arrays.setAll(selected, k -> gather(columns[k], rows));
        return new WhitenedRows(selected, gather(target, rows), magnitudes);
    }

    private static double[] gather(double[] values, int[] rows) {
        double[] gathered = new double[rows.length];
        Arrays.setAll(gathered, i -> values[rows[i]]);
        return gathered;
    }

    /** The rows by their target and then their columns: an order that is the same however they came. */
    int[] canonicalOrder() {
        Comparator<Integer> byValues = (a, b) -> {
            int order = Double.compare(target[a], target[b]);
            for (int k = 0; order == 0 && k < columns.length; k++) {
                order = Double.compare(columns[k][a], columns[k][b]);
            }
            return order;
        };
        return IntStream.range(0, count())
                .boxed()
                .sorted(byValues)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Writes the residuals of these coefficients. */
    public void residuals(double[] coefficients, double[] into, Execution execution) {
        sum(0, execution, (from, to, none) -> {
            System.arraycopy(target, from, into, from, to - from);
            for (int k = 0; k < columns.length; k++) {
                double[] column = columns[k];
                double coefficient = coefficients[k];
                for (int i = from; i < to; i++) {
                    into[i] -= coefficient * column[i];
                }
            }
        });
    }

    /** The residual that rounding alone can leave in a usual row. */
    public double roundingError(double[] coefficients) {
        double magnitude = magnitudes[columns.length];
        for (int k = 0; k < columns.length; k++) {
            magnitude += Math.abs(coefficients[k]) * magnitudes[k];
        }
        return Math.max(ROUNDING * magnitude, Double.MIN_NORMAL);
    }

    /** Whether a row's residual is more than rounding error, given that of a usual row. */
    public boolean misses(int row, double residual, double roundingError) {
        return !(Math.abs(residual) <= roundingError + ROUNDING * Math.abs(target[row]));
    }

    /** Adds up so many sums over all rows, in parallel where they are many. */
    double[] sum(int size, Execution execution, Summand summand) {
        double[] total = new double[size];
        if (count() <= CHUNK) {
            summand.add(0, count(), total);
            return total;
        }
        double[][] parts = new double[(count() - 1) / CHUNK + 1][size];
        execution
                .silent()
                .forEach(
                        parts.length, c -> summand.add(c * CHUNK, (int) Math.min(count(), (c + 1L) * CHUNK), parts[c]));
        for (double[] part : parts) {
            Vectors.addScaled(total, 1, part, size);
        }
        return total;
    }

    /** The share of a range of rows in some sums. */
    @FunctionalInterface
    interface Summand {
        void add(int from, int to, double[] sums);
    }
}
