package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.internal.Matrices;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;

/** Goes through the columns of a triangular factor in order, and keeps those that the kept ones do not explain. */
final class Elimination {
    /** A column counts as collinear where the earlier ones leave no more than this share of its length. */
    static final double TOLERANCE = 1e-9;

    /** A kept column is named as a cause where it gives at least this share of a dependent one. */
    private static final double LEAST_NAMED_SHARE = 1e-6;

    /** From so many columns on, one inversion is much faster than a regression for each. */
    private static final int MANY_COLUMNS = 128;

    /** The inverse gives a rounding error only roughly, so it decides only where the residual is so many times as long. */
    private static final double CLEARANCE = 1000;

    private final double[][] rows;
    private final double[] roundingErrors;
    private final List<Integer> kept = new ArrayList<>();
    private final List<double[]> keptColumns = new ArrayList<>();

    /** Of many columns, each one's {@link Step#roundingError} if all before it are kept. */
    private final double[] foreseenErrors;

    private int next;

    /**
     * Prepares to go through a factor.
     *
     * @param rows the factor, which is overwritten
     * @param roundingErrors the length of the error that rounding may have put into each column
     */
    Elimination(double[][] rows, double[] roundingErrors) {
        this.rows = rows;
        this.roundingErrors = roundingErrors;
        foreseenErrors = rows.length < MANY_COLUMNS ? new double[0] : foresee(rows, roundingErrors);
    }

    /**
     * With b the coefficients of column j on all earlier ones, column j of R⁻¹ is (−b, 1)/R_jj. A zero on the diagonal
     * spoils only the columns from there on.
     */
    private static double[] foresee(double[][] rows, double[] roundingErrors) {
        double[][] inverse = new UpperTriangle(List.of(Matrices.transposed(rows, 0, rows.length))).inverseColumns();
        double[] errors = new double[rows.length];
        for (int j = 0; j < errors.length; j++) {
            for (int k = 0; k <= j; k++) {
                errors[j] += Math.abs(inverse[j][k] * rows[j][j]) * roundingErrors[k];
            }
        }
        return errors;
    }

    /** As {@link #next}, but null for a column that is kept. One that clearly is needs no regression. */
    @Nullable
    Step nextIfDropped(double margin) {
        boolean foreseen = next < foreseenErrors.length && kept.size() == next;
        if (foreseen && Math.abs(rows[next][next]) > CLEARANCE * foreseenErrors[next] + margin) {
            keptColumns.add(projection(next, next));
            kept.add(next++);
            return null;
        }
        Step step = next(margin);
        return step.kept() ? null : step;
    }

    /** Regresses the next column on the kept ones, and keeps it if its residual passes rounding error by the margin. */
    Step next(double margin) {
        int column = next++;
        int rank = kept.size();
        gather(column, rank);
        double[] projection = projection(column, rank);
        double[] coefficients = new UpperTriangle(keptColumns).solve(projection);
        double roundingError = roundingErrors[column];
        for (int k = 0; k < rank; k++) {
            roundingError += Math.abs(coefficients[k]) * roundingErrors[kept.get(k)];
        }
        double residual = Math.abs(projection[rank]);
        if (residual > roundingError + margin) {
            kept.add(column);
            keptColumns.add(projection);
            return new Step(true, coefficients, residual, roundingError, List.of());
        }
        double least = LEAST_NAMED_SHARE * Vectors.norm(projection);
        List<Integer> causes = IntStream.range(0, rank)
                .filter(k -> Math.abs(coefficients[k]) * Vectors.norm(keptColumns.get(k)) > least)
                .mapToObj(kept::get)
                .toList();
        return new Step(false, coefficients, residual, roundingError, causes);
    }

    private double[] projection(int column, int rank) {
        double[] projection = new double[rank + 1];
        Arrays.setAll(projection, i -> rows[i][column]);
        return projection;
    }

    /** Each dropped column leaves a row below the rank. Givens rotations move what those rows hold into one. */
    private void gather(int column, int rank) {
        for (int i = rank + 1; i <= column; i++) {
            if (Math.abs(rows[i][column]) >= Double.MIN_NORMAL) {
                double length = Math.hypot(rows[rank][column], rows[i][column]);
                Vectors.rotate(rows[rank], rows[i], rows[rank][column] / length, rows[i][column] / length, column);
            }
        }
    }

    /** The indices of the columns kept so far. */
    int[] kept() {
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The factor of the columns kept so far. */
    UpperTriangle factor() {
        return new UpperTriangle(List.copyOf(keptColumns));
    }

    /**
     * One column's regression on the kept columns before it.
     *
     * @param residual the length of the residual
     * @param roundingError the longest residual that rounding alone can leave
     * @param causes the columns that explain one that was not kept
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Step(boolean kept, double[] coefficients, double residual, double roundingError, List<Integer> causes) {}
}
