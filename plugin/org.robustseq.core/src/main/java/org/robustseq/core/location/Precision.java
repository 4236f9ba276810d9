package org.robustseq.core.location;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.location.Clipping;

/** An estimate with its interval, before any back-transform. {@link LocationResult} defines each number. */
record Precision(
        double location,
        Interval interval,
        double halfWidth,
        StandardError error,
        @Nullable Degeneracy degeneracy) {

    static Precision none(double location, Degeneracy cause) {
        StandardError none = new StandardError(Double.NaN, 0, Double.NaN, 1, Double.NaN);
        return new Precision(location, Interval.MISSING, Double.NaN, none, cause);
    }

    /** The interval of the half-width √((t·se)² + u²b²). */
    static Precision of(double location, StandardError error, Level level) {
        double halfWidth = Clipping.withBias(error.halfWidth(level), error.roundingBias(), level.confidence());
        return new Precision(location, Interval.around(location, halfWidth), halfWidth, error, null);
    }

    Precision withInterval(Interval bounds) {
        return new Precision(location, bounds, bounds.halfWidth(), error, degeneracy);
    }

    /** A standard error, and what went into it. */
    record StandardError(
            double value, int degreesOfFreedom, double roundingBias, double skewFactor, double longRunSigma) {

        double halfWidth(Level level) {
            return level.t(degreesOfFreedom) * value;
        }
    }
}
