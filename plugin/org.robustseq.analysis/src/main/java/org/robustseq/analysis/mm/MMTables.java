package org.robustseq.analysis.mm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.Prediction;
import org.robustseq.analysis.regression.RegressionTables;
import org.robustseq.core.Interval;

/** The tables of MM Regression. */
public final class MMTables {
    /** The coefficients. */
    public static final TableDefinition<CoefficientRow> COEFFICIENTS = RegressionTables.coefficients(row -> row);

    /** The fit as a whole. */
    public static final TableDefinition<FitRow> FIT = RegressionTables.<FitRow>fit(
                    row -> row.outcome().fitted())
            .count(
                    "Set Aside",
                    "The number of rows used whose robustness weight is 0.",
                    row -> row.outcome().setAside())
            .number(
                    "Scale",
                    "The errors' standard deviation, robustly estimated; under weights, that of a row of weight 1.",
                    row -> row.outcome().fit().scale())
            .number(
                    "Robust R-Squared",
                    "The share of the spread that the predictors explain among the rows that are kept, from 0 to 1.",
                    row -> row.outcome().fit().robustRSquared())
            .number(
                    "Degrees of Freedom",
                    "Those of the intervals: the sum of the robustness weights less the number of coefficients.",
                    row -> row.outcome().fit().degreesOfFreedom())
            .flag(
                    "Converged",
                    "Whether independent searches came to rest at this fit.",
                    row -> row.outcome().fit().hasConverged())
            .text("Note", RegressionTables.NOTE_MEANING, FitRow::note);

    /** The input with its predictions and weights. */
    public static final TableDefinition<Row> ROWS = RegressionTables.rows(Row::prediction)
            .number(
                    "Robustness Weight",
                    "From 1 for a row on the line down to 0 for one that is set aside; missing for a row not used.",
                    Row::weight);

    /** The new rows with their predictions. */
    public static final TableDefinition<NewRow> PREDICTIONS = TableDefinition.<NewRow>named(
                    "predictions", "Every new row, with what the model says of it; empty if there are none.")
            .number("Prediction", "The fitted target or, in a calibration, the x of the row's reading.", NewRow::value)
            .number(
                    "Lower Bound",
                    "The lower end of the interval for the true line there, or for that x.",
                    row -> row.interval().lower())
            .number(
                    "Upper Bound",
                    "The upper end of that interval.",
                    row -> row.interval().upper())
            .number(
                    "Reading Lower Bound",
                    "The lower end of the interval for one new reading that is no outlier; missing in a calibration.",
                    row -> row.reading().lower())
            .number(
                    "Reading Upper Bound",
                    "The upper end of that interval.",
                    row -> row.reading().upper())
            .text(
                    "Note",
                    "Why something is missing, or that the row lies outside the fitted range.",
                    row -> Finding.noteOf(row.findings()));

    private MMTables() {}

    record FitRow(MMOutcome outcome, @Nullable String note) {}

    record Row(Prediction prediction, double weight) {}

    record NewRow(double value, Interval interval, Interval reading, List<Finding> findings) {}
}
