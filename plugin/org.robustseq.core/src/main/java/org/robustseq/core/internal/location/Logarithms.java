package org.robustseq.core.internal.location;

import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;

/** The way to the logarithms and back, with the same digits on every JDK. */
public final class Logarithms {
    private Logarithms() {}

    /** The natural logarithm of a reading, which must be positive. */
    public static double of(double value) {
        if (value <= 0) {
            InvalidInputException notPositive =
                    InvalidInputException.outOfRange("log", "values", "above 0 to work on logarithms", value);
            throw new InvalidInputException(
                    "log", notPositive.getMessage() + " Correct that value, or work without logarithms.");
        }
        return StrictMath.log(value);
    }

    /** The reading that has this logarithm. */
    public static double back(double logarithm) {
        return StrictMath.exp(logarithm);
    }

    /** The readings whose logarithms lie in this interval. */
    public static Interval back(Interval logarithms) {
        return new Interval(back(logarithms.lower()), back(logarithms.upper()));
    }
}
