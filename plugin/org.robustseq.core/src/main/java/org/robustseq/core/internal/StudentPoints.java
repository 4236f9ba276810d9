package org.robustseq.core.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Student's two-sided points at one level. Solving for one costs more than estimating a small group, so each is kept.
 * Safe for use by many threads.
 */
public final class StudentPoints {
    /** From 250u² degrees on, the first term that the series leaves out is below 10⁻¹⁴ of the point. */
    private static final double SERIES_FROM = 250;

    private final double alpha;
    private final double normalPoint;
    private final Map<Integer, Double> solved = new ConcurrentHashMap<>();

    /** The points t with P(|T| &gt; t) = alpha. */
    public StudentPoints(double alpha) {
        this.alpha = alpha;
        normalPoint = Distributions.normalTwoSidedPoint(alpha);
    }

    /** The point for so many degrees of freedom, or NaN for none. */
    public double at(int degrees) {
        if (degrees < 1) {
            return Double.NaN;
        }
        if (degrees >= Distributions.T_SERIES_FROM) {
            return Distributions.tPointBySeries(normalPoint, degrees);
        }
        Double known = solved.get(degrees);
        return known != null ? known : solved.computeIfAbsent(degrees, key -> Distributions.tTwoSidedPoint(alpha, key));
    }

    /** As {@link #at} to rounding error, for a caller that goes through thousands of degrees in turn. */
    public double inTurn(int degrees) {
        return degrees >= SERIES_FROM * Math.max(4, normalPoint * normalPoint)
                ? Distributions.tPointBySeries(normalPoint, degrees)
                : at(degrees);
    }
}
