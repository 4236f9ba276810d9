package org.robustseq.cli.command;

import java.util.List;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.location.ResamplingWording;
import picocli.CommandLine.Option;

/** The size of a bootstrap. */
final class ResamplingFlags {
    @Option(names = "--resamples", paramLabel = "N", description = ResamplingWording.RESAMPLES_HELP)
    long resamples = ResamplingOptions.DEFAULT.resamples();

    ResamplingOptions toOptions(long seed) {
        return new ResamplingOptions(resamples, seed);
    }

    /** For a method that is no bootstrap. */
    static void findIdleUnder(String method, IdleFlags idle) {
        idle.under(method + ", which draws no resamples", List.of("--resamples"));
    }
}
