package org.robustseq.analysis.regression;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.regression.FarRows;
import org.robustseq.core.regression.RegressionChecks;
import org.robustseq.core.regression.SpreadTrend;

/** The words for what the checks of a regression find. */
public final class RegressionFindings {
    private static final String UNEQUAL = "the variances look unequal";
    private static final String ALLOW = "Choose the option for unequal variances, or MM Regression with weights.";
    private static final int MOST_ROWS_NAMED = 8;

    private RegressionFindings() {}

    /** A spread that changes with a predictor. The remedy is a full sentence. */
    public static Finding unequalVariances(SpreadTrend trend, List<String> labels, String remedy) {
        return Finding.caveat(
                UNEQUAL,
                "The variances look unequal: the residuals spread " + (trend.correlation() > 0 ? "more" : "less")
                        + " where " + Words.quote(labels.get(trend.predictor())) + " is higher (rank correlation "
                        + Words.number(trend.correlation(), 2) + "), so the intervals may be far too short. " + remedy);
    }

    /** Adds what the checks of a p-point or Wilcoxon fit have found. Far rows take a scan, for their names. */
    public static void warn(RegressionChecks checks, FittedRegression fitted, Warnings warnings, Execution execution) {
        checks.farRows().ifPresent(far -> warnings.add(farRows(far, fitted, execution)));
        checks.spreadTrend()
                .ifPresent(trend ->
                        warnings.add(unequalVariances(trend, fitted.input().predictorNames(), ALLOW)));
        checks.widening()
                .ifPresent(ratio -> warnings.add(Finding.caveat(
                        UNEQUAL,
                        "The variances look unequal: allowing for that makes the slope's interval "
                                + Words.number(ratio, 2) + " times as long. " + ALLOW)));
    }

    private static Finding farRows(FarRows far, FittedRegression fitted, Execution execution) {
        List<String> names = new ArrayList<>();
        long[] count = {0};
        fitted.input().forEachRow(execution, (row, cursor) -> {
            if (far.includes(cursor.block(), cursor.index()) && count[0]++ < MOST_ROWS_NAMED) {
                names.add(row.name());
            }
        });
        if (count[0] > names.size()) {
            names.add(Words.count(count[0] - names.size()) + " more");
        }
        CoefficientRow slope = fitted.coefficients().get(far.predictor());
        double with = slope.coefficient().estimate();
        double gap = Math.abs(with - far.slopeOfOthers());
        String them = count[0] == 1 ? "it" : "them";
        return Finding.caveat(
                "rows far out in the predictors decide a slope",
                Words.count(count[0], "row") + (count[0] == 1 ? " lies" : " lie") + " far out in the predictors: "
                        + Words.list(names) + ". The slope of " + Words.quote(slope.label()) + " is "
                        + Words.within(with, gap) + " with " + them + ", and " + Words.within(far.slopeOfOthers(), gap)
                        + " without. Check " + them + ", or use MM Regression, which resists such rows.");
    }

    /**
     * Warns of the slopes that rest on a row of leverage 1, if there are any.
     *
     * @param withheld whether they have no intervals, or those of version 1.0
     */
    public static void warnOfLoneRows(
            List<Integer> slopes, FittedRegression fitted, boolean withheld, Warnings warnings) {
        if (slopes.isEmpty()) {
            return;
        }
        String seen = (slopes.size() == 1 ? "The slope of " : "Each slope of ")
                + Words.quotedList(slopes.stream()
                        .map(fitted.input().predictorNames()::get)
                        .toList())
                + " rests on a single row, such as the only row of a level. Nothing shows how far that row is off, so ";
        String remedy = "Add rows like it, or merge its level with another.";
        warnings.add(
                withheld
                        ? Finding.caveat(
                                "a slope that rests on one row has no interval",
                                seen + "it gets no interval. " + remedy)
                        : Finding.caveat(
                                "a slope rests on one row",
                                seen + "its interval and p-value cannot be trusted. " + remedy
                                        + " The corrected interval leaves them out."));
    }
}
