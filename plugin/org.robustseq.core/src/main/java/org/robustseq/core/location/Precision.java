package org.robustseq.core.location;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.Interval;

/** An estimate with its interval, before any back-transform. {@link LocationResult} defines each number. */
record Precision(
        double location,
        Interval interval,
        double standardError,
        int degreesOfFreedom,
        double roundingBias,
        double skewFactor,
        double longRunSigma,
        @Nullable Degeneracy degeneracy) {

    static Precision none(double location, Degeneracy cause) {
        return new Precision(location, Interval.MISSING, Double.NaN, 0, Double.NaN, 1, Double.NaN, cause);
    }

    Precision withInterval(Interval bounds) {
        return new Precision(
                location, bounds, standardError, degreesOfFreedom, roundingBias, skewFactor, longRunSigma, degeneracy);
    }
}
