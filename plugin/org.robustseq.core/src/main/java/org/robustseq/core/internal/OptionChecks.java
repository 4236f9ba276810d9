package org.robustseq.core.internal;

import java.util.Locale;
import org.robustseq.core.Confidence;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Limits;

/** The ranges that several options share. Each check returns its value, or refuses it in the option's name. */
public final class OptionChecks {
    /** The least value of {@link #moderate}, and the inverse of its greatest. */
    public static final double LEAST_MODERATE = 1e-20;

    private OptionChecks() {}

    /** A finite number above 0. */
    public static double positive(String option, String subject, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw InvalidInputException.outOfRange(option, subject, "a number above 0", value);
        }
        return value;
    }

    /** A number above 0 whose powers stay far from overflow and underflow. */
    public static double moderate(String option, String subject, String example, double value) {
        if (!(value >= LEAST_MODERATE && value <= 1 / LEAST_MODERATE)) {
            String rule = value > 0 ? "between 1e-20 and 1e20" : "above 0";
            throw InvalidInputException.outOfRange(option, subject, rule + ", such as " + example, value);
        }
        return value;
    }

    /** The share k of the estimated size that the second of three stages collects. */
    public static double fraction(double value) {
        if (!(value > 0 && value <= 1)) {
            throw InvalidInputException.outOfRange("fraction", "fraction", "above 0 and at most 1", value);
        }
        return value;
    }

    /** A number of resamples, from the least that this level needs up to the limit. */
    public static int resamples(long resamples, long least, Confidence confidence) {
        String option = "resamples";
        if (resamples > Limits.MAX_RESAMPLES) {
            throw new LimitExceededException(
                    option,
                    String.format(
                            Locale.ROOT,
                            "The number of resamples is limited to %,d, and %,d is more. Ask for fewer.",
                            Limits.MAX_RESAMPLES,
                            resamples));
        }
        if (resamples < least) {
            throw new InvalidInputException(
                    option,
                    "A confidence level of " + confidence + " needs at least " + least + " resamples, not " + resamples
                            + (least > Limits.MAX_RESAMPLES
                                    ? ". That is past the limit on resamples: lower the level."
                                    : ". Ask for more, or lower the level."));
        }
        return (int) resamples;
    }
}
