package org.robustseq.analysis.wilcoxon;

import java.util.Arrays;
import java.util.List;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.text.Words;

/** Warns where the rows are too few for the intervals that allow for unequal variances. */
final class UnequalVarianceWarnings {
    /** The rows of a level alone show its variance, and fewer than these show too little of it. */
    private static final int LEAST_ROWS_OF_LEVEL = 5;

    private UnequalVarianceWarnings() {}

    static void add(WilcoxonOutcome outcome, Warnings warnings) {
        List<String> open = outcome.fitted().fittedSlopes().stream()
                .filter(row -> !outcome.fit().slopesOnLoneRows().contains(row.slope())
                        && !Double.isFinite(row.coefficient().standardError()))
                .map(CoefficientRow::label)
                .toList();
        if (!open.isEmpty()) {
            warnings.add(
                    "Under unequal variances, the interval of " + Words.quotedList(open)
                            + " is unbounded or, through ties, missing. Add rows, above all at the ends of the predictor's range.");
        }
        RegressionInput input = outcome.fitted().input();
        List<String> thin = input.terms().stream()
                .filter(term -> Arrays.stream(term.rowsByLevel(input.data()))
                        .anyMatch(rows -> rows > 1 && rows < LEAST_ROWS_OF_LEVEL))
                .map(term -> term.column().name())
                .toList();
        if (!thin.isEmpty()) {
            warnings.add(Finding.caveat(
                    "a level has too few rows to show its variance",
                    "A level of " + Words.quotedList(thin) + " has fewer than " + LEAST_ROWS_OF_LEVEL
                            + " rows, so under "
                            + "unequal variances its intervals may be far too short. Add rows, or merge levels."));
        }
    }
}
