package org.robustseq.core.internal.mm;

import org.robustseq.core.Execution;
import org.robustseq.core.internal.Selection;

/** The s that solves Σρ(rᵢ/s) = (n − q)/2, which the S-estimate minimises. */
final class MScale {
    /** Newton's method squares the error, so after a step of this share the scale is good to rounding. */
    private static final double TOLERANCE = 1e-7;

    /** Enough to cross the whole range of doubles by the steps that are taken where Newton's fails. */
    private static final int MOST_STEPS = 1200;

    private static final double NORMAL_QUARTILE = 0.6745;

    private MScale() {}

    /** The right side of the equation. With no more residuals than this that are not zero, s is 0. */
    static double allowance(WhitenedRows rows) {
        return (rows.count() - rows.width()) / 2.0;
    }

    /** A first value: the residual that just passes the allowance, as a normal quartile. */
    static double guess(WhitenedRows rows, double[] residuals) {
        double[] sizes = new double[residuals.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(residuals[i]);
        }
        return Selection.select(sizes, 0, sizes.length, sizes.length - 1 - (int) allowance(rows)) / NORMAL_QUARTILE;
    }

    /** Solves from a positive start. The sum is concave in 1/s², so Newton's method in that never passes the root twice. */
    static double solve(WhitenedRows rows, double[] residuals, double start, Execution execution) {
        double scale = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] sums = sums(rows, residuals, Bisquare.S_TUNING * scale, execution);
            double change = (allowance(rows) - sums[0]) / sums[1];
            if (Double.isNaN(sums[0])) {
                return Double.POSITIVE_INFINITY;
            }
            if (Double.isNaN(change)) {
                return scale;
            }
            scale /= Math.sqrt(Math.min(Math.max(1 + change, 1.0 / 16), 1e12));
            if (Math.abs(change) < TOLERANCE) {
                break;
            }
        }
        return scale;
    }

    /** Σρ(rᵢ/reach). */
    static double loss(WhitenedRows rows, double[] residuals, double reach, Execution execution) {
        return sums(rows, residuals, reach, execution)[0];
    }

    /** Σρ, and its derivative by the logarithm of 1/s². */
    private static double[] sums(WhitenedRows rows, double[] residuals, double reach, Execution execution) {
        double inverse = 1 / reach;
        return rows.sum(2, execution, (from, to, sums) -> {
            double cubes = 0;
            double derivative = 0;
            for (int i = from; i < to; i++) {
                double room = Bisquare.room(residuals[i] * inverse);
                cubes += room * room * room;
                derivative += room * room * (1 - room);
            }
            sums[0] = (to - from) - cubes;
            sums[1] = 3 * derivative;
        });
    }
}
