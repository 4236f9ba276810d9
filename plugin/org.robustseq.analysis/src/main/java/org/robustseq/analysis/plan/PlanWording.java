package org.robustseq.analysis.plan;

/** The words for {@link PlanOptions}. */
public final class PlanWording {
    public static final String HALF_WIDTH_LABEL = "Precision wanted (±)";
    public static final String HALF_WIDTH_HELP =
            "The interval is to be the estimate ± this half-width. Half of it takes about four times the observations.";

    public static final String PRECISION_REQUEST = "Enter how precise the result must be, such as 0.5.";
    public static final String HALF_WIDTH_UNIT_LABEL = "Precision in";
    public static final String HALF_WIDTH_UNIT_HELP = "The column's unit, or percent of the estimate.";

    public static final String SURPLUS_LABEL = "Use surplus rows";
    public static final String SURPLUS_HELP =
            "Lets a finished plan estimate from all rows, also those beyond its final size.";

    private PlanWording() {}
}
