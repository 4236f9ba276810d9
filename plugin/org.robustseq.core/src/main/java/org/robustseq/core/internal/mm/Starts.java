package org.robustseq.core.internal.mm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.Vectors;

/** The coefficients that the search starts from. For one thread. */
final class Starts {
    /** A row adds nothing to a subset where the others explain all but this share of its length. */
    private static final double DEPENDENT = 1e-7;

    private final WhitenedRows rows;
    private final UniformRandomProvider random;
    private final int[] order;
    private final double[][] basis;

    Starts(WhitenedRows rows, UniformRandomProvider random) {
        this.rows = rows;
        this.random = random;
        order = IntStream.range(0, rows.count()).toArray();
        basis = new double[rows.width()][rows.width()];
    }

    /** The plane through q random rows. */
    double[] subset() {
        return through(new double[rows.width()], rows.width());
    }

    /**
     * The least change that takes a plane through so many random rows. A row that the earlier ones explain is passed over,
     * so dummies of rare levels cannot make the subset singular (Koller and Stahel 2017).
     */
    double[] through(double[] plane, int count) {
        int width = rows.width();
        double[] coefficients = plane.clone();
        int taken = 0;
        for (int drawn = 0; drawn < order.length && taken < count; drawn++) {
            int place = drawn + random.nextInt(order.length - drawn);
            int row = order[place];
            order[place] = order[drawn];
            order[drawn] = row;
            double[] fresh = basis[taken];
            rows.copyRow(row, fresh);
            double length = Vectors.norm(fresh);
            double residual = rows.target(row) - Vectors.dot(fresh, coefficients, width);
            for (int k = 0; k < taken; k++) {
                Vectors.addScaled(fresh, -Vectors.dot(fresh, basis[k], width), basis[k], width);
            }
            double rest = Vectors.norm(fresh);
            if (rest > DEPENDENT * length) {
                Vectors.scale(fresh, 1 / rest, width);
                Vectors.addScaled(coefficients, residual / rest, fresh, width);
                taken++;
            }
        }
        return coefficients;
    }

    /**
     * With many predictors hardly a subset is free of outliers. These starts need none: a level plane, least squares, and
     * least squares on the rows that lie nearest the middle of the predictors.
     */
    List<double[]> fixed(Execution execution) {
        int[] all = IntStream.range(0, rows.count()).toArray();
        double[] distances = new double[all.length];
        for (int k = 0; k < rows.width(); k++) {
            double[] column = rows.column(k);
            double middle = Selection.median(column.clone(), 0, all.length);
            for (int i : all) {
                distances[i] += (column[i] - middle) * (column[i] - middle);
            }
        }
        double limit = Selection.select(distances.clone(), 0, all.length, (all.length + rows.width() - 1) / 2);
        int[] inner = Arrays.stream(all).filter(i -> distances[i] <= limit).toArray();
        return List.of(
                new double[rows.width()], leastSquares(rows, execution), leastSquares(rows.select(inner), execution));
    }

    private static double[] leastSquares(WhitenedRows rows, Execution execution) {
        double[] target = new double[rows.count()];
        Arrays.setAll(target, rows::target);
        return NormalEquations.reweighted(rows, target, Double.POSITIVE_INFINITY, execution)
                .step();
    }
}
