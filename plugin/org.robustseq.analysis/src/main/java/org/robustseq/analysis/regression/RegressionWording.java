package org.robustseq.analysis.regression;

import org.robustseq.analysis.location.MeasurementWording;

/** The words for the options that regressions share. */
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
    public static final String REFERENCE_PLACEHOLDER = "The first of each. For example: lot=B; site=2";

    public static final String UNEQUAL_VARIANCES_LABEL = "Unequal variances";
    public static final String UNEQUAL_VARIANCES_HELP =
            "For errors that grow or shrink with a predictor, as along a calibration line. The intervals then need about 18 rows.";

    public static final String INTERVAL_LABEL = "Allowance for few rows";
    public static final String INTERVAL_HELP =
            "Corrected allows for few rows. Asymptotic gives the numbers of version 1.0, which nodes saved with it keep.";

    public static final String RESOLUTION_LABEL = MeasurementWording.RESOLUTION_LABEL;
    public static final String RESOLUTION_HELP =
            "The step of the target, such as 0.5. Seeded noise of that width breaks the ties that make intervals too short.";

    private RegressionWording() {}
}
