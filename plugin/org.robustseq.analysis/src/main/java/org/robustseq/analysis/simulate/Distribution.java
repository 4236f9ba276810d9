package org.robustseq.analysis.simulate;

/** Where the simulated observations come from. */
public enum Distribution {
    /** The standard normal law. */
    NORMAL,
    /** The standard Cauchy law, which has no mean. */
    CAUCHY,
    /** The standard Laplace law, whose variance is 2. */
    LAPLACE,
    /** The standard normal law with a share of outliers. */
    CONTAMINATED,
    /** A skewed law of positive values, whose median is 1. */
    LOGNORMAL,
    /** A column of the input table, resampled. */
    COLUMN;

    /** The default where there is no input table. */
    public static final Distribution DEFAULT = NORMAL;
}
