package org.robustseq.analysis.location;

/** The words for the options of choosing a sample. */
public final class SampleWording {
    public static final String COLUMN_LABEL = "Column";
    public static final String COLUMN_HELP = "The measurements. Missing values are skipped and counted.";

    private SampleWording() {}
}
