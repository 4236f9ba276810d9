package org.robustseq.core.internal;

import java.util.Arrays;
import org.robustseq.core.Execution;

/**
 * Operations on matrices that are held by row. An element of a product takes its terms one by one in rising order, as in
 * {@link Vectors#addCombination}, so it does not depend on how the work is cut into blocks or tasks.
 */
public final class Matrices {
    /** A block of sources, so many rows of at most this width, stays in the second-level cache while all sums take it. */
    static final int TERMS = 48;

    private static final int MOST_WIDTH = 1024;

    /** C2 does not vectorise a loop that it has mostly seen to be short, so shorter ones take another. */
    private static final int LEAST_WIDTH = 24;

    /** The sums of one task. */
    private static final int BAND = 96;

    /** A transposition goes through so many rows at once, which fill a cache line of each row of the result. */
    private static final int TURNED_ROWS = 8;

    private Matrices() {}

    public static double[][] identity(int size) {
        double[][] identity = new double[size][];
        Arrays.setAll(identity, k -> Vectors.unit(size, k));
        return identity;
    }

    /** A copy of so many columns, from one on, each as an array. */
    public static double[][] transposed(double[][] matrix, int from, int count) {
        double[][] turned = new double[count][matrix.length];
        for (int first = 0; first < matrix.length; first += TURNED_ROWS) {
            int end = Math.min(matrix.length, first + TURNED_ROWS);
            for (int j = 0; j < count; j++) {
                double[] column = turned[j];
                for (int i = first; i < end; i++) {
                    column[i] = matrix[i][from + j];
                }
            }
        }
        return turned;
    }

    /** Overwrites the first elements of each sums[r] with Σ factors[r][k] · sources[k], in parallel if the sums are many. */
    public static void multiply(
            double[][] sums, double[][] factors, double[][] sources, int length, Execution execution) {
        if (sums.length <= BAND) {
            multiply(sums, factors, sources, length);
            return;
        }
        execution.silent().forEach((sums.length + BAND - 1) / BAND, task -> {
            int from = task * BAND;
            int to = Math.min(sums.length, from + BAND);
            multiply(Arrays.copyOfRange(sums, from, to), Arrays.copyOfRange(factors, from, to), sources, length);
        });
    }

    private static void multiply(double[][] sums, double[][] factors, double[][] sources, int length) {
        for (double[] sum : sums) {
            Arrays.fill(sum, 0, length, 0);
        }
        addProduct(sums, 1, factors, sources, 0, factors[0].length, 0, length);
    }

    /**
     * Adds sign · factors[r][k] · sources[k] to each sums[r], for k from the first term to below the end, and for the
     * elements from one index to below another. No sum may be one of those sources.
     */
    public static void addProduct(
            double[][] sums,
            double sign,
            double[][] factors,
            double[][] sources,
            int first,
            int end,
            int from,
            int to) {
        int parts = (to - from + MOST_WIDTH - 1) / MOST_WIDTH;
        for (int part = 0; part < parts; part++) {
            int left = from + (int) ((long) (to - from) * part / parts);
            int right = from + (int) ((long) (to - from) * (part + 1) / parts);
            for (int k = first; k < end; k += TERMS) {
                addBlock(sums, sign, factors, sources, k, Math.min(end, k + TERMS), left, right);
            }
        }
    }

    private static void addBlock(
            double[][] sums,
            double sign,
            double[][] factors,
            double[][] sources,
            int first,
            int end,
            int from,
            int to) {
        for (int r = 0; r < sums.length; r += 2) {
            int k = first;
            for (; to - from >= LEAST_WIDTH && r + 1 < sums.length && k + 2 < end; k += 3) {
                addThreeToTwo(sums, r, sign, factors, sources, k, from, to);
            }
            for (int row = r; k < end && row < Math.min(sums.length, r + 2); row++) {
                Vectors.addCombination(sums[row], sign, factors[row], sources, k, end, from, to);
            }
        }
    }

    /** The most arithmetic for each load in a loop that C2 still finds small enough to vectorise. */
    private static void addThreeToTwo(
            double[][] sums, int r, double sign, double[][] factors, double[][] sources, int k, int from, int to) {
        double[] upper = sums[r];
        double[] lower = sums[r + 1];
        double u0 = sign * factors[r][k];
        double u1 = sign * factors[r][k + 1];
        double u2 = sign * factors[r][k + 2];
        double l0 = sign * factors[r + 1][k];
        double l1 = sign * factors[r + 1][k + 1];
        double l2 = sign * factors[r + 1][k + 2];
        double[] a0 = sources[k];
        double[] a1 = sources[k + 1];
        double[] a2 = sources[k + 2];
        for (int i = from; i < to; i++) {
            double x0 = a0[i];
            double x1 = a1[i];
            double x2 = a2[i];
            upper[i] = upper[i] + u0 * x0 + u1 * x1 + u2 * x2;
            lower[i] = lower[i] + l0 * x0 + l1 * x1 + l2 * x2;
        }
    }
}
