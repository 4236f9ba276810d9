package org.robustseq.analysis.wilcoxon;

import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.regression.Prediction;
import org.robustseq.analysis.regression.RegressionTables;

/** The tables of Wilcoxon R-Regression CI. */
public final class WilcoxonTables {
    /** The coefficients, with both intervals. */
    public static final TableDefinition<WilcoxonOutcome.Row> COEFFICIENTS = RegressionTables.coefficients(
                    WilcoxonOutcome.Row::coefficient)
            .number(
                    "Rank Lower Bound",
                    "The lower end of a slope's rank interval (type II), which may be infinite. Lower Bound is that of the Wald interval (type I), or of the one for unequal variances.",
                    row -> row.rank().interval().lower())
            .number(
                    "Rank Upper Bound",
                    "The upper end of a slope's rank interval, which may be infinite.",
                    row -> row.rank().interval().upper())
            .number(
                    "Kurtosis",
                    "The kurtosis of the rank interval's direction: 1 for two equal groups, 3 for a normal predictor.",
                    row -> row.rank().kurtosis())
            .number(
                    "Variance Ratio",
                    "(Kurtosis + 3) / 4: how much more the rank interval's length varies than the Wald interval's.",
                    row -> row.rank().varianceRatio())
            .text("Advice", "Which of the two intervals to use, and why.", WilcoxonOutcome.Row::advice);

    /** The fit as a whole. */
    public static final TableDefinition<WilcoxonOutcome> FIT = RegressionTables.fit(WilcoxonOutcome::fitted)
            .number(
                    "Dispersion",
                    "The rank dispersion of the residuals, which the slopes minimise.",
                    outcome -> outcome.fit().dispersion())
            .number(
                    "Tau",
                    "The scale of the errors, in the place of their standard deviation; missing where the fit is exact.",
                    outcome -> outcome.fit().tau())
            .number(
                    "Drop F",
                    "The F statistic of the drop in dispersion, against all slopes being 0. It assumes equal variances.",
                    outcome -> outcome.fit().dropStatistic())
            .pValue(
                    "P>F",
                    "The p-value of that drop test.",
                    outcome -> outcome.fit().dropPValue())
            .number(
                    "Robust R-Squared",
                    "The share of the dispersion that the predictors explain, from 0 to 1.",
                    outcome -> outcome.fit().robustRSquared());

    /** The input with its predictions. */
    public static final TableDefinition<Prediction> ROWS = RegressionTables.rows(prediction -> prediction);

    private WilcoxonTables() {}
}
