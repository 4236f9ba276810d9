package org.robustseq.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.RuleOptions;
import org.robustseq.analysis.simulate.Distribution;
import org.robustseq.analysis.simulate.DrawOptions;
import org.robustseq.analysis.simulate.LawOptions;
import org.robustseq.analysis.simulate.LawWording;
import org.robustseq.analysis.simulate.PlannerKind;
import org.robustseq.analysis.simulate.SimulateAnalysis;
import org.robustseq.analysis.simulate.SimulateOptions;
import org.robustseq.analysis.simulate.SimulateWording;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.simulation.Law;
import org.robustseq.core.simulation.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command of the Plan Simulator. */
@Command(
        description = {
            "Simulate what a plan will cost, and whether it will cover.",
            "It draws from a named law or, given a file, from one of its columns."
        },
        footer = {
            "Tables: summary (a row for each half-width), runs.",
            "Example: robustseq simulate --distribution contaminated --half-width 0.3,0.2"
        })
final class SimulateCommand extends NodeCommand {
    private static final String THREE_STAGE = "three-stage";
    private static final String TWO_STAGE = "two-stage";
    private static final String SEQUENTIAL = "sequential";
    private static final String LOCATION = "location";
    private static final String RESAMPLING = "resampling";

    @Parameters(paramLabel = "FILE", arity = "0..1")
    @Nullable
    Path file;

    @Option(
            names = "--half-width",
            paramLabel = "X",
            required = true,
            split = ",",
            description = {SimulateWording.HALF_WIDTHS_HELP, "Commas part them: numbers, or as in 2%%."})
    @Nullable
    List<HalfWidthOptions> halfWidths;

    @Option(names = "--planner", paramLabel = "NAME", description = SimulateWording.PLANNER_HELP)
    PlannerKind planner = PlannerKind.DEFAULT;

    @Option(names = "--runs", paramLabel = "N", description = SimulateWording.RUNS_HELP)
    long runs = Simulator.DEFAULT_RUNS;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = {
                LawWording.DISTRIBUTION_HELP,
                "It is normal, unless a file, --log or a law's own flag implies another."
            })
    @Nullable
    Distribution distribution;

    @Option(
            names = "--outlier-share",
            paramLabel = FlagValues.SHARE,
            description = {LawWording.OUTLIER_SHARE_HELP, "Default: " + Law.DEFAULT_OUTLIER_SHARE + "."})
    @Nullable
    Double outlierShare;

    @Option(
            names = "--outlier-sd",
            paramLabel = "X",
            description = {LawWording.OUTLIER_SD_HELP, "Default: " + Law.DEFAULT_OUTLIER_SD + "."})
    @Nullable
    Double outlierSd;

    @Option(
            names = "--log-sd",
            paramLabel = "X",
            description = {LawWording.LOG_SD_HELP, "Default: " + Law.DEFAULT_LOG_SD + "."})
    @Nullable
    Double logSd;

    @Option(names = "--autocorrelation", paramLabel = "X", description = LawWording.AUTOCORRELATION_HELP)
    @Nullable
    Double autocorrelation;

    @Option(names = "--rounding", paramLabel = "STEP", description = LawWording.ROUNDING_HELP)
    @Nullable
    Double rounding;

    @Option(names = "--critical-point-at", paramLabel = "N", description = SimulateWording.CRITICAL_POINT_AT_HELP)
    @Nullable
    Integer criticalPointAt;

    @Mixin
    final SampleFlags sample = new SampleFlags();

    @Mixin
    final MeasurementFlags measurement = new MeasurementFlags();

    @Mixin
    final SizingFlags sizing = new SizingFlags();

    @Mixin(name = THREE_STAGE)
    final ThreeStageFlags threeStage = new ThreeStageFlags();

    @Mixin(name = TWO_STAGE)
    final TwoStageFlags twoStage = new TwoStageFlags();

    @Mixin(name = SEQUENTIAL)
    final SequentialFlags sequential = new SequentialFlags();

    @Mixin(name = LOCATION)
    final LocationFlags location = new LocationFlags();

    @Mixin(name = RESAMPLING)
    final ResamplingFlags resampling = new ResamplingFlags();

    SimulateCommand() {
        super(SimulateAnalysis.NAME);
    }

    @Override
    public @Nullable Path file() {
        return file;
    }

    @Override
    public Analysis analysis(Schema input) {
        DrawOptions draws = new DrawOptions(logSd, autocorrelation, rounding);
        LawOptions law =
                new LawOptions(distribution, outlierShare, outlierSd, draws, sample.column(), sample.group(input));
        return new SimulateAnalysis(new SimulateOptions(
                rule(),
                measurement.toOptions(),
                Objects.requireNonNull(halfWidths),
                confidence,
                sizing.toOptions(),
                law,
                runs,
                seed,
                criticalPointAt));
    }

    @Override
    boolean readsSeed() {
        return true;
    }

    @Override
    void findIdle(IdleFlags idle) {
        if (planner == PlannerKind.THREE_STAGE) {
            threeStage.findIdle(location, idle);
        } else if (planner == PlannerKind.SEQUENTIAL) {
            sequential.findIdle(location, idle);
        }
    }

    private RuleOptions rule() {
        return switch (planner) {
            case THREE_STAGE -> {
                refuseFlagsOf(TWO_STAGE, SEQUENTIAL);
                yield threeStage.toOptions(location.toOptions(), resampling.toOptions(seed));
            }
            case TWO_STAGE -> {
                refuseFlagsOf(THREE_STAGE, SEQUENTIAL, LOCATION, RESAMPLING);
                yield twoStage.toOptions();
            }
            case SEQUENTIAL -> {
                refuseFlagsOf(THREE_STAGE, TWO_STAGE);
                yield sequential.toOptions(location.toOptions(), resampling.toOptions(seed));
            }
        };
    }

    /** A flag that was ignored would let the user believe that its plan had been simulated. */
    private void refuseFlagsOf(String... mixins) {
        for (String mixin : mixins) {
            for (OptionSpec flag :
                    Objects.requireNonNull(spec.mixins().get(mixin)).options()) {
                if (!flag.originalStringValues().isEmpty()) {
                    throw new InvalidInputException("The " + Words.spelling(planner) + " planner has no flag "
                            + flag.longestName() + ". Leave it out, or choose its planner with --planner.");
                }
            }
        }
    }
}
