package org.robustseq.cli.command;

import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.sequential.SequentialAnalysis;
import org.robustseq.analysis.sequential.SequentialOptions;
import org.robustseq.core.sequential.StoppingRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command of Sequential Stopping Rule. */
@Command(
        description = {"Say after each measurement whether a given margin is reached."},
        footer = {PlanCommand.TABLES, "Example: robustseq sequential michelson.csv --column Speed --half-width 20"})
final class SequentialCommand extends PlanCommand {
    @Mixin
    final SequentialFlags rule = new SequentialFlags();

    @Mixin
    final LocationFlags location = new LocationFlags();

    @Mixin
    final ResamplingFlags resampling = new ResamplingFlags();

    SequentialCommand() {
        super(SequentialAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new SequentialAnalysis(new SequentialOptions(
                planOptions(input), rule.toOptions(location.toOptions(), resampling.toOptions(seed))));
    }

    @Override
    boolean readsSeed() {
        return rule.rule == StoppingRule.BOOTSTRAP;
    }

    @Override
    void findIdle(IdleFlags idle) {
        rule.findIdle(location, idle);
    }
}
