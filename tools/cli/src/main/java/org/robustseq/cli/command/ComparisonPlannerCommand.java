package org.robustseq.cli.command;

import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.comparisonplanner.ComparisonPlannerAnalysis;
import org.robustseq.analysis.comparisonplanner.ComparisonPlannerOptions;
import org.robustseq.analysis.input.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command of Comparison Planner. */
@Command(
        description = {"Say how many more of two groups to measure for their difference."},
        footer = {
            "Tables: plan (a row for each group), stages, sample (the rows that were used), difference.",
            "Example: robustseq comparison-planner two-lots.csv --group lot --half-width 0.5"
        })
final class ComparisonPlannerCommand extends PlanCommand {
    @Mixin
    final ReferenceFlag reference = new ReferenceFlag();

    @Mixin
    final FractionFlag fraction = new FractionFlag();

    @Mixin
    final LocationFlags location = new LocationFlags();

    ComparisonPlannerCommand() {
        super(ComparisonPlannerAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new ComparisonPlannerAnalysis(new ComparisonPlannerOptions(
                planOptions(input), reference.label, fraction.value, location.toOptions()));
    }

    @Override
    boolean readsSeed() {
        return false;
    }

    @Override
    void findIdle(IdleFlags idle) {
        location.findIdle(idle);
    }
}
