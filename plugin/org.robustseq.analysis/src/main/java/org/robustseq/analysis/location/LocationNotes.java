package org.robustseq.analysis.location;

import java.util.Optional;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.location.Degeneracy;
import org.robustseq.core.location.LocationEstimate;

/** The words for a sample that gives no interval. */
public final class LocationNotes {
    /** What to say of a table that is split into groups and has no rows, and so no group to carry a Note. */
    public static final String NO_GROUPS = "The table has no rows, so there is no group to estimate.";

    private static final String CONSTANT = "All values are equal, so the MAD is zero: the estimate is the median "
            + "and has no interval. Record more digits, or collect more values.";

    private LocationNotes() {}

    /** A Note as a warning, which must say whose it is. */
    public static String about(Sample sample, String note) {
        return sample.group().prefix() + "Column " + Words.quote(sample.column().name()) + ": " + note;
    }

    /** Why this estimate has no interval, if it has none. No other scale or estimator helps a constant column. */
    public static Optional<String> of(LocationEstimate estimate) {
        return estimate.degeneracy()
                .map(cause -> cause == Degeneracy.ZERO_MAD && estimate.clippedCount() == 0 ? CONSTANT : of(cause));
    }

    /** Names the cause and the remedy, in full sentences. */
    public static String of(Degeneracy cause) {
        return switch (cause) {
            case NO_VALUES -> "There are no values to estimate from.";
            case ONE_VALUE -> "One value shows no spread, so there is no interval. Collect more.";
            case ZERO_MAD ->
                "The MAD is zero, as more than half of the values are equal, so the estimate is the median "
                        + "and has no interval. Record more digits, give a known scale, or use the estimator mean.";
            case ZERO_JOINT_SCALE ->
                "The joint scale is zero, as so many values are equal, so the estimate is the median "
                        + "and has no interval. Raise h, or use the scale mad or a known scale.";
            case ALL_CLIPPED ->
                "Every value is clipped, as none lies within h scales of the centre, so the estimate is the median "
                        + "and has no interval. Raise h, or give a larger scale.";
            case NO_SPREAD ->
                "All values are equal, so their precision is unknown and there is no interval. "
                        + "Record more digits, or collect more values.";
            case ONE_UNCLIPPED ->
                "All values but one are clipped, so there is no interval. Raise h, or give a larger scale.";
            case TOO_FEW_VALUES ->
                "There are too few values for a rank interval at this level. Collect more, or use the estimator huber.";
            case TIED_BATCHES ->
                "The batches differ so much in size that the interval rests on their own estimates, and those show "
                        + "no spread. Give the resolution, or measure more batches.";
            case MOSTLY_BEYOND_LIMIT ->
                "Half of the values or more lie beyond a limit, so there is no estimate. Measure them with a wider range.";
        };
    }
}
