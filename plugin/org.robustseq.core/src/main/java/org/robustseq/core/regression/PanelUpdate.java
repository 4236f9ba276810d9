package org.robustseq.core.regression;

import java.util.Arrays;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * A strip of rows on its way into a wide {@link RunningFactor}, which reflects a panel of columns at a time and leaves the
 * later ones to this class (Bischof and Van Loan 1987). They are held by row, so that a whole panel's reflections take two
 * passes over them, in loops that the compiler vectorises.
 */
final class PanelUpdate {
    /** With fewer columns, reflecting one at a time is as fast. */
    static final int LEAST_COLUMNS = 192;

    static final int PANEL = 32;

    /** The most columns of one task. Five rows of them fit the first-level cache. */
    private static final int MOST_WIDTH = 640;

    /** The rows that stay in that cache while every reflection takes its sum over them. */
    private static final int BAND = 4;

    private final double[][] rows;

    /** For each reflection of a panel, what it takes from each column. */
    private final double[][] shares;

    /** Copies so many rows, from the first on, of these columns. */
    PanelUpdate(double[][] columns, int first, int height) {
        rows = transposed(columns, first, height);
        shares = new double[PANEL][columns.length];
    }

    /** A copy of a panel, by column. */
    double[][] columns(int from, int to) {
        return transposed(rows, from, to - from);
    }

    private static double[][] transposed(double[][] matrix, int from, int count) {
        double[][] turned = new double[count][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < count; j++) {
                turned[j][i] = matrix[i][from + j];
            }
        }
        return turned;
    }

    /** Applies the reflections of the panel that starts at a column to all later columns, in the strip and in the factor. */
    void apply(double[][] vectors, double[] weights, int panel, double[][] factor, Execution execution) {
        int later = panel + vectors.length;
        int left = factor.length - later;
        double[][] overlaps = new double[vectors.length][vectors.length];
        for (int j = 0; j < vectors.length; j++) {
            for (int earlier = 0; earlier < j; earlier++) {
                overlaps[j][earlier] = Vectors.dot(vectors[j], vectors[earlier], rows.length);
            }
        }
        double[][] byRow = transposed(vectors, 0, rows.length);
        // No column's result depends on which task has it.
        int tasks = Math.min(left, Math.max(execution.threads(), (left + MOST_WIDTH - 1) / MOST_WIDTH));
        execution.silent().forEach(tasks, task -> {
            int from = later + task * left / tasks;
            int to = later + (task + 1) * left / tasks;
            for (int j = 0; j < vectors.length; j++) {
                System.arraycopy(factor[panel + j], from, shares[j], from, to - from);
            }
            addProducts(vectors, from, to);
            for (int j = 0; j < vectors.length; j++) {
                Vectors.addCombination(shares[j], -1, overlaps[j], shares, j, from, to);
                for (int k = from; k < to; k++) {
                    shares[j][k] *= weights[j];
                    factor[panel + j][k] -= shares[j][k];
                }
            }
            for (int i = 0; i < rows.length; i++) {
                Vectors.addCombination(rows[i], -1, byRow[i], shares, vectors.length, from, to);
            }
        });
    }

    /** Adds V′A to the shares, for the vectors V and some columns A of the strip. */
    private void addProducts(double[][] vectors, int from, int to) {
        double[] factors = new double[BAND];
        for (int first = 0; first < rows.length; first += BAND) {
            double[][] band = Arrays.copyOfRange(rows, first, Math.min(rows.length, first + BAND));
            for (int j = 0; j < vectors.length; j++) {
                System.arraycopy(vectors[j], first, factors, 0, band.length);
                Vectors.addCombination(shares[j], 1, factors, band, band.length, from, to);
            }
        }
    }
}
