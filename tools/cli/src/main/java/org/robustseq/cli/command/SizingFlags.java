package org.robustseq.cli.command;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.plan.SizingWording;
import picocli.CommandLine.Option;

/** The pilot and the budget of a plan. */
final class SizingFlags {
    @Option(names = "--pilot", paramLabel = "N", description = SizingWording.PILOT_HELP)
    int pilot = SizingOptions.DEFAULT.pilot();

    @Option(names = "--gamma", paramLabel = "X", description = SizingWording.GAMMA_HELP)
    @Nullable
    Double gamma;

    @Option(names = "--min-sd", paramLabel = "X", description = SizingWording.MIN_SD_HELP)
    @Nullable
    Double minSd;

    @Option(names = "--budget", paramLabel = "N", description = SizingWording.BUDGET_HELP)
    @Nullable
    Long budget;

    SizingOptions toOptions() {
        return new SizingOptions(pilot, gamma, minSd, budget);
    }
}
