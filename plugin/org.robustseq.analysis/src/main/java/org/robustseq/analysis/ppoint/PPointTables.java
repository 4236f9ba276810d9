package org.robustseq.analysis.ppoint;

import java.util.List;
import java.util.function.Function;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.output.OutputColumn;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.RegressionTables;
import org.robustseq.analysis.regression.Term;
import org.robustseq.core.regression.Influences;

/** The tables of p-Point Regression. */
public final class PPointTables {
    /** The coefficients. */
    public static final TableDefinition<CoefficientRow> COEFFICIENTS =
            RegressionTables.coefficients(Function.identity());

    /** The fit as a whole. */
    public static final TableDefinition<PPointOutcome> FIT = RegressionTables.fit(PPointOutcome::fitted)
            .number(
                    "Efficiency",
                    "The precision of the slopes against that of least squares, from 0 to 1, for errors of one variance.",
                    outcome -> outcome.fit().efficiency())
            .number(
                    "Residual Std. Dev.",
                    "The standard deviation of the errors, estimated apart from the slopes.",
                    outcome -> outcome.fit().sigma())
            .count(
                    "Degrees of Freedom",
                    "The degrees of freedom of the t intervals for errors of one variance.",
                    outcome -> outcome.fit().degreesOfFreedom());

    /** The columns appended to the input, for descriptions. Those that name a predictor repeat for each. */
    public static final TableDefinition<?> ROWS = rows(List.of(new Column(0, "predictor", ColumnType.TEXT)));

    private PPointTables() {}

    /** Levels are unknown until the rows are read, so the columns go by predictor column and not by slope. */
    static TableDefinition<InfluenceRow> rows(List<Column> predictors) {
        return rows(predictors, List.of());
    }

    /** A predictor without a term was left out, and its cells are missing. */
    private static TableDefinition<InfluenceRow> rows(List<Column> predictors, List<Term> terms) {
        TableDefinition<InfluenceRow> rows = RegressionTables.rows(InfluenceRow::prediction)
                .number(
                        "Influence",
                        "How far the row moves all slopes together, in the manner of Cook's distance. "
                                + "Values above 4/N deserve a look.",
                        InfluenceRow::overall);
        for (Column predictor : predictors) {
            String name = predictor.name();
            InfluenceRow.Slopes slopes = InfluenceRow.Slopes.of(name, terms);
            if (predictor.type() == ColumnType.TEXT) {
                rows = rows.text(
                        "Influenced Level (" + name + ")",
                        "For a text predictor: the level whose slope the row moves most, "
                                + "to which the next three columns refer.",
                        row -> row.level(slopes));
            }
            rows = rows.numbers(
                    List.of(
                            column(
                                    "Bias Influence (" + name + ")",
                                    "The part of the slope that is due to the row's residual."),
                            column(
                                    "Risk Influence (" + name + ")",
                                    "What the row adds to the slope's variance, beyond a row with an ordinary residual."),
                            column(
                                    "Weight Ratio (" + name + ")",
                                    "The row's weight in the slope over its weight in least squares; missing where that is 0.")),
                    (row, into, at) -> row.write(slopes, into, at));
        }
        return rows;
    }

    private static OutputColumn column(String name, String meaning) {
        return new OutputColumn(name, OutputColumn.Type.NUMBER, meaning);
    }

    static ResultTable rows(List<Column> predictors, PPointOutcome outcome) {
        return outcome.fitted().rows(rows(predictors, outcome.fitted().input().terms()), () -> {
            Influences influences = outcome.fit().influences();
            return (prediction, cursor) ->
                    new InfluenceRow(prediction, cursor == null ? null : influences.of(cursor.block(), cursor.index()));
        });
    }
}
