package org.robustseq.analysis.sequential;

/** The words for {@link SequentialRuleOptions}. */
public final class SequentialWording {
    public static final String RULE_LABEL = "Stopping rule";
    public static final String RULE_HELP = "When a plan of one observation at a time stops.";

    private SequentialWording() {}
}
