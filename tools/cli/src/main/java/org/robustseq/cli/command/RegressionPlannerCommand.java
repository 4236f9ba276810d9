package org.robustseq.cli.command;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.analysis.regressionplanner.RegressionPlannerAnalysis;
import org.robustseq.analysis.regressionplanner.RegressionPlannerOptions;
import org.robustseq.analysis.regressionplanner.RegressionPlannerWording;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.regression.RegressionPlanMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of the Regression Planner. */
@Command(
        description = {"Say how many more rows pin down the coefficients of a linear model."},
        footer = {
            "Tables: plan, stages, sample (the rows that were used), coefficients.",
            "Example: robustseq regression-planner hill-races.csv --target time --radius 9"
        })
final class RegressionPlannerCommand extends RegressionCommand {
    @Option(names = "--radius", paramLabel = "X", required = true, description = RegressionPlannerWording.RADIUS_HELP)
    @Nullable
    Double radius;

    @Option(names = "--method", paramLabel = "NAME", description = RegressionPlannerWording.METHOD_HELP)
    RegressionPlanMethod method = RegressionPlanMethod.RECOMMENDED;

    @Option(names = "--resolution", paramLabel = "STEP", description = RegressionWording.RESOLUTION_HELP)
    @Nullable
    Double resolution;

    @Mixin
    final RegressionIntervalFlag interval = new RegressionIntervalFlag();

    @Mixin
    final CollectionFlags collection = new CollectionFlags();

    @Mixin
    final SizingFlags sizing = new SizingFlags();

    @Mixin
    final FractionFlag fraction = new FractionFlag();

    @Mixin
    final ResamplingFlags resampling = new ResamplingFlags();

    RegressionPlannerCommand() {
        super(RegressionPlannerAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new RegressionPlannerAnalysis(new RegressionPlannerOptions(
                columns(input),
                collection.order.column,
                Objects.requireNonNull(radius),
                confidence,
                method,
                interval.value,
                resolution,
                fraction.value,
                sizing.toOptions(),
                collection.useSurplus,
                resampling.toOptions(seed)));
    }

    @Override
    boolean readsSeed() {
        return method.resamples() || resolution != null;
    }

    @Override
    void findIdle(IdleFlags idle) {
        if (method != RegressionPlanMethod.STANDARDIZED) {
            idle.under("the method " + Words.spelling(method), List.of("--interval"));
        }
        if (!method.resamples()) {
            ResamplingFlags.findIdleUnder("the method " + Words.spelling(method), idle);
        }
    }
}
