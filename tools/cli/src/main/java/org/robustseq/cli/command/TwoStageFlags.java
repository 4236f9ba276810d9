package org.robustseq.cli.command;

import org.robustseq.analysis.twostage.TwoStageRuleOptions;
import org.robustseq.analysis.twostage.TwoStageWording;
import org.robustseq.core.sequential.Spread;
import picocli.CommandLine.Option;

/** The flags that only the two-stage rule has. */
final class TwoStageFlags {
    @Option(names = "--spread", paramLabel = "NAME", description = TwoStageWording.SPREAD_HELP)
    Spread spread = Spread.DEFAULT;

    TwoStageRuleOptions toOptions() {
        return new TwoStageRuleOptions(spread);
    }
}
