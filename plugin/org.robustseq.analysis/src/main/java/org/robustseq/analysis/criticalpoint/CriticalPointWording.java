package org.robustseq.analysis.criticalpoint;

/** The words for {@link CriticalPointOptions}. */
public final class CriticalPointWording {
    public static final String METHOD_LABEL = "Method";
    public static final String METHOD_HELP =
            "The method of the answer and of the flow variable. The table has them all.";

    private CriticalPointWording() {}
}
