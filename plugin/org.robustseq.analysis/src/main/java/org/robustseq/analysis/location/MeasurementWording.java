package org.robustseq.analysis.location;

/** The words for {@link MeasurementOptions}. */
public final class MeasurementWording {
    public static final String RESOLUTION_LABEL = "Readings are rounded to";
    public static final String RESOLUTION_HELP =
            "The instrument's resolution, such as 0.1. Give it where many readings are equal.";

    public static final String BATCH_LABEL = "Batch column";
    public static final String BATCH_HELP =
            "Tells which rows share a day, run or operator. The interval then allows for the differences between batches.";

    public static final String LOG_LABEL = "Work on logarithms";
    public static final String LOG_HELP =
            "For positive values with a long upper tail, such as concentrations. Results come back in the column's unit.";

    public static final String INTERVAL_LABEL = "Interval";
    public static final String INTERVAL_HELP =
            "Corrected suits independent readings, and serial those that resemble their neighbours in time. Asymptotic needs many symmetric ones.";

    private MeasurementWording() {}
}
