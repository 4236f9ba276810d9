package org.robustseq.core.internal.location;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.location.Degeneracy;

/**
 * A solution of Huber's equation. M is kept in two parts, so that residuals and differences between fits keep their
 * digits where the values share a large offset.
 *
 * @param origin the median
 * @param offset M − origin
 * @param scale s
 * @param mad the raw median absolute deviation if s is that of the MAD, and otherwise NaN
 * @param meanSquaredScore a, the mean of ψ²
 * @param scoreSpread S = s√a, which keeps its digits where a underflows
 * @param below the number of values with z &lt; −h
 * @param above the number of values with z &gt; h
 * @param degeneracy why there is no σ̂; null if there is one
 */
public record HuberFit(
        int size,
        double origin,
        double offset,
        double scale,
        double mad,
        double meanSquaredScore,
        double scoreSpread,
        int below,
        int above,
        double sigma,
        @Nullable Degeneracy degeneracy) {

    static final HuberFit EMPTY = degenerate(0, Double.NaN, 0, Double.NaN, 0, 0, Degeneracy.NO_VALUES);

    static HuberFit degenerate(
            int size, double origin, double offset, double scale, int below, int above, Degeneracy cause) {
        return new HuberFit(
                size, origin, offset, scale, Double.NaN, Double.NaN, Double.NaN, below, above, Double.NaN, cause);
    }

    /** M. */
    public double location() {
        return origin + offset;
    }

    /** x − M. */
    public double residual(double value) {
        return value - origin - offset;
    }

    /** This fit's M less the other's. */
    public double minus(HuberFit other) {
        return (origin - other.origin) + (offset - other.offset);
    }

    /** The number of values with |z| &gt; h. */
    public int clipped() {
        return below + above;
    }
}
