package org.robustseq.cli.command;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.PlanWording;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the three planners of a location share. */
abstract class PlanCommand extends TableCommand {
    static final String TABLES = "Tables: plan (a row for each group), stages, sample (the rows that were used).";

    @Option(
            names = "--half-width",
            paramLabel = "X",
            required = true,
            description = {PlanWording.HALF_WIDTH_HELP, "Give it in the column's unit, or as in 2%%."})
    @Nullable
    HalfWidthOptions halfWidth;

    @Mixin
    final SampleFlags sample = new SampleFlags();

    @Mixin
    final CollectionFlags collection = new CollectionFlags();

    @Mixin
    final MeasurementFlags measurement = new MeasurementFlags();

    @Mixin
    final SizingFlags sizing = new SizingFlags();

    PlanCommand(String nodeName) {
        super(nodeName);
    }

    final PlanOptions planOptions(Schema input) {
        return new PlanOptions(
                sample.column(),
                sample.group(input),
                collection.order.column,
                measurement.toOptions(),
                Objects.requireNonNull(halfWidth),
                confidence,
                sizing.toOptions(),
                collection.useSurplus);
    }
}
