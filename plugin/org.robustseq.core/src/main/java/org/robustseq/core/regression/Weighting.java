package org.robustseq.core.regression;

/**
 * How the precision of a calibration line's readings falls with its one predictor x.
 *
 * @since 1.1
 */
public enum Weighting {
    /** All readings are equally precise. */
    NONE,
    /** The variance grows as x, as that of counts does. */
    INVERSE_X,
    /** The standard deviation grows as x: a constant relative error. */
    INVERSE_X_SQUARED;

    /** The default. */
    public static final Weighting DEFAULT = NONE;

    /** The weight of a reading at x: 1, 1/x or 1/x². */
    public double weight(double x) {
        return 1 / variance(x)[0];
    }

    /** Returns {@code none}, {@code 1/x} or {@code 1/x2}. */
    @Override
    public String toString() {
        return switch (this) {
            case NONE -> "none";
            case INVERSE_X -> "1/x";
            case INVERSE_X_SQUARED -> "1/x2";
        };
    }

    /** The variance at x + u, over that of weight 1, as the coefficients of 1, u and u². */
    double[] variance(double x) {
        return switch (this) {
            case NONE -> new double[] {1, 0, 0};
            case INVERSE_X -> new double[] {x, 1, 0};
            case INVERSE_X_SQUARED -> new double[] {x * x, 2 * x, 1};
        };
    }
}
