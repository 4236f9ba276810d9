package org.robustseq.analysis.location;

import java.util.List;
import java.util.Objects;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.location.Degeneracy;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.LocationResult;

/** The words for a sample that gives no interval, or has readings beyond a limit. */
public final class LocationNotes {
    /** What to say of a table that is split into groups and has no rows, and so no group to carry a Note. */
    public static final String NO_GROUPS = "The table has no rows, so there is no group to estimate.";

    private static final String ZERO_MAD =
            "The MAD is zero, as more than half of the values are equal, so the estimate is the median and has no interval.";
    private static final String NO_SPREAD =
            "All values are equal, so their precision is unknown and there is no interval.";

    private static final String TIED_AVERAGES =
            "So many values are equal that the rank interval would have no length, so there is none.";

    private LocationNotes() {}

    /** Why a result has no interval. Where ties are the cause, it names the step that the values seem to have. */
    static Finding noInterval(Degeneracy cause, Sample sample, LocationResult result, Remedies remedies) {
        String ties = switch (cause) {
            case ZERO_MAD -> ZERO_MAD;
            case NO_SPREAD -> NO_SPREAD;
            case TIED_AVERAGES -> TIED_AVERAGES;
            default -> null;
        };
        return Finding.warning(
                cause.name(), ties == null ? of(cause) : ties + rounding(sample.values(), result, remedies));
    }

    /** The sentences that name the step of tied values and the remedy, with a space before them. */
    static String rounding(double[] values, LocationResult result, Remedies remedies) {
        double step = ReadingStep.of(values, result.size(), result.estimate());
        return " The values seem to be rounded to " + Words.number(step) + ". " + remedies.rounding();
    }

    /** Why the values of one group could not be computed with. */
    public static Finding unusable(InvalidInputException fault) {
        return Finding.warning(fault.reason(), Objects.requireNonNull(fault.getMessage()));
    }

    /** What to say of so many readings beyond a limit, given what to say where they matter. */
    public static List<Finding> ofLimits(LimitEffect effect, int count, Finding matters) {
        return switch (effect) {
            case NONE -> List.of();
            case HARMLESS ->
                List.of(Finding.remark(Words.count(count, "value") + (count == 1 ? " lies" : " lie")
                        + " beyond a limit. The result is exact: it is the same for any true value out there."));
            case MATTERS -> List.of(matters);
        };
    }

    /** Names the cause and the remedy, in full sentences. */
    public static String of(Degeneracy cause) {
        return switch (cause) {
            case NO_VALUES -> "There are no values to estimate from.";
            case ONE_VALUE -> "One value shows no spread, so there is no interval. Collect more.";
            case ZERO_MAD -> ZERO_MAD + " Record more digits, give a known scale, or use the estimator mean.";
            case ZERO_JOINT_SCALE ->
                "The joint scale is zero, as so many values are equal, so the estimate is the median "
                        + "and has no interval. Raise h, or use the scale mad or a known scale.";
            case ALL_CLIPPED ->
                "Every value is clipped, as none lies within h scales of the centre, so the estimate is the median "
                        + "and has no interval. Raise h, or give a larger scale.";
            case NO_SPREAD -> NO_SPREAD + " Record more digits, or collect more values.";
            case TIED_AVERAGES -> TIED_AVERAGES + " Record more digits.";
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
