package org.robustseq.analysis.regression;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.core.regression.Coefficient;
import org.robustseq.core.regression.RegressionInterval;

/** The columns that the tables of all regressions start with. A method appends its own. */
public final class RegressionTables {
    /** What the Note of a fit table holds. */
    public static final String NOTE_MEANING = "What casts doubt on the intervals, with the remedy.";

    private RegressionTables() {}

    /** The start of the coefficients table. */
    public static <R> TableDefinition<R> coefficients(Function<R, CoefficientRow> row) {
        Function<R, Coefficient> of = row.andThen(CoefficientRow::coefficient);
        return TableDefinition.<R>named("coefficients", "A row for each slope, and then the intercept.")
                .text(
                        "Variable",
                        "The predictor, or column=level for a level's difference from the first level.",
                        r -> row.apply(r).label())
                .number(
                        "Coeff.",
                        "The estimated coefficient; missing for a predictor that was left out.",
                        r -> of.apply(r).estimate())
                .number(
                        "Std. Err.",
                        "The coefficient's standard error; missing where there is no interval.",
                        r -> of.apply(r).standardError())
                .number(
                        "t-value",
                        "The coefficient over its standard error.",
                        r -> of.apply(r).tValue())
                .pValue(
                        "P>|t|",
                        "The two-sided p-value against a true coefficient of 0.",
                        r -> of.apply(r).pValue())
                .number(
                        "Lower Bound",
                        "The lower end of the confidence interval.",
                        r -> of.apply(r).interval().lower())
                .number(
                        "Upper Bound",
                        "The upper end of the confidence interval.",
                        r -> of.apply(r).interval().upper());
    }

    /** The start of the fit table. */
    public static <R> TableDefinition<R> fit(Function<R, FittedRegression> fitted) {
        return TableDefinition.<R>named("fit", "One row about the fit as a whole.")
                .count("N", "The number of rows used.", r -> fitted.apply(r).rowCount())
                .count(
                        "Missing Count",
                        "The number of rows skipped for a missing value.",
                        r -> fitted.apply(r).missingCount());
    }

    /** Ends a fit table with a Note, but for the asymptotic interval, under which a node keeps its tables of version 1.0. */
    public static <R> TableDefinition<R> noted(
            TableDefinition<R> fit, RegressionInterval interval, @Nullable String note) {
        return interval == RegressionInterval.ASYMPTOTIC ? fit : fit.text("Note", NOTE_MEANING, row -> note);
    }

    /** The start of the columns that the rows table appends to the input. */
    public static <R> TableDefinition<R> rows(Function<R, Prediction> prediction) {
        return TableDefinition.<R>named("rows", "Every input row, with what the model says of it.")
                .number(
                        "Prediction",
                        "The fitted value; missing where a predictor is missing or has a level that was not fitted.",
                        r -> prediction.apply(r).value())
                .number(
                        "Residual",
                        "The target less the prediction.",
                        r -> prediction.apply(r).residual());
    }
}
