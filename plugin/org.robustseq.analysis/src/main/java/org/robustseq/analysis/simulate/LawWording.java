package org.robustseq.analysis.simulate;

/** The words for {@link LawOptions}. */
public final class LawWording {
    public static final String DISTRIBUTION_LABEL = "Distribution";
    public static final String DISTRIBUTION_HELP =
            "What the observations are drawn from: a named law, or a column of earlier measurements.";

    public static final String OUTLIER_SHARE_LABEL = "Share of outliers";
    public static final String OUTLIER_SHARE_HELP =
            "The share of the contaminated law's observations that are outliers.";

    public static final String OUTLIER_SD_LABEL = "Spread of the outliers";
    public static final String OUTLIER_SD_HELP = "Their standard deviation, where that of the others is 1.";

    public static final String LOG_SD_LABEL = "Spread of the logarithms";
    public static final String LOG_SD_HELP = "The lognormal law's skew: 0.5 is moderate, and 1 strong.";

    public static final String AUTOCORRELATION_LABEL = "Autocorrelation";
    public static final String AUTOCORRELATION_HELP =
            "How much each drawn value resembles the one before, such as 0.6.";

    public static final String ROUNDING_LABEL = "Round the drawn values to";
    public static final String ROUNDING_HELP = "A step that the plan is not told of, to see what ignoring it costs.";

    private LawWording() {}
}
