package org.robustseq.analysis.location;

/** The words for {@link ResamplingOptions}. */
public final class ResamplingWording {
    public static final String RESAMPLES_LABEL = "Resamples";
    public static final String RESAMPLES_HELP =
            "How often a bootstrap resamples the data. Four times as many halve its random error.";

    private ResamplingWording() {}
}
