package org.robustseq.cli.command;

import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.threestage.ThreeStageAnalysis;
import org.robustseq.analysis.threestage.ThreeStageOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command of Three-Stage Planner. */
@Command(
        description = {"Say how many more to measure for a given margin, in three batches."},
        footer = {PlanCommand.TABLES, "Example: robustseq three-stage newcomb.csv --column time --half-width 1.5"})
final class ThreeStageCommand extends PlanCommand {
    @Mixin
    final ThreeStageFlags rule = new ThreeStageFlags();

    @Mixin
    final LocationFlags location = new LocationFlags();

    @Mixin
    final ResamplingFlags resampling = new ResamplingFlags();

    ThreeStageCommand() {
        super(ThreeStageAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new ThreeStageAnalysis(new ThreeStageOptions(
                planOptions(input), rule.toOptions(location.toOptions().withSeed(seed), resampling.toOptions(seed))));
    }

    @Override
    boolean readsSeed() {
        return rule.method.resamples() || location.readsSeed(measurement);
    }

    @Override
    void findIdle(IdleFlags idle) {
        rule.findIdle(location, idle);
    }
}
