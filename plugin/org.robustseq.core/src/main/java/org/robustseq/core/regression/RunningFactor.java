package org.robustseq.core.regression;

import java.util.Arrays;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * The factor R of A = QR, kept up to date as rows of A arrive. R′R = A′A, but the product is never formed, as that would
 * square the condition number.
 */
final class RunningFactor {
    private final double[][] rows;
    private final StripProduct product = new StripProduct();

    RunningFactor(int columns) {
        rows = new double[columns][columns];
    }

    /** Takes in rows, given by column, with one Householder reflection for each column. It overwrites them. */
    void absorb(double[][] columns, int count, Execution execution) {
        if (rows.length < TiledStrip.LEAST_COLUMNS || count < Panel.WIDTH) {
            reflect(columns, count, 0, rows.length, execution);
            return;
        }
        for (int first = 0; first < count; first += Passes.STRIP) {
            int height = Math.min(Passes.STRIP, count - first);
            new TiledStrip(
                            columns,
                            first,
                            height,
                            rows,
                            (panel, from, to) -> reflect(panel, height, from, to, execution))
                    .absorb(execution);
        }
    }

    /**
     * Reflects some columns, from one to below another, among themselves. It leaves each one's vector v in its place, and
     * returns the weights τ of the reflections I − τvv′.
     */
    private double[] reflect(double[][] columns, int count, int from, int to, Execution execution) {
        double[] weights = new double[to - from];
        for (int j = from; j < to; j++) {
            if (j % 16 == 15) {
                execution.checkCancelled();
            }
            double[] reflector = columns[j - from];
            double length = Vectors.norm(reflector, count, product.of(reflector, reflector, count));
            if (length < Double.MIN_NORMAL) {
                continue;
            }
            double[] row = rows[j];
            double before = row[j];
            double after = -Math.copySign(Math.hypot(before, length), before);
            double weight = (after - before) / after;
            Vectors.scale(reflector, 1 / (before - after), count);
            row[j] = after;
            weights[j - from] = weight;
            for (int k = j + 1; k < to; k++) {
                double share = weight * (row[k] + product.of(reflector, columns[k - from], count));
                row[k] -= share;
                Vectors.addScaled(columns[k - from], -share, reflector, count);
            }
        }
        return weights;
    }

    /** Takes in all the rows that another factor has seen. */
    void merge(RunningFactor other, Execution execution) {
        if (rows.length >= TiledStrip.LEAST_COLUMNS && Arrays.stream(rows).allMatch(row -> Vectors.norm(row) == 0)) {
            Arrays.setAll(rows, i -> other.rows[i].clone());
            return;
        }
        double[][] columns = new double[rows.length][];
        Arrays.setAll(columns, j -> other.column(j, 0, rows.length));
        absorb(columns, rows.length, execution);
    }

    /** A copy of some rows of one column. */
    double[] column(int column, int fromRow, int toRow) {
        double[] part = new double[toRow - fromRow];
        Arrays.setAll(part, i -> rows[fromRow + i][column]);
        return part;
    }

    /** A copy of a row, from a column on. */
    double[] row(int row, int fromColumn) {
        return Arrays.copyOfRange(rows[row], fromColumn, rows.length);
    }

    /** A column's mean, where column 0 of A is all ones. */
    double mean(int column) {
        return rows[0][column] / rows[0][0];
    }

    /** A copy of a diagonal block. From 1 on, where column 0 of A is all ones, it factors the centred columns. */
    double[][] block(int from, int to) {
        double[][] block = new double[to - from][];
        Arrays.setAll(block, i -> Arrays.copyOfRange(rows[from + i], from, to));
        return block;
    }
}
