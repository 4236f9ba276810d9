package org.robustseq.core.sequential;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.Interval;

/**
 * What a planner makes of the first n observations. A number that does not apply is NaN. Under logarithms the
 * estimate and its interval are transformed back, and the other numbers are those of the logarithms.
 *
 * @param estimate the estimate of location; NaN in a regression plan
 * @param interval the interval that these observations support; missing in a regression plan
 * @param spread the standard deviation per observation that the planner works with, such as σ̂
 * @param criticalPoint the planner's critical point
 * @param reached the half-width, or the radius, that these observations support
 * @param target the half-width, or the radius, that is wanted
 * @param need the size that these observations call for, before it is rounded up to ⌊need⌋ + 1
 * @param obstacle why no size follows from these observations; null if one does
 */
public record Assessment(
        double estimate,
        Interval interval,
        double spread,
        double criticalPoint,
        double reached,
        double target,
        double need,
        @Nullable Obstacle obstacle) {

    /** Bounds that differ by less than this share of the half-width are the same. */
    private static final double SAME = 1e-9;

    /** Observations from which no size follows. */
    public static Assessment undetermined(double estimate, double target, Obstacle obstacle) {
        return new Assessment(
                estimate, Interval.MISSING, Double.NaN, Double.NaN, Double.NaN, target, Double.NaN, obstacle);
    }

    /** Whether a size follows from these observations. */
    public boolean isDetermined() {
        return obstacle == null;
    }

    /** The whole number ⌊need⌋ + 1; NaN where no size is called for, and possibly infinite. */
    public double neededSize() {
        return Math.floor(need) + 1;
    }

    boolean hasOtherBoundsThan(Assessment other) {
        double tolerance = SAME * interval.halfWidth();
        return Math.abs(interval.lower() - other.interval.lower()) > tolerance
                || Math.abs(interval.upper() - other.interval.upper()) > tolerance;
    }

    Assessment withTarget(double halfWidth) {
        return new Assessment(estimate, interval, spread, criticalPoint, reached, halfWidth, need, obstacle);
    }

    Assessment withNeed(double size) {
        return new Assessment(estimate, interval, spread, criticalPoint, reached, target, size, obstacle);
    }

    Assessment withInterval(Interval bounds, double halfWidth) {
        return new Assessment(estimate, bounds, spread, criticalPoint, halfWidth, target, need, obstacle);
    }
}
