package org.robustseq.cli.command;

import java.util.List;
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

    RegressionCommand(String nodeName) {
        super(nodeName);
    }

    final RegressionColumns columns(Schema input) {
        return new RegressionColumns(target, ColumnLists.resolve(predictors, input));
    }
}
