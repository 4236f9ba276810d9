package org.robustseq.analysis.plan;

/** The words for the options of a plan's sizes. */
public final class SizingWording {
    public static final String PILOT_LABEL = "Pilot size";
    public static final String PILOT_HELP = "How many observations are collected first, to estimate the spread.";

    public static final String PILOT_RULE_LABEL = "Raise the pilot";
    public static final String PILOT_RULE_HELP = "Can enlarge the pilot where the final size will be large.";

    public static final String MIN_SD_LABEL = "Smallest standard deviation";
    public static final String MIN_SD_HELP =
            "A value that the standard deviation is sure to exceed. The pilot grows to the size that it calls for.";

    public static final String GAMMA_LABEL = "Pilot growth exponent";
    public static final String GAMMA_HELP =
            "The smaller this gamma, the faster the pilot grows as the precision gets finer. The result depends on the unit of measure.";

    public static final String BUDGET_LABEL = "Limit on observations";
    public static final String BUDGET_HELP =
            "The most that you can afford for each group, the pilot included. A plan that reaches it ends with the status BUDGET.";

    public static final String FRACTION_LABEL = "Share collected by stage 2";
    public static final String FRACTION_HELP =
            "The share of the estimated size that the second stage reaches. A small one guards against a pilot that overstates the spread.";

    private SizingWording() {}
}
