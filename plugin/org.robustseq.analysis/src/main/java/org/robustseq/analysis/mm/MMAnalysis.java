package org.robustseq.analysis.mm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.core.Execution;

/** MM Regression. It holds the complete rows of the first input in memory; the second input has new rows to predict. */
public final class MMAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "MM Regression";

    private final MMOptions options;

    /** An analysis with these options. */
    public MMAnalysis(MMOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        return configure(input, null);
    }

    @Override
    public Outline configure(Schema input, @Nullable Schema newRows) {
        MMSetup setup = MMSetup.of(options, input, newRows);
        return Outline.of(
                        MMTables.COEFFICIENTS.layout(),
                        MMTables.FIT.layout(),
                        MMTables.ROWS.appendedTo(input),
                        newRows == null ? MMTables.PREDICTIONS.layout() : MMTables.PREDICTIONS.appendedTo(newRows))
                .withModel(setup.variables().modelColumns());
    }

    @Override
    public Result execute(InputTable table, Execution execution) {
        return execute(table, null, execution);
    }

    @Override
    public Result execute(InputTable table, @Nullable InputTable newRows, Execution execution) {
        MMSetup setup = MMSetup.of(options, table.schema(), newRows == null ? null : newRows.schema());
        Warnings warnings = new Warnings();
        MMOutcome outcome = MMOutcome.of(setup, table, warnings, execution.part(0, 0.9));
        MMFindings.warn(outcome, warnings, execution.silent());
        String answer = outcome.fitted().answer(setup.confidence()) + MMFindings.onRowsLeftOut(outcome);
        ResultTable predictions = MMTables.PREDICTIONS.of(List.of());
        if (newRows != null) {
            Predictions predicted = new Predictions(outcome, newRows);
            answer += predicted.survey(warnings, execution.part(0.9, 1));
            predictions = predicted.table();
        } else if (options.inverse()) {
            warnings.add("There are no new rows, so no reading is turned into x. Give them as the second input.");
        }
        return Result.of(
                        answer,
                        warnings,
                        MMTables.COEFFICIENTS.of(outcome.fitted().coefficients()),
                        MMTables.FIT.of(List.of(new MMTables.FitRow(outcome, warnings.noteOfCaveats()))),
                        outcome.fitted().rows(MMTables.ROWS, () -> outcome::row),
                        predictions)
                .withModel(outcome.fitted().model("MM regression"))
                .withFigure(new MMFigure(outcome));
    }
}
