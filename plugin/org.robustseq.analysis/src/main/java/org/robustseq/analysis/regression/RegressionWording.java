package org.robustseq.analysis.regression;

/** The words for {@link RegressionColumns}. */
public final class RegressionWording {
    public static final String TARGET_LABEL = "Target";
    public static final String TARGET_HELP = "The numeric column to explain.";

    public static final String PREDICTORS_LABEL = "Predictors";
    public static final String PREDICTORS_HELP =
            "The numeric, text or true/false columns that explain the target. Rows with a missing value are skipped and counted.";

    public static final String DATES_LABEL = "Dates as predictors";
    public static final String DATES_HELP = "Each gets a slope per day, as for a shelf life.";

    public static final String FACTORS_LABEL = "Predictors that are number codes";
    public static final String FACTORS_HELP =
            "Their numbers name levels, such as lots 1, 2 and 3, and are no quantities.";

    public static final String REFERENCE_LABEL = "Reference levels";
    public static final String REFERENCE_HELP =
            "The level that a predictor's other levels are compared with, as in lot=B; site=2.";

    private RegressionWording() {}
}
