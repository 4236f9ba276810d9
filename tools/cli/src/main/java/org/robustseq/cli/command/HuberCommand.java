package org.robustseq.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.huber.HuberWording;
import org.robustseq.analysis.input.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of Huber M-Estimate. */
@Command(
        description = {"Estimate a centre that outliers cannot drag, with its interval."},
        footer = {
            "Tables: estimate (a row for each column and group), rows (the input, with weights).",
            "Example: robustseq huber michelson.csv --column Speed --group Expt"
        })
final class HuberCommand extends TableCommand {

    @Option(
            names = "--column",
            paramLabel = COLUMNS,
            description = {HuberWording.COLUMNS_HELP, "Commas part the names. Default: all numeric columns."})
    @Nullable
    List<String> columns;

    @Mixin
    final GroupFlags group = new GroupFlags();

    @Mixin
    final OrderFlag order = new OrderFlag();

    @Mixin
    final MeasurementFlags measurement = new MeasurementFlags();

    @Mixin
    final LocationFlags location = new LocationFlags();

    HuberCommand() {
        super(HuberAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new HuberAnalysis(new HuberOptions(
                ColumnLists.resolve(columns, input),
                group.toOptions(List.of(), input),
                order.column,
                measurement.toOptions(),
                location.toOptions().withSeed(seed),
                confidence));
    }

    @Override
    boolean readsSeed() {
        return location.readsSeed(measurement);
    }

    @Override
    void findIdle(IdleFlags idle) {
        location.findIdle(idle);
    }
}
