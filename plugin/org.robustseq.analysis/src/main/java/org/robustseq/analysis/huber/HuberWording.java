package org.robustseq.analysis.huber;

/** The words for {@link HuberOptions}. */
public final class HuberWording {
    public static final String COLUMNS_LABEL = "Columns";
    public static final String COLUMNS_HELP =
            "The measurements, each column on its own. Missing values are skipped and counted.";

    public static final String TEXT_COLUMNS_LABEL = "Text columns with limits";
    public static final String TEXT_COLUMNS_HELP =
            "Measurements that are text because some lie beyond a limit of the instrument.";

    private HuberWording() {}
}
