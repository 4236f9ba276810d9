package org.robustseq.cli.command;

import org.robustseq.analysis.plan.PlanWording;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a planner takes the rows that were collected so far. */
final class CollectionFlags {
    @Mixin
    final OrderFlag order = new OrderFlag();

    @Option(names = "--use-surplus", description = PlanWording.SURPLUS_HELP)
    boolean useSurplus;
}
