package org.robustseq.analysis.mm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.mm.MMTables.NewRow;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.regression.NewRows;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.regression.InversePrediction;
import org.robustseq.core.regression.MMFit;
import org.robustseq.core.regression.MMPrediction;

/** What a fit says of the rows of the second input: the target at their predictors, or the x of their readings. */
final class Predictions {
    /** Of no more new rows than this, the answer gives each one's result. */
    private static final int MOST_WORDED = 3;

    private static final String NONE = "no prediction";
    private static final String UNBOUNDED = "no interval";

    private final MMOutcome outcome;
    private final MMFit fit;
    private final InputTable table;
    private final FittedRanges ranges;

    /** The new rows' target, where it is turned into x; otherwise null. */
    private final @Nullable Column reading;

    /** The new rows' weights, where the fit had a column of them and they have one too; otherwise null. */
    private final @Nullable Column weights;

    Predictions(MMOutcome outcome, InputTable table) {
        this.outcome = outcome;
        this.table = table;
        fit = outcome.fit();
        ranges = new FittedRanges(outcome);
        MMSetup setup = outcome.setup();
        reading = setup.options().inverse()
                ? NewRows.require(setup.variables().target(), table.schema(), MMSetup.NEW)
                : null;
        Column fitted = setup.weights();
        weights = fitted == null
                ? null
                : table.schema()
                        .find(fitted.name())
                        .filter(column -> column.type() == ColumnType.NUMBER)
                        .orElse(null);
    }

    /** The predictions table, which reads the new rows as it is written. */
    ResultTable table() {
        return ResultTable.appended(table, MMTables.PREDICTIONS.appendedTo(table.schema()), columns(), () -> {
            Function<InputRow, NewRow> predictor = predictor();
            return row -> MMTables.PREDICTIONS.cells(predictor.apply(row));
        });
    }

    /** Goes through the rows, warns once of each kind of finding, and returns the answer's sentence on them. */
    String survey(Warnings warnings, Execution execution) {
        Map<String, String> firsts = new LinkedHashMap<>();
        Map<String, Long> counts = new LinkedHashMap<>();
        List<String> results = new ArrayList<>();
        Function<InputRow, NewRow> predictor = predictor();
        table.scan(columns(), execution, row -> {
            NewRow result = predictor.apply(row);
            for (Finding finding : result.findings()) {
                if (finding.reach() != Finding.Reach.NOTE) {
                    firsts.computeIfAbsent(finding.kind(), kind -> "New " + row.name() + ": " + finding.note());
                    counts.merge(finding.kind(), 1L, Long::sum);
                }
            }
            if (table.rowCount() <= MOST_WORDED && !Double.isNaN(result.value())) {
                String value = result.interval().isMissing()
                        ? Words.number(result.value())
                        : Words.withInterval(result.value(), result.interval());
                results.add(value + " for " + row.name());
            }
        });
        counts.forEach((kind, count) -> warnings.add(firsts.get(kind)
                + (count > 1 ? " In all, " + Words.count(count) + " new rows have such a Note." : "")));
        String subject = reading == null
                ? outcome.setup().variables().target().name()
                : outcome.fitted().input().predictorNames().get(0);
        return results.isEmpty()
                ? " The predictions table has " + Words.count(table.rowCount(), "new row") + "."
                : " In the new rows, " + Words.quote(subject) + " is " + Words.list(results) + ".";
    }

    private NewRows newRows() {
        return new NewRows(outcome.fitted(), table.schema(), MMSetup.NEW);
    }

    private List<Column> columns() {
        return reading != null
                ? List.of(reading)
                : Stream.concat(newRows().columns().stream(), Stream.ofNullable(weights))
                        .distinct()
                        .toList();
    }

    /** For one scan, as it keeps a buffer. */
    private Function<InputRow, NewRow> predictor() {
        Column target = reading;
        if (target != null) {
            return row -> invert(row.finiteNumber(target), target);
        }
        NewRows rows = newRows();
        return row -> {
            String obstacle = rows.read(row);
            return obstacle == null
                    ? predict(rows.predictors(), weights == null ? Double.NaN : row.number(weights))
                    : none(obstacle);
        };
    }

    private static NewRow none(String reason) {
        return new NewRow(Double.NaN, Interval.MISSING, Interval.MISSING, List.of(Finding.warning(NONE, reason)));
    }

    private NewRow predict(double[] predictors, double weight) {
        Column fitted = outcome.setup().weights();
        MMPrediction prediction = fitted == null ? fit.prediction(predictors) : fit.prediction(predictors, weight);
        List<Finding> findings = new ArrayList<>(ranges.check(predictors));
        if (prediction.line().isMissing()) {
            findings.add(withoutInterval());
        } else if (prediction.reading().isMissing()) {
            findings.add(Finding.remark("There is no interval for a reading, which needs a weight above 0"
                    + (fitted == null ? "." : " in a column " + Words.quote(fitted.name()) + " of the new rows.")));
        }
        return new NewRow(prediction.value(), prediction.line(), prediction.reading(), findings);
    }

    /** The fit has warned of both causes. */
    private Finding withoutInterval() {
        return Finding.remark(
                fit.hasIntervals()
                        ? "There is no interval, as the fit rests on a single row here."
                        : "There is no interval, as the fit has none.");
    }

    private NewRow invert(double value, Column target) {
        if (Double.isNaN(value)) {
            return none("There is no prediction, as " + Words.quote(target.name()) + " is missing.");
        }
        InversePrediction x = fit.inverse(value);
        if (Double.isNaN(x.value())) {
            return none("There is no prediction, as the line is level.");
        }
        List<Finding> findings = new ArrayList<>(ranges.check(x.value()));
        if (x.interval().isMissing()) {
            findings.add(withoutBounds(x.value()));
        }
        return new NewRow(x.value(), x.interval(), Interval.MISSING, findings);
    }

    private Finding withoutBounds(double x) {
        if (fit.prediction(x).line().isMissing()) {
            return withoutInterval();
        }
        if (outcome.setup().weights() != null) {
            return Finding.warning(
                    UNBOUNDED,
                    "There is no interval, as a weight column does not say how precise a reading is at an unknown x."
                            + " Choose a weighting instead.");
        }
        return Finding.warning(
                UNBOUNDED,
                outcome.setup().options().weighting().weight(x) < 0
                        ? "There is no interval, as the weighting gives no variance below x = 0."
                        : "There is no interval, as the slope is too uncertain against the scatter to bound x."
                                + " Add standards, over a wider range.");
    }
}
