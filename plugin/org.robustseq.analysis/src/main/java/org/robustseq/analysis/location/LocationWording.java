package org.robustseq.analysis.location;

/** The words for {@link LocationOptions}. */
public final class LocationWording {
    public static final String ESTIMATOR_LABEL = "Estimator";
    public static final String ESTIMATOR_HELP =
            "How the centre is estimated. Huber's estimate and Hodges-Lehmann resist outliers; the mean does not.";

    public static final String SCALE_LABEL = "Measure of spread";
    public static final String SCALE_HELP =
            "The unit of a value's distance from the centre. The MAD, or median absolute deviation, is scaled by 1.4826 to match a standard deviation.";

    public static final String KNOWN_SCALE_LABEL = "Known standard deviation";
    public static final String KNOWN_SCALE_HELP = "That of the good values or, on logarithms, of theirs.";

    public static final String CLIPPING_LABEL = "Set the clipping by";
    public static final String CLIPPING_HELP = "Whether you give the clipping distance or the share of outliers.";

    public static final String H_LABEL = "Clipping distance (h)";
    public static final String H_HELP =
            "A value more than h spreads from the centre counts as if it lay at that distance. A smaller h resists more outliers, and costs precision on clean data.";

    public static final String CONTAMINATION_LABEL = "Expected share of outliers";
    public static final String CONTAMINATION_HELP =
            "Sets the clipping distance that is best for this share, such as 0.05.";

    private LocationWording() {}
}
