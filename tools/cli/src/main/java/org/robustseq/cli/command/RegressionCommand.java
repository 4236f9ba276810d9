package org.robustseq.cli.command;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.analysis.regression.RegressionWording;
import picocli.CommandLine.Option;

/** What the regressions and their planner share. */
abstract class RegressionCommand extends TableCommand {
    @Option(names = "--target", paramLabel = COLUMN, description = RegressionWording.TARGET_HELP)
    @Nullable
    String target;

    @Option(
            names = "--predictors",
            paramLabel = COLUMNS,
            description = {RegressionWording.PREDICTORS_HELP, "Commas part the names. Default: all others."})
    @Nullable
    List<String> predictors;

    @Option(names = "--factors", paramLabel = COLUMNS, description = RegressionWording.FACTORS_HELP)
    @Nullable
    List<String> factors;

    @Option(names = "--reference", paramLabel = "COLUMN=LEVEL", description = RegressionWording.REFERENCE_HELP)
    @Nullable
    List<String> references;

    RegressionCommand(String nodeName) {
        super(nodeName);
    }

    final RegressionColumns columns(Schema input) {
        return new RegressionColumns(
                target,
                ColumnLists.resolve(predictors, input),
                Objects.requireNonNullElse(ColumnLists.resolve(factors, input), List.of()),
                Objects.requireNonNullElse(references, List.of()));
    }
}
