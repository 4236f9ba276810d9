package org.robustseq.analysis.regressionplanner;

/** The words for {@link RegressionPlannerOptions}. */
public final class RegressionPlannerWording {
    public static final String RADIUS_LABEL = "Precision wanted (± radius)";
    public static final String RADIUS_HELP =
            "The most that the fitted values may be off, as a root mean square over the rows, in the target's unit.";

    public static final String METHOD_LABEL = "Method";
    public static final String METHOD_HELP = "The fit, and where its critical point comes from.";

    private RegressionPlannerWording() {}
}
