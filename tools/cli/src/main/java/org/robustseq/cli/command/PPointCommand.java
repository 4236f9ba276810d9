package org.robustseq.cli.command;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.ppoint.PPointAnalysis;
import org.robustseq.analysis.ppoint.PPointOptions;
import org.robustseq.analysis.ppoint.PPointWording;
import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.core.regression.Division;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of p-Point Regression. */
@Command(
        description = {"Fit a linear model through the means of groups of rows, in a few passes."},
        footer = {
            "Tables: coefficients, fit, rows (the input, with prediction, residual and influence).",
            "Example: robustseq p-point hill-races.csv --target time"
        })
final class PPointCommand extends RegressionCommand {

    @Option(names = "--division", paramLabel = "NAME", description = PPointWording.DIVISION_HELP)
    Division division = Division.DEFAULT;

    @Option(names = "--division-columns", paramLabel = COLUMNS, description = PPointWording.DIVISION_COLUMNS_HELP)
    @Nullable
    List<String> divisionColumns;

    @Option(names = "--unequal-variances", description = RegressionWording.UNEQUAL_VARIANCES_HELP)
    boolean unequalVariances;

    @Mixin
    final RegressionIntervalFlag interval = new RegressionIntervalFlag();

    PPointCommand() {
        super(PPointAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        List<String> groups = Objects.requireNonNullElse(ColumnLists.resolve(divisionColumns, input), List.of());
        return new PPointAnalysis(
                new PPointOptions(columns(input), division, groups, unequalVariances, interval.value, confidence));
    }

    @Override
    boolean readsSeed() {
        return false;
    }

    @Override
    void findIdle(IdleFlags idle) {
        if (!unequalVariances) {
            idle.under("equal variances", List.of("--interval"));
        }
    }
}
