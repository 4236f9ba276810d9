package org.robustseq.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.robustseq.core.internal.Distributions;

/** A confidence level 1 − α, given in percent. */
public final class Confidence {
    /** The default level, in percent. */
    public static final double DEFAULT_PERCENT = 95;

    /** The lowest level, in percent. It refuses 0.95 where 95 was meant, whose narrow interval would look right. */
    public static final double MIN_PERCENT = 1;

    /** The default level. */
    public static final Confidence DEFAULT = percent(DEFAULT_PERCENT);

    /** Held as a decimal, so that ranks such as ⌈(1 − α)(B + 1)⌉ are exact. */
    private final BigDecimal level;

    private final double alpha;
    private final double normalPoint;

    private Confidence(double percent) {
        level = BigDecimal.valueOf(percent).movePointLeft(2);
        alpha = BigDecimal.ONE.subtract(level).doubleValue();
        normalPoint = Distributions.normalTwoSidedPoint(alpha);
    }

    /**
     * Returns the level of so many percent, from {@link #MIN_PERCENT} to below 100.
     *
     * @throws InvalidInputException if it is outside that range
     */
    public static Confidence percent(double percent) {
        if (!(percent >= MIN_PERCENT && percent < 100)) {
            throw InvalidInputException.outOfRange(
                    "confidence", "confidence level", "a percentage from 1 to below 100, such as 95", percent);
        }
        return new Confidence(percent);
    }

    /** The level 1 − α, between 0 and 1. */
    public double level() {
        return level.doubleValue();
    }

    /** The chance α of missing the true value. */
    public double alpha() {
        return alpha;
    }

    /** The normal critical point u = Φ⁻¹(1 − α/2). */
    public double normalPoint() {
        return normalPoint;
    }

    /** Student's critical point at 1 − α/2, or NaN where there is no degree of freedom. */
    public double tPoint(long degreesOfFreedom) {
        return degreesOfFreedom < 1 ? Double.NaN : Distributions.tTwoSidedPoint(alpha, (double) degreesOfFreedom);
    }

    /** The rank ⌈(1 − α)(B + 1)⌉, counted from 1, of the critical point among B resampled values. */
    public long rankAmong(int resamples) {
        return level.multiply(BigDecimal.valueOf(resamples + 1L))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }

    /** The least B whose {@link #rankAmong} is at most B: 19 at 95%. */
    public long leastResamples() {
        return level.divide(BigDecimal.ONE.subtract(level), 0, RoundingMode.CEILING)
                .longValueExact();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Confidence that && level.compareTo(that.level) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(alpha);
    }

    /** Returns the level as people write it, such as {@code 95%}. */
    @Override
    public String toString() {
        return level.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}
