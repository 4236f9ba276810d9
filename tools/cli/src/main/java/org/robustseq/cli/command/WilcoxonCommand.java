package org.robustseq.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonOptions;
import org.robustseq.analysis.wilcoxon.WilcoxonWording;
import org.robustseq.core.regression.RankDirection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of Wilcoxon R-Regression CI. */
@Command(
        description = {"Fit a linear model by ranks, which outliers in the target cannot drag."},
        footer = {
            "Tables: coefficients, fit, rows (the input, with prediction and residual).",
            "Example: robustseq wilcoxon hill-races.csv --target time"
        })
final class WilcoxonCommand extends RegressionCommand {
    @Option(names = "--direction", paramLabel = "NAME", description = WilcoxonWording.DIRECTION_HELP)
    RankDirection direction = RankDirection.DEFAULT;

    @Option(names = "--resolution", paramLabel = "STEP", description = RegressionWording.RESOLUTION_HELP)
    @Nullable
    Double resolution;

    @Option(names = "--unequal-variances", description = RegressionWording.UNEQUAL_VARIANCES_HELP)
    boolean unequalVariances;

    @Option(names = "--resamples", paramLabel = "N", description = WilcoxonWording.RESAMPLES_HELP)
    long resamples = WilcoxonOptions.RESAMPLING.resamples();

    @Mixin
    final RegressionIntervalFlag interval = new RegressionIntervalFlag();

    WilcoxonCommand() {
        super(WilcoxonAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new WilcoxonAnalysis(new WilcoxonOptions(
                columns(input),
                direction,
                resolution,
                unequalVariances,
                interval.value,
                new ResamplingOptions(resamples, seed),
                confidence));
    }

    @Override
    boolean readsSeed() {
        return resolution != null || unequalVariances;
    }

    @Override
    void findIdle(IdleFlags idle) {
        if (unequalVariances) {
            idle.under("unequal variances, whose intervals have one form", List.of("--interval"));
        } else {
            idle.under("equal variances", List.of("--resamples"));
        }
    }
}
