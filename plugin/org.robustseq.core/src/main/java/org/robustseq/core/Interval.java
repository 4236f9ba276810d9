package org.robustseq.core;

/** A closed interval. Both bounds are NaN where there is none; an unbounded side is infinite. */
public record Interval(double lower, double upper) {
    /** No interval. */
    public static final Interval MISSING = new Interval(Double.NaN, Double.NaN);

    /** Returns centre ± halfWidth, which is missing if either is NaN. */
    public static Interval around(double centre, double halfWidth) {
        return new Interval(centre - halfWidth, centre + halfWidth);
    }

    /** Whether there is no interval. */
    public boolean isMissing() {
        return Double.isNaN(lower) || Double.isNaN(upper);
    }

    /** Half the interval's length. */
    public double halfWidth() {
        return upper / 2 - lower / 2;
    }

    /**
     * The shortest interval that holds this one and the other; missing if either is.
     *
     * @since 1.1
     */
    public Interval span(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Whether the value lies inside; never true of a missing interval. */
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
