package org.robustseq.core.regression;

import org.robustseq.core.Interval;
import org.robustseq.core.internal.Distributions;

/**
 * An estimated coefficient with its t test and interval. What cannot be given is NaN.
 *
 * @param pValue two-sided, against a true value of 0
 */
public record Coefficient(double estimate, double standardError, double tValue, double pValue, Interval interval) {
    /** The coefficient of a predictor that was left out. */
    public static final Coefficient MISSING = withoutError(Double.NaN);

    /** A standard error that is not positive counts as missing. The t point belongs to the degrees of freedom. */
    static Coefficient of(double estimate, double standardError, double degreesOfFreedom, double tPoint) {
        if (!(standardError > 0) || degreesOfFreedom < 1) {
            return withoutError(estimate);
        }
        double t = estimate / standardError;
        return new Coefficient(
                estimate,
                standardError,
                t,
                Distributions.tTwoSidedTail(t, degreesOfFreedom),
                Interval.around(estimate, tPoint * standardError));
    }

    /** From an interval that was found first. The standard error is its length over 2t, and missing where that is 0. */
    static Coefficient within(double estimate, Interval interval, double tPoint, double pValue) {
        double error = interval.halfWidth() / tPoint;
        return error > 0
                ? new Coefficient(estimate, error, estimate / error, pValue, interval)
                : withoutError(estimate);
    }

    static Coefficient withoutError(double estimate) {
        return new Coefficient(estimate, Double.NaN, Double.NaN, Double.NaN, Interval.MISSING);
    }
}
