package org.robustseq.analysis.mm;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.regression.RegressionFindings;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.regression.MMFit;
import org.robustseq.core.regression.SpreadTrend;
import org.robustseq.core.regression.Weighting;

/** What the user should know of an MM fit. */
final class MMFindings {
    private static final int MOST_ROWS_NAMED = 5;

    private MMFindings() {}

    static void warn(MMOutcome outcome, Warnings warnings, Execution execution) {
        MMFit fit = outcome.fit();
        if (!fit.hasConverged()) {
            warnings.add(Finding.caveat(
                    "the search for the fit did not converge",
                    "The search did not converge on one best fit, so another seed may give other coefficients. "
                            + "Use fewer predictors, merge rare levels, or add rows."));
        }
        if (fit.scale() == 0) {
            warnings.add(
                    Finding.caveat(
                            "the fit is exact for most rows, so there are no intervals",
                            "The fit is exact for " + Words.count(fit.rowCount() - outcome.setAside()) + " of "
                                    + Words.count(fit.rowCount(), "row")
                                    + ", so the scale is 0 and there are no standard errors or intervals. If the target is"
                                    + " coarsely rounded, record more digits, or use Wilcoxon R-Regression CI with a resolution."));
        } else if (!fit.hasIntervals()) {
            warnings.add(Finding.caveat(
                    "there are no intervals",
                    "The rows that the fit keeps do not show how precise the coefficients are, so there are no"
                            + " standard errors or intervals. Add rows, or use fewer predictors."));
        } else {
            RegressionFindings.warnOfLoneRows(fit.slopesOnOneRow(), outcome.fitted(), true, warnings);
            checkSpread(outcome, warnings);
            warnOfDecisiveRows(outcome, warnings, execution);
        }
    }

    private static void warnOfDecisiveRows(MMOutcome outcome, Warnings warnings, Execution execution) {
        List<Integer> decisive = outcome.fit().decisiveRows();
        if (decisive.isEmpty()) {
            return;
        }
        List<String> names = new ArrayList<>();
        outcome.fitted().input().forEachRow(execution, (row, cursor) -> {
            if (decisive.contains(cursor.index()) && names.size() < MOST_ROWS_NAMED) {
                names.add(row.name());
            }
        });
        warnings.add(Finding.caveat(
                "a single row decides a slope",
                "The fit follows " + Words.list(names) + (decisive.size() > names.size() ? ", among others," : "")
                        + " nearly alone: the other rows lie too far from it in the predictors to show an error there,"
                        + " and the intervals do not allow for one. Check the values, or add rows like it."));
    }

    private static void checkSpread(MMOutcome outcome, Warnings warnings) {
        RegressionInput input = outcome.fitted().input();
        double[] residuals = outcome.fit().residuals(input.data());
        for (int i = 0; i < outcome.precisions().length; i++) {
            residuals[i] *= Math.sqrt(outcome.precision(i));
        }
        SpreadTrend.find(outcome.fit(), input.data(), residuals)
                .ifPresent(trend -> warnings.add(RegressionFindings.unequalVariances(
                        trend, input.predictorNames(), remedy(outcome, trend.correlation() > 0))));
    }

    private static String remedy(MMOutcome outcome, boolean grows) {
        Weighting weighting = outcome.setup().options().weighting();
        if (outcome.setup().weights() != null) {
            return "Check the weights: each should be inverse to its row's variance.";
        }
        if (weighting == Weighting.NONE) {
            return grows && outcome.fitted().fittedSlopes().size() == 1
                    ? "Choose the weighting 1/x2 or 1/x, or a weight column."
                    : "Choose a weight column, with 1/variance for each row.";
        }
        return "The weighting " + weighting + " is too " + (grows ? "weak" : "strong")
                + ": choose another, or a weight column.";
    }

    /** The answer's sentences on the rows that do not count, each with a space before it. */
    static String onRowsLeftOut(MMOutcome outcome) {
        long aside = outcome.setAside();
        long weightless = outcome.weightless();
        return (weightless > 0 ? " Left out for a weight of 0: " + Words.count(weightless, "row") + "." : "")
                + (aside > 0 ? " Set aside as outliers: " + Words.count(aside, "row") + "." : "");
    }
}
