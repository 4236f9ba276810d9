package org.robustseq.analysis.threestage;

/** The words for {@link ThreeStageRuleOptions}. */
public final class ThreeStageWording {
    public static final String METHOD_LABEL = "Method";
    public static final String METHOD_HELP =
            "Where the critical point comes from, which with the spread sets the size.";

    public static final String CRITICAL_POINT_LABEL = "Critical point";
    public static final String CRITICAL_POINT_HELP =
            "Your own half-width in standard errors, such as one that Bootstrap Critical Point found.";

    private ThreeStageWording() {}
}
