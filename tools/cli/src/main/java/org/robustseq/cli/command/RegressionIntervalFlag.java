package org.robustseq.cli.command;

import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.core.regression.RegressionInterval;
import picocli.CommandLine.Option;

/** The form of a regression's intervals, or of the standardized plan. */
final class RegressionIntervalFlag {
    @Option(names = "--interval", paramLabel = "NAME", description = RegressionWording.INTERVAL_HELP)
    RegressionInterval value = RegressionInterval.RECOMMENDED;
}
