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

    private LawWording() {}
}
