package org.robustseq.analysis.huber;

/** The words for {@link HuberOptions}. */
public final class HuberWording {
    public static final String COLUMNS_LABEL = "Columns";
    public static final String COLUMNS_HELP =
            "The measurements, each column on its own. Missing values are skipped and counted.";

    private HuberWording() {}
}
