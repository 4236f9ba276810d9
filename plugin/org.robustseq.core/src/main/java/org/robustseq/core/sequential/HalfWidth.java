package org.robustseq.core.sequential;

import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.OptionChecks;

/**
 * The half-width d that an interval should have.
 *
 * @param value above 0, in the unit of the observations or in percent
 * @param isPercent whether the value is a percentage of |M|, with M the estimate at each stage
 */
public record HalfWidth(double value, boolean isPercent) {
    /**
     * Checks the value.
     *
     * @throws InvalidInputException unless it is a finite number above 0
     */
    public HalfWidth {
        OptionChecks.positive("half-width", "half-width", value);
    }

    /**
     * A half-width in the unit of the observations.
     *
     * @throws InvalidInputException unless it is a finite number above 0
     */
    public static HalfWidth of(double value) {
        return new HalfWidth(value, false);
    }

    /**
     * A half-width in percent of the estimate's absolute value.
     *
     * @throws InvalidInputException unless it is a finite number above 0
     */
    public static HalfWidth percent(double percent) {
        return new HalfWidth(percent, true);
    }

    /** The half-width in the unit of the observations, given the estimate. */
    public double at(double estimate) {
        return isPercent ? Math.abs(estimate) * (value / 100) : value;
    }

    /**
     * The half-width ln(1 + p/100) on the scale of logarithms; NaN unless it is in percent.
     *
     * @since 1.1
     */
    public double onLogarithms() {
        return isPercent ? StrictMath.log1p(value / 100) : Double.NaN;
    }
}
