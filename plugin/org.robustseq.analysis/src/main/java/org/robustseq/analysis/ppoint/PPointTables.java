package org.robustseq.analysis.ppoint;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.regression.RegressionTables;
import org.robustseq.analysis.regression.RowBuffer;
import org.robustseq.analysis.regression.Term;
import org.robustseq.core.regression.RowInfluence;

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
                    "The degrees of freedom of the t tests and intervals.",
                    outcome -> outcome.fit().degreesOfFreedom());

    /** The columns appended to the input, for descriptions. Those that name a predictor repeat for each. */
    public static final TableDefinition<?> ROWS = rows(List.of(new Column(0, "predictor", ColumnType.TEXT)));

    private PPointTables() {}

    /** Levels are unknown until the rows are read, so the columns go by predictor column and not by slope. */
    static TableDefinition<InfluenceRow> rows(List<Column> predictors) {
        TableDefinition<InfluenceRow> rows = RegressionTables.rows(InfluenceRow::prediction)
                .number(
                        "Influence",
                        "How far the row moves all slopes together, in the manner of Cook's distance. "
                                + "Values above 4/N deserve a look.",
                        InfluenceRow::overall);
        for (Column predictor : predictors) {
            String name = predictor.name();
            if (predictor.type() == ColumnType.TEXT) {
                rows = rows.text(
                        "Influenced Level (" + name + ")",
                        "For a text predictor: the level whose slope the row moves most, "
                                + "to which the next three columns refer.",
                        row -> row.level(name));
            }
            rows = rows.number(
                            "Bias Influence (" + name + ")",
                            "The part of the slope that is due to the row's residual.",
                            row -> row.measure(name, RowInfluence::onBias))
                    .number(
                            "Risk Influence (" + name + ")",
                            "What the row adds to the slope's variance, beyond a row with an ordinary residual.",
                            row -> row.measure(name, RowInfluence::onRisk))
                    .number(
                            "Weight Ratio (" + name + ")",
                            "The row's weight in the slope over its weight in least squares; missing where that is 0.",
                            row -> row.measure(name, RowInfluence::weightRatio));
        }
        return rows;
    }

    static ResultTable rows(List<Column> predictors, PPointOutcome outcome) {
        RegressionInput input = outcome.fitted().input();
        Map<String, Term> terms = input.terms().stream()
                .collect(Collectors.toMap(term -> term.column().name(), Function.identity()));
        return outcome.fitted().rows(rows(predictors), () -> {
            RowBuffer buffer = input.buffer(1);
            return (row, prediction) -> new InfluenceRow(
                    prediction, buffer.put(row, 0) ? outcome.fit().influence(buffer.data(), 0) : null, terms);
        });
    }
}
