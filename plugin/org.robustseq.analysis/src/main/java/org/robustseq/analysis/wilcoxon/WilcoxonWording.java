package org.robustseq.analysis.wilcoxon;

/** The words for {@link WilcoxonOptions}. */
public final class WilcoxonWording {
    public static final String RESOLUTION_LABEL = "Readings are rounded to";
    public static final String RESOLUTION_HELP =
            "The step of the target, such as 0.5. Seeded noise of that width breaks the ties that make intervals too short.";

    public static final String DIRECTION_LABEL = "Rank interval along";
    public static final String DIRECTION_HELP =
            "Whether a slope's rank interval allows for the other predictors. The slopes and their Wald intervals do not change.";

    private WilcoxonWording() {}
}
