package org.robustseq.analysis.wilcoxon;

/** The words for {@link WilcoxonOptions}. */
public final class WilcoxonWording {
    public static final String RESAMPLES_LABEL = "Refits";
    public static final String RESAMPLES_HELP =
            "How often the rows are resampled and fitted, for unequal variances with several slopes.";

    public static final String DIRECTION_LABEL = "Rank interval along";
    public static final String DIRECTION_HELP =
            "Whether a slope's rank interval allows for the other predictors. The slopes and their Wald intervals do not change.";

    private WilcoxonWording() {}
}
