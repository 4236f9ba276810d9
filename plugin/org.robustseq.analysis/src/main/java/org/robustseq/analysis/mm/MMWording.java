package org.robustseq.analysis.mm;

/** The words for {@link MMOptions}. */
public final class MMWording {
    public static final String WEIGHTING_LABEL = "Weighting";
    public static final String WEIGHTING_HELP = "For a calibration line whose readings scatter more at higher x.";

    public static final String WEIGHTS_LABEL = "Weight column";
    public static final String WEIGHTS_HELP =
            "Each row's precision, such as 1/variance. Rows of weight 0 are left out.";

    public static final String NO_INTERCEPT_LABEL = "Line through the origin";
    public static final String NO_INTERCEPT_HELP = "Fit no intercept. Take it only if the target must be 0 at x = 0.";

    public static final String INVERSE_LABEL = "Find x from new readings";
    public static final String INVERSE_HELP =
            "Calibration: the new rows hold readings of the target, and each gets its x, with an interval.";

    private MMWording() {}
}
