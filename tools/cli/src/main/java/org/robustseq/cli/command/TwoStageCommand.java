package org.robustseq.cli.command;

import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.twostage.TwoStageAnalysis;
import org.robustseq.analysis.twostage.TwoStageOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command of Two-Stage Planner. */
@Command(
        description = {"Say how many more to measure for a given margin of the mean, in two batches."},
        footer = {PlanCommand.TABLES, "Example: robustseq two-stage michelson.csv --column Speed --half-width 25"})
final class TwoStageCommand extends PlanCommand {
    @Mixin
    final TwoStageFlags rule = new TwoStageFlags();

    TwoStageCommand() {
        super(TwoStageAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new TwoStageAnalysis(new TwoStageOptions(planOptions(input), rule.toOptions()));
    }

    @Override
    boolean readsSeed() {
        return false;
    }
}
