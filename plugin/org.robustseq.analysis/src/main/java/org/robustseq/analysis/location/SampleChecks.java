package org.robustseq.analysis.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.location.Degeneracy;
import org.robustseq.core.location.LocationEstimate;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.OrderCheck;
import org.robustseq.core.location.Readings;

/**
 * What is wrong with a sample for the interval at hand, each with its remedy. A silent check proves nothing, so none
 * reports that an assumption holds.
 */
public record SampleChecks(LocationProcedure procedure, Remedies remedies) {
    /** Equal readings that went through arithmetic, such as gross less tare, differ by about this share or less. */
    private static final double ROUNDING_ERROR = 1e-13;

    /** Values with fewer possible orders may be sorted by chance. Eight distinct values have more. */
    private static final double MANY_ORDERS = 2e4;

    /** The same for one of many groups, which give chance many tries. Ten distinct values have more. */
    private static final double MANY_ORDERS_IN_GROUP = 2e6;

    private static final String SKEWED = "the values are skewed";
    private static final String ORDER = "the values depend on their order";

    private static final Finding SORTED = Finding.caveat(
            "the values are sorted",
            "The values are sorted, which is hardly the order of collection, so the result cannot be trusted. "
                    + "Restore that order, or name an order column that gives it.");
    private static final Finding EQUAL = Finding.caveat(
            "the interval rests on equal values",
            "The values that are not clipped are all equal, so the interval's width follows from h and the scale, "
                    + "and may be far too small. Record more digits, or raise h or the scale.");
    private static final Finding NEARLY_EQUAL = Finding.caveat(
            "the interval rests on the last digits",
            "The values that are not clipped agree to 13 digits. If they differ only by rounding error, the interval "
                    + "is far too narrow: round them to the digits that were measured.");

    /** The findings on a result from the first of the readings: why it has no interval, or why to doubt it. */
    public List<Finding> of(Sample sample, Readings readings, LocationResult result) {
        Optional<Degeneracy> cause = result.degeneracy();
        if (cause.isPresent()) {
            return List.of(LocationNotes.noInterval(cause.get(), sample, result, remedies));
        }
        Readings used = readings.size() == result.size() ? readings : readings.first(result.size());
        List<Finding> findings = new ArrayList<>(0);
        ties(sample.values(), result).ifPresent(findings::add);
        procedure
                .checkOrder(used)
                .filter(OrderCheck::fires)
                .map(check -> order(check, used))
                .ifPresent(findings::add);
        if (isSkewed(sample.values(), result)) {
            findings.add(skew(sample.values(), used, result));
        }
        return findings;
    }

    /** Whether one of the findings is a drift or a serial dependence. */
    public static boolean doubtOrder(List<Finding> findings) {
        return findings.stream().anyMatch(finding -> finding.kind().equals(ORDER));
    }

    /** Notices values that only rise or only fall. Their first rows show too little spread and a wrong centre. */
    public static List<Finding> sorted(Group group, double[] values) {
        boolean rises = false;
        boolean falls = false;
        double orders = 1; // n! over the factorials of the ties
        int ties = 1;
        for (int i = 1; i < values.length && !(rises && falls); i++) {
            rises |= values[i] > values[i - 1];
            falls |= values[i] < values[i - 1];
            ties = values[i] == values[i - 1] ? ties + 1 : 1;
            orders *= (i + 1.0) / ties;
        }
        // One odd value before or after a long constant run is no sign of sorting, however long the run.
        double many = Math.max(group.equals(Group.ALL) ? MANY_ORDERS : MANY_ORDERS_IN_GROUP, values.length);
        return rises != falls && orders > many ? List.of(SORTED) : List.of();
    }

    /** Notices an interval that rests on ties: σ̂ is positive, but the values that count in full show no spread. */
    private Optional<Finding> ties(double[] values, LocationResult result) {
        if (procedure.resolution() > 0 || result.size() - result.fit().clippedCount() < 2) {
            return Optional.empty();
        }
        if (result.fit().hasCoarseTies()) {
            return Optional.of(Finding.caveat(
                    "ties may spoil the rank interval",
                    "The values have so many ties that the rank interval may cover less than it promises."
                            + LocationNotes.rounding(values, result, remedies)));
        }
        double tolerance = ROUNDING_ERROR * Math.abs(result.estimate());
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < result.size() && greatest - least <= tolerance; i++) {
            if (!result.isClipped(values[i])) {
                least = Math.min(least, values[i]);
                greatest = Math.max(greatest, values[i]);
            }
        }
        return greatest - least <= tolerance ? Optional.of(least == greatest ? EQUAL : NEARLY_EQUAL) : Optional.empty();
    }

    private Finding order(OrderCheck check, Readings readings) {
        String seen = check.showsDrift()
                ? "The values " + (check.rises() ? "rise" : "fall") + " over the order of collection"
                : "Values that follow each other are alike";
        return Finding.caveat(
                ORDER,
                seen + ", so the interval may be too narrow. Look at the order plot. If they wander around one level, "
                        + (readings.beyondLimitCount() > 0 ? "measure the values beyond a limit again, and " : "")
                        + remedies.dependence() + "; a lasting drift has no centre to estimate.");
    }

    /** A large sample is judged by evenly spaced values, as all of them would show a skew that does no harm. */
    private boolean isSkewed(double[] values, LocationResult result) {
        if (result.size() <= OrderCheck.MOST_SIZE) {
            return result.isSkewed();
        }
        double[] spaced = new double[OrderCheck.MOST_SIZE];
        Arrays.setAll(spaced, i -> values[(int) ((long) i * result.size() / spaced.length)]);
        return LocationProcedure.withDefaults()
                .withEstimator(procedure.estimator())
                .withLogarithms(procedure.usesLogarithms())
                .estimate(spaced)
                .isSkewed();
    }

    private Finding skew(double[] values, Readings readings, LocationResult result) {
        LocationEstimate fit = result.fit();
        String clipped = Words.count(fit.clippedAbove()) + " are clipped above and " + Words.count(fit.clippedBelow())
                + " below.";
        if (readings.beyondLimitCount() > 0) {
            // Such values have no known mean, and the limit itself may have cut off the other tail.
            return Finding.caveat(
                    SKEWED,
                    "With those beyond a limit taken at it, the values are skewed: " + clipped
                            + " The estimate is neither their mean nor their median. Measure those values again "
                            + "with a wider range.");
        }

        double offset = 0; // of the mean from the estimate, which neither overflows nor loses digits
        double share = 1.0 / result.size();
        double centre = result.estimate();
        boolean positive = true;
        for (int i = 0; i < result.size(); i++) {
            offset += share * values[i] - share * centre;
            positive &= values[i] > 0;
        }
        double margin = result.interval().halfWidth();

        boolean logarithmsHelp = positive && fit.clippedAbove() > fit.clippedBelow() && !procedure.usesLogarithms();
        return Finding.caveat(
                SKEWED,
                "The values are skewed, or have outliers on one side: " + clipped + " The estimate is "
                        + "neither their mean, " + Words.within(centre + offset, margin) + ", nor their median, "
                        + Words.within(readings.median(), margin) + ". "
                        + (logarithmsHelp
                                ? "Work on logarithms for a typical value, or use the estimator mean for a total."
                                : "Use the estimator mean if those values belong in the result."));
    }
}
