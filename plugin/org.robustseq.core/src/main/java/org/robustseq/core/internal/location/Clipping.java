package org.robustseq.core.internal.location;

import org.robustseq.core.Confidence;
import org.robustseq.core.location.LocationEstimate;

/**
 * How a fit splits its sample, and the spreads that follow (Dixon and Tukey's winsorized t). A step g is the readings'
 * resolution, or 0.
 *
 * @param below n₋, the number of values clipped below
 * @param above n₊, the number clipped above
 * @param scoreSpread S = s√a
 */
public record Clipping(int size, int below, int above, double scoreSpread) {
    /** The standard deviation of a rounding error, in steps. */
    private static final double ROUNDING_SD = 1 / Math.sqrt(12);

    /** The split of this fit. */
    public static Clipping of(HuberFit fit) {
        return new Clipping(fit.size(), fit.below(), fit.above(), fit.scoreSpread());
    }

    /** The split of this estimate. */
    public static Clipping of(LocationEstimate fit) {
        return new Clipping(fit.size(), fit.clippedBelow(), fit.clippedAbove(), fit.scoreSpread());
    }

    /** Raises a spread to f = g/√12, which rounding alone gives. */
    public static double atLeastRounding(double spread, double step) {
        return Math.max(spread, step * ROUNDING_SD);
    }

    /** The half-width √(w² + u²b²) that allows for the rounding bias b. */
    public static double withBias(double halfWidth, double bias, Confidence confidence) {
        return bias == 0 ? halfWidth : StrictMath.hypot(halfWidth, confidence.normalPoint() * bias);
    }

    /** K − 1, for K values that are not clipped. */
    public int degreesOfFreedom() {
        return size - below - above - 1;
    }

    /** (n − 1)/(K − 1), which makes up for the clipped values' lack of pull. */
    public double inflation() {
        return (size - 1.0) / degreesOfFreedom();
    }

    /** σ̃ = s_w·(n − 1)/(K − 1). It is infinite for K = 1. */
    public double sigma() {
        return winsorizedSd() * inflation();
    }

    /** The error b = f·exp(−π²·max(0, s_w² − f²)/g²) of rounding, which no averaging removes. */
    public double roundingBias(double step) {
        if (step == 0) {
            return 0;
        }
        double steps = winsorizedSd() / step;
        double excess = Math.max(0, steps * steps - ROUNDING_SD * ROUNDING_SD);
        return step * ROUNDING_SD * StrictMath.exp(-Math.PI * Math.PI * excess);
    }

    /** Whether (n₊ − n₋)² is over so many times its variance n₊ + n₋ under symmetry. */
    public boolean isLopsided(int variances) {
        long difference = (long) above - below;
        return difference * difference > variances * ((long) above + below);
    }

    /** s_w = s·√(Σψ²/(n − 1)). */
    private double winsorizedSd() {
        return scoreSpread * Math.sqrt(size / (size - 1.0));
    }
}
