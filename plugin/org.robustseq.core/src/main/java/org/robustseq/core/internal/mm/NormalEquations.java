package org.robustseq.core.internal.mm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;

/**
 * One step down Σρ(rᵢ/reach), as the equations R′R·step = Σwᵢrᵢxᵢ. For reweighted least squares R′R is Σwᵢxᵢxᵢ′, and
 * for Newton's method Σψ′ᵢxᵢxᵢ′.
 *
 * @param projection R·step, whose length is that of the change in the weighted fitted values
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record NormalEquations(UpperTriangle factor, double[] projection) {
    /** So many rows of all columns stay in the processor's cache. */
    private static final int STRIP = 256;

    /** Cholesky's method has too few digits left where the earlier columns explain all but this share of a square. */
    private static final double LEAST_PIVOT = 1e-9;

    /** A column's square is near 1, and passes this only by a row that lies very far out. */
    private static final double FAR_SQUARE = 10;

    /** The diagonal of R before any row, so that a direction which no row with a weight has stays where it is. */
    private static final double RIDGE = 1e-10;

    /** The step of reweighted least squares, which never raises the sum. */
    static NormalEquations reweighted(WhitenedRows rows, double[] residuals, double reach, Execution execution) {
        NormalEquations equations = cholesky(rows.width(), products(rows, residuals, reach, false, execution));
        return equations != null ? equations : rotated(rows, residuals, reach, execution);
    }

    /** Newton's step; null where the sum is not convex. */
    static @Nullable NormalEquations newton(WhitenedRows rows, double[] residuals, double reach, Execution execution) {
        return cholesky(rows.width(), products(rows, residuals, reach, true, execution));
    }

    /** The change of the coefficients. */
    double[] step() {
        return factor.solve(projection);
    }

    double length() {
        return Vectors.norm(projection);
    }

    /** Whether the rows with a weight leave some combination of the coefficients open. */
    boolean isSingular() {
        for (int k = 0; k < factor.size(); k++) {
            if (!(factor.diagonal(k) > 100 * RIDGE && Double.isFinite(factor.diagonal(k)))) {
                return true;
            }
        }
        return false;
    }

    /** For each column in turn: its products with the columns up to itself, and then with the weighted residuals. */
    private static double[] products(
            WhitenedRows rows, double[] residuals, double reach, boolean newton, Execution execution) {
        int width = rows.width();
        double inverse = 1 / reach;
        return rows.sum(width * (width + 3) / 2, execution, (from, to, sums) -> {
            int most = Math.min(STRIP, to - from);
            double[] weights = new double[most];
            double[] scores = new double[most];
            double[] weighted = new double[most];
            for (int start = from; start < to; start += STRIP) {
                execution.checkCancelled();
                int count = Math.min(STRIP, to - start);
                for (int i = 0; i < count; i++) {
                    double residual = residuals[start + i];
                    double weight = Bisquare.weight(residual * inverse);
                    weights[i] = newton ? Bisquare.slope(residual * inverse) : weight;
                    scores[i] = weight * residual;
                }
                int place = 0;
                for (int j = 0; j < width; j++) {
                    System.arraycopy(rows.column(j), start, weighted, 0, count);
                    Vectors.multiply(weighted, weights, count);
                    for (int k = 0; k <= j; k++) {
                        sums[place++] += dot(weighted, rows.column(k), start, count);
                    }
                    sums[place++] += dot(scores, rows.column(j), start, count);
                }
            }
        });
    }

    /** As {@link Vectors#dot}, with the second array read from an offset, which saves copying it. */
    private static double dot(double[] strip, double[] column, int offset, int count) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            s0 += strip[i] * column[offset + i];
            s1 += strip[i + 1] * column[offset + i + 1];
            s2 += strip[i + 2] * column[offset + i + 2];
            s3 += strip[i + 3] * column[offset + i + 3];
        }
        for (; i < count; i++) {
            s0 += strip[i] * column[offset + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    private static @Nullable NormalEquations cholesky(int width, double[] products) {
        List<double[]> columns = new ArrayList<>(width);
        double[] projection = new double[width];
        int place = 0;
        for (int j = 0; j < width; j++) {
            double[] column = Arrays.copyOfRange(products, place, place + j + 1);
            for (int k = 0; k < j; k++) {
                double[] earlier = columns.get(k);
                column[k] = (column[k] - Vectors.dot(earlier, column, k)) / earlier[k];
            }
            double pivot = column[j] - Vectors.dot(column, column, j);
            double least = LEAST_PIVOT * Math.abs(column[j]) + RIDGE * RIDGE;
            if (!(pivot > least || (pivot >= -least && least < LEAST_PIVOT * FAR_SQUARE))) {
                return null;
            }
            // No row with a weight has this direction, and an infinite diagonal keeps the step out of it.
            column[j] = pivot > least ? Math.sqrt(pivot) : Double.POSITIVE_INFINITY;
            columns.add(column);
            projection[j] = (products[place + j + 1] - Vectors.dot(column, projection, j)) / column[j];
            place += j + 2;
        }
        return new NormalEquations(new UpperTriangle(columns), projection);
    }

    /** The slower way by Givens rotations, which keeps its digits beside a row that lies very far out. */
    private static NormalEquations rotated(WhitenedRows rows, double[] residuals, double reach, Execution execution) {
        int width = rows.width();
        double[][] triangle = new double[width][width + 1];
        for (int k = 0; k < width; k++) {
            triangle[k][k] = RIDGE;
        }
        double[] row = new double[width + 1];
        for (int i = 0; i < rows.count(); i++) {
            double root = Bisquare.room(residuals[i] / reach);
            if (root > 0) {
                execution.checkCancelled();
                rows.copyRow(i, row);
                row[width] = residuals[i];
                Vectors.scale(row, root, width + 1);
                for (int k = 0; k < width; k++) {
                    double length = Math.hypot(triangle[k][k], row[k]);
                    Vectors.rotate(triangle[k], row, triangle[k][k] / length, row[k] / length, k);
                }
            }
        }
        List<double[]> columns = new ArrayList<>(width);
        double[] projection = new double[width];
        for (int j = 0; j < width; j++) {
            double[] column = new double[j + 1];
            for (int k = 0; k <= j; k++) {
                column[k] = triangle[k][j];
            }
            columns.add(column);
            projection[j] = triangle[j][width];
        }
        return new NormalEquations(new UpperTriangle(columns), projection);
    }
}
