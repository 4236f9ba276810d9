package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.Vectors;

/**
 * Comes near the minimum with one sort a step. Seen from afar the dispersion is smooth, with a Hessian proportional to
 * X′X; BFGS updates learn what unequal variances, leverage or ties change about that. It works in coordinates in which
 * the predictors are uncorrelated, and uses gradients alone, as differences of the dispersion are lost in rounding.
 */
final class NewtonApproach {
    private static final int MOST_STEPS = 200;
    private static final int MOST_TRIALS = 12;

    /** A trial is taken once it has removed this share of the slope along its line. */
    private static final double ENOUGH = 0.3;

    private final Rows rows;
    private final Geometry geometry;
    private final Execution execution;
    private final RadixSort sorter;
    private final int width;
    private final double[][] inverseHessian;
    private Point point;

    NewtonApproach(Rows rows, double[] start, Geometry geometry, Execution execution) {
        this.rows = rows;
        this.geometry = geometry;
        this.execution = execution;
        sorter = new RadixSort(execution);
        width = start.length;
        inverseHessian = new double[width][width];
        point = evaluate(start, Ranking.of(rows.residuals(start, execution), sorter));
        double total = rows.totalWeight();
        // √3·τ/n², where τ is about 0.8 interquartile ranges
        setDiagonal(1.4 * point.ranking.spread() / (total * total));
    }

    double[] slopes() {
        return point.slopes;
    }

    Ranking ranking() {
        return point.ranking;
    }

    /** The next step, which estimates the way that is left. */
    double[] remainder() {
        return geometry.factor.solve(proposal());
    }

    /**
     * Steps until few residuals are left to cross, or until the steps have not halved for so many rounds.
     *
     * @param kinks is asked whenever the steps shrink slowly; null to stop for no kink
     * @return the kink that it stopped for, or null
     */
    double @Nullable [] run(int patience, @Nullable KinkFinder kinks) {
        double count = rows.count();
        double near = Math.max(width / (count * count), 1 / (200 * count * width));
        double shortest = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int round = 0; round < MOST_STEPS && idle < patience; round++) {
            double[] step = proposal();
            double length = Vectors.norm(step);
            double limit =
                    Math.max(near * point.ranking.spread(), VertexDescent.TIE_TOLERANCE * geometry.size(point.slopes));
            if (!(length > limit)) {
                break;
            }
            double[] kink = kinks != null && length > shortest / 16 ? kinks.near(point.ranking) : null;
            if (kink != null || !advance(step, round == 0)) {
                return kink;
            }
            // A way that is still long shows as steps that grow
            boolean progress = length < shortest / 2 || length > 16 * shortest;
            idle = progress ? 0 : idle + 1;
            shortest = progress ? length : shortest;
        }
        return null;
    }

    private double[] proposal() {
        double[] step = times(point.gradient);
        Vectors.scale(step, -1, width);
        return step;
    }

    private boolean advance(double[] step, boolean first) {
        double[] direction = geometry.factor.solve(step);
        double start = Vectors.dot(point.gradient, step, width);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        // The share of the slope that is left at either end
        double lowLeft = 1;
        double highLeft = 0;
        double t = 1;
        for (int trial = 0; trial < MOST_TRIALS && start < 0; trial++) {
            double[] slopes = point.slopes.clone();
            Vectors.addScaled(slopes, t, direction, width);
            Point next = evaluate(slopes, point.ranking.reranked(rows.residuals(slopes, execution), sorter, execution));
            double left = Vectors.dot(next.gradient, step, width) / start;
            if (Math.abs(left) <= 1 - ENOUGH || (left < 0 && low > 0 && t < 1.5 * low)) {
                Vectors.scale(step, t, width);
                learn(step, next.gradient, first);
                point = next;
                return true;
            }
            if (left > 0) {
                low = t;
                lowLeft = left;
            } else {
                high = t;
                highLeft = left;
            }
            t = nextTrial(low, high, lowLeft / (lowLeft - highLeft), trial);
        }
        return false;
    }

    /** Widens or narrows ever faster until the minimum is bracketed, as the first scale can be far off. */
    private static double nextTrial(double low, double high, double share, int trial) {
        if (high == Double.POSITIVE_INFINITY) {
            return Math.scalb(low, 2 + trial);
        }
        if (low == 0) {
            return Math.scalb(high * share, -trial * trial / 2);
        }
        // Over a kink, interpolation alone would creep from one end
        return high > 8 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) * (0.25 + share / 2);
    }

    /** The BFGS update. The first step also sets the scale. */
    private void learn(double[] step, double[] gradient, boolean first) {
        double[] change = gradient.clone();
        Vectors.addScaled(change, -1, point.gradient, width);
        double curvature = Vectors.dot(step, change, width);
        if (first) {
            setDiagonal(Vectors.dot(step, step, width) / curvature);
        }
        double[] predicted = times(change);
        double factor = 1 + Vectors.dot(change, predicted, width) / curvature;
        for (int k = 0; k < width; k++) {
            Vectors.addScaled(inverseHessian[k], (factor * step[k] - predicted[k]) / curvature, step, width);
            Vectors.addScaled(inverseHessian[k], -step[k] / curvature, predicted, width);
        }
    }

    private void setDiagonal(double value) {
        for (int k = 0; k < width; k++) {
            inverseHessian[k][k] = value;
        }
    }

    private double[] times(double[] vector) {
        double[] product = new double[width];
        Arrays.setAll(product, k -> Vectors.dot(inverseHessian[k], vector, width));
        return product;
    }

    private Point evaluate(double[] slopes, Ranking ranking) {
        execution.checkCancelled();
        double[] gradient = rows.gradient(new double[width], ranking.scores(rows), execution);
        return new Point(slopes, ranking, geometry.factor.solveTransposed(gradient));
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Point(double[] slopes, Ranking ranking, double[] gradient) {}
}
