package org.robustseq.analysis.regression;

/** The words for {@link RegressionColumns}. */
public final class RegressionWording {
    public static final String TARGET_LABEL = "Target";
    public static final String TARGET_HELP = "The numeric column to explain.";

    public static final String PREDICTORS_LABEL = "Predictors";
    public static final String PREDICTORS_HELP =
            "The numeric, text or true/false columns that explain the target. Rows with a missing value are skipped and counted.";

    private RegressionWording() {}
}
