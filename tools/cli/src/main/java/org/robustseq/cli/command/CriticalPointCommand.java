package org.robustseq.cli.command;

import java.util.List;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.criticalpoint.CriticalPointAnalysis;
import org.robustseq.analysis.criticalpoint.CriticalPointOptions;
import org.robustseq.analysis.criticalpoint.CriticalPointWording;
import org.robustseq.analysis.input.Schema;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of Bootstrap Critical Point. */
@Command(
        description = {"Find by resampling how many standard errors an interval needs."},
        footer = {
            "Tables: points (a row for each method and group), replicates.",
            "Example: robustseq critical-point newcomb.csv --column time"
        })
final class CriticalPointCommand extends TableCommand {
    @Mixin
    final SampleFlags sample = new SampleFlags();

    @Option(names = "--method", paramLabel = "NAME", description = CriticalPointWording.METHOD_HELP)
    CriticalPointMethod method = Bootstrap.DEFAULT_METHOD;

    @Mixin
    final ResamplingFlags resampling = new ResamplingFlags();

    @Mixin
    final OrderFlag order = new OrderFlag();

    @Mixin
    final MeasurementFlags measurement = new MeasurementFlags();

    @Mixin
    final LocationFlags location = new LocationFlags();

    CriticalPointCommand() {
        super(CriticalPointAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new CriticalPointAnalysis(new CriticalPointOptions(
                sample.column(),
                sample.group(input),
                order.column,
                measurement.toOptions(),
                location.toOptions(),
                confidence,
                resampling.toOptions(seed),
                method));
    }

    @Override
    boolean readsSeed() {
        return true;
    }

    @Override
    void findIdle(IdleFlags idle) {
        location.findIdle(idle);
        idle.under("critical points, which give intervals of their own", List.of("--interval"));
    }
}
