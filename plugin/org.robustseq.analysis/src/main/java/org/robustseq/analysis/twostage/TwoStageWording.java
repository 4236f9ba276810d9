package org.robustseq.analysis.twostage;

/** The words for {@link TwoStageRuleOptions}. */
public final class TwoStageWording {
    public static final String SPREAD_LABEL = "Spread of the pilot";
    public static final String SPREAD_HELP = "How a plan of two stages measures the spread.";

    private TwoStageWording() {}
}
