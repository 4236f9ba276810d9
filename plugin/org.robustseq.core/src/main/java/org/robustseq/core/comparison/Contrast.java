package org.robustseq.core.comparison;

import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.robustseq.core.Confidence;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.location.LocationResult;

/**
 * A difference on the working scale, whose interval has the half-width √((t·se)² + (u·b)²).
 *
 * @param standardError NaN where there is none
 * @param bias the error b of rounding
 */
record Contrast(double value, double standardError, double degreesOfFreedom, double bias) {
    /** No normal point lies further out than this, in double precision. */
    private static final double FARTHEST_POINT = 40;

    /** Welch's (1947) combination: with q the squared standard errors, ν = (q₁ + q₂)²/Σqᵢ²/νᵢ. */
    static Contrast between(LocationResult reference, LocationResult group) {
        double error = StrictMath.hypot(reference.standardError(), group.standardError());
        return new Contrast(
                group.location() - reference.location(),
                error,
                1 / (inverseDegrees(reference, error) + inverseDegrees(group, error)),
                StrictMath.hypot(reference.roundingBias(), group.roundingBias()));
    }

    private static double inverseDegrees(LocationResult part, double error) {
        double root = part.standardError() / error;
        double share = root * root;
        return share * share / part.degreesOfFreedom();
    }

    Interval interval(Confidence confidence) {
        return Interval.around(value, halfWidth(confidence));
    }

    double halfWidth(Confidence confidence) {
        if (Double.isNaN(standardError)) {
            return Double.NaN;
        }
        double t = Distributions.tTwoSidedPoint(confidence.alpha(), degreesOfFreedom);
        return Clipping.withBias(t * standardError, bias, confidence);
    }

    /** The smallest α at which the interval leaves out zero, so that the two never disagree. */
    double pValue() {
        double statistic = Math.abs(value) / standardError;
        if (Double.isNaN(statistic)) {
            return Double.NaN;
        }
        if (value == 0 || FARTHEST_POINT * bias < 1e-8 * Math.abs(value)) {
            return Distributions.tTwoSidedTail(statistic, degreesOfFreedom);
        }
        // At that α the normal point u, and the t that reaches zero beside it, have the same tail.
        double farthest = Math.min(FARTHEST_POINT, Math.abs(value) / bias);
        double point = new BisectionSolver(1e-13).solve(1000, u -> hasLongerTail(u, statistic) ? 1 : -1, 0, farthest);
        return Distributions.normalTwoSidedTail(point);
    }

    private boolean hasLongerTail(double normalPoint, double statistic) {
        double share = normalPoint * bias / value;
        double t = statistic * Math.sqrt(Math.max(0, 1 - share * share));
        return Distributions.normalTwoSidedTail(normalPoint) >= Distributions.tTwoSidedTail(t, degreesOfFreedom);
    }
}
