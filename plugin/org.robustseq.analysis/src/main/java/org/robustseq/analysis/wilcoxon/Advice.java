package org.robustseq.analysis.wilcoxon;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.RegressionFindings;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Interval;
import org.robustseq.core.regression.RankDirection;
import org.robustseq.core.regression.RankInterval;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.WilcoxonFit;

/** Says which of a slope's two intervals to use, and warns where they are not to be trusted. */
final class Advice {
    /** Omelka's limit, with room for the rounding error of a design whose kurtosis is exactly 3. */
    private static final double MOST_KURTOSIS = 3 + 1e-9;

    private static final String TIES = "ties among the residuals make the margins untrustworthy";

    private Advice() {}

    /** The cell of the Advice column. */
    static String onInterval(WilcoxonOutcome outcome, CoefficientRow slope, RankInterval rank) {
        WilcoxonFit fit = outcome.fit();
        if (rank.interval().isMissing() && fit.slopesOnLoneRows().contains(slope.slope())) {
            return "Neither interval: the slope rests on a single row.";
        }
        if (fit.isOverfitted()) {
            return "Neither interval: there are too few rows for so many slopes, or the target is rounded.";
        }
        if (fit.isExact()) {
            return "Neither interval: the fit is exact.";
        }
        if (fit.looksDuplicated()) {
            return "Neither interval: many rows are duplicates.";
        }
        if (fit.looksRounded()) {
            return "Neither interval: the target looks rounded. Set the resolution to " + step(fit) + ".";
        }
        return outcome.unequalVariances()
                ? "Lower Bound and Upper Bound: they allow for unequal variances, and the rank interval does not."
                : betweenTheTwo(fit, rank);
    }

    private static String betweenTheTwo(WilcoxonFit fit, RankInterval rank) {
        if (isPoint(rank.interval())) {
            return "Wald interval (type I): ties leave the rank interval no width.";
        }
        if (Double.isNaN(fit.tau())) {
            return "Rank interval (type II): there is no Wald interval.";
        }
        if (isUnbounded(rank.interval())) {
            return "Wald interval (type I): the rank interval is unbounded.";
        }
        if (rank.kurtosis() > MOST_KURTOSIS) {
            return "Wald interval (type I): the kurtosis is above 3.";
        }
        return switch (fit.residualShape()) {
            case REGULAR -> "Rank interval (type II): the kurtosis is at most 3, and the residuals look symmetric.";
            case SKEWED -> "Wald interval (type I): the residuals look skewed.";
            case HEAVY_TAILED -> "Wald interval (type I): the residuals have very heavy tails.";
        };
    }

    static void warn(WilcoxonOutcome outcome, WilcoxonOptions options, Warnings warnings) {
        WilcoxonFit fit = outcome.fit();
        boolean withheld = options.unequalVariances() || options.interval() == RegressionInterval.CORRECTED;
        RegressionFindings.warnOfLoneRows(fit.slopesOnLoneRows(), outcome.fitted(), withheld, warnings);
        if (fit.isOverfitted()) {
            String note = "With only " + Words.count(fit.design().rowCount(), "row") + " for "
                    + Words.count(fit.design().size(), "slope") + ", the fit itself ties so many residuals that "
                    + (fit.isExact()
                            ? "it looks exact, and standard errors are missing"
                            : "the target looks rounded, and the intervals and p-values cannot be trusted")
                    + ". Add rows, or choose fewer predictors. If the target was rounded, set the resolution to its "
                    + "step.";
            warnings.add(fit.looksRounded() ? Finding.caveat(TIES, note) : Finding.warning(note, note));
            return;
        }
        if (fit.isExact()) {
            warnings.add("The fit is exact: in all but a few rows the target is constant or a linear function of the "
                    + "predictors. Standard errors would be zero, and are missing; the rank bounds say nothing of "
                    + "precision. If the target was rounded, set the resolution to its step.");
            return;
        }
        if (fit.looksRounded()) {
            warnings.add(Finding.caveat(TIES, onTies(outcome, options.resolution())));
        }
        if (options.unequalVariances()) {
            UnequalVarianceWarnings.add(outcome, warnings);
        } else {
            warnOfIntervals(outcome, options.direction(), warnings);
        }
    }

    private static String onTies(WilcoxonOutcome outcome, @Nullable Double resolution) {
        WilcoxonFit fit = outcome.fit();
        if (fit.looksDuplicated()) {
            return "Duplicate rows tie so many residuals that the intervals and p-values cannot be trusted. Remove the "
                    + "copies or, if each is a reading of its own, give the step of the readings as the resolution.";
        }
        return "The target " + Words.quote(outcome.fitted().input().target().name())
                + " looks rounded, to steps of " + step(fit) + ", or many rows fit exactly. "
                + (resolution == null
                        ? "So many residuals are tied that"
                        : "A resolution of " + Words.number(resolution) + " is too fine for that, so")
                + " the intervals and p-values cannot be trusted. Set the resolution to " + step(fit)
                + " to undo the rounding.";
    }

    private static void warnOfIntervals(WilcoxonOutcome outcome, RankDirection direction, Warnings warnings) {
        WilcoxonFit fit = outcome.fit();
        List<String> points = labels(outcome, Advice::isPoint);
        if (!fit.looksRounded() && !points.isEmpty()) {
            warnings.add("Tied residuals leave no width to the rank interval of " + Words.quotedList(points)
                    + ". Use the Wald interval, or if the target was rounded, set the resolution to its step.");
        }
        if (Double.isNaN(fit.tau())) {
            warnings.add(
                    "No two residuals are close enough to estimate tau, so standard errors are missing. Add rows.");
        }
        List<String> unbounded = labels(outcome, Advice::isUnbounded);
        if (!unbounded.isEmpty()) {
            boolean correlated = direction == RankDirection.RAW && fit.design().size() > 1;
            warnings.add("The rank interval is unbounded for " + Words.quotedList(unbounded) + ". "
                    + (correlated ? "Choose the adjusted direction, or use" : "Add rows, or use")
                    + " the Wald interval.");
        }
    }

    private static List<String> labels(WilcoxonOutcome outcome, Predicate<Interval> test) {
        return outcome.rows().stream()
                .filter(row -> test.test(row.rank().interval()))
                .map(row -> row.coefficient().label())
                .toList();
    }

    private static boolean isPoint(Interval interval) {
        return interval.halfWidth() == 0;
    }

    private static boolean isUnbounded(Interval interval) {
        return Double.isInfinite(interval.halfWidth());
    }

    private static String step(WilcoxonFit fit) {
        return Words.number(fit.roundingStep());
    }
}
