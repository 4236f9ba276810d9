package org.robustseq.cli.command;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.plan.PlanWording;
import picocli.CommandLine.Option;

/** How a planner takes the rows that were collected so far. */
final class CollectionFlags {
    @Option(names = "--order", paramLabel = NodeCommand.COLUMN, description = TableWording.ORDER_HELP)
    @Nullable
    String order;

    @Option(names = "--use-surplus", description = PlanWording.SURPLUS_HELP)
    boolean useSurplus;
}
