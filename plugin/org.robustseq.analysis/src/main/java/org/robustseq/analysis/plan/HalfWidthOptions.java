package org.robustseq.analysis.plan;

import org.robustseq.core.InvalidInputException;
import org.robustseq.core.sequential.HalfWidth;

/**
 * The half-width that the interval should have. It has no default.
 *
 * @param percent whether the value is a percentage of the estimate, or in the column's unit
 */
public record HalfWidthOptions(double value, boolean percent) {
    /** Checks the value. */
    public HalfWidth toHalfWidth() {
        if (value == 0) {
            throw new InvalidInputException(
                    "half-width",
                    "The planner needs to know how precise the result must be. Enter the precision wanted, which is the "
                            + "interval's half-width: 0.5 asks for the estimate ± 0.5.");
        }
        return new HalfWidth(value, percent);
    }
}
