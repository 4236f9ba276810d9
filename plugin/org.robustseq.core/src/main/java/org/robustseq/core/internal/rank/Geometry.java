package org.robustseq.core.internal.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;

/** How directions in the space of slopes are measured, so that no choice depends on the predictors' units. */
final class Geometry {
    private static final double TILT = 0x1p-42;

    private static final double LEAST_LIKE_SIZE = 0x1p-4;

    /** R with R′R the predictors' covariance. */
    final UpperTriangle factor;

    /** Each predictor's mean absolute value. */
    private final double[] sizes;

    /**
     * Measures the rows.
     *
     * @param raw the factor of the centred predictors, before each was multiplied by its scale
     */
    Geometry(Rows rows, UpperTriangle raw, double[] scales, Execution execution) {
        double total = rows.totalWeight();
        List<double[]> columns = new ArrayList<>();
        sizes = new double[rows.width()];
        for (int k = 0; k < sizes.length; k++) {
            double[] column = raw.columns().get(k).clone();
            Vectors.scale(column, scales[k] / Math.sqrt(total), column.length);
            columns.add(column);
        }
        rows.forEachColumn(execution, k -> sizes[k] = rows.absoluteSum(rows.x[k]) / total);
        factor = new UpperTriangle(columns);
    }

    /** Whether these measures serve other rows too. They do not where far rows set them, and the others lack those. */
    boolean suits(Rows others) {
        return IntStream.range(0, sizes.length)
                .allMatch(k -> others.absoluteSum(others.x[k]) / others.totalWeight() >= LEAST_LIKE_SIZE * sizes[k]);
    }

    /** The mean size of the terms of X·direction. */
    double size(double[] direction) {
        double size = 0;
        for (int k = 0; k < sizes.length; k++) {
            size += sizes[k] * Math.abs(direction[k]);
        }
        return size;
    }

    /** The rounding error of the dispersion's slope along a direction of size 1. */
    static double flatness(double totalWeight) {
        return Math.ulp(1.0) * totalWeight * totalWeight;
    }

    /**
     * A gradient a thousand times that rounding error. Added to the dispersion, it singles out one vertex of a flat
     * bottom. Its irrational proportions keep it from being level along any edge.
     */
    double[] tilt(double totalWeight) {
        double[] tilt = new double[sizes.length];
        for (int k = 0; k < tilt.length; k++) {
            tilt[k] = TILT * totalWeight * totalWeight * sizes[k] * (1 + StrictMath.sin(1 + 2.0 * k * k) * 0.75);
        }
        return tilt;
    }
}
