package org.robustseq.cli.command;

import org.robustseq.analysis.plan.SizingWording;
import org.robustseq.core.sequential.Sizing;
import picocli.CommandLine.Option;

/** The second of three stages. */
final class FractionFlag {
    @Option(names = "--fraction", paramLabel = FlagValues.SHARE, description = SizingWording.FRACTION_HELP)
    double value = Sizing.DEFAULT_FRACTION;
}
