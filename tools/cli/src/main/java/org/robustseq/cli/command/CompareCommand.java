package org.robustseq.cli.command;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.compare.CompareAnalysis;
import org.robustseq.analysis.compare.CompareOptions;
import org.robustseq.analysis.compare.CompareWording;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.plan.HalfWidthOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of Robust Comparison. */
@Command(
        description = {"Say whether groups differ from a reference, or are equivalent to it."},
        footer = {
            "Tables: differences (a row for each group but the reference), groups (their estimates).",
            "Example: robustseq compare michelson.csv --column Speed --group Expt --reference 5"
        })
final class CompareCommand extends TableCommand {
    @Mixin
    final SampleFlags sample = new SampleFlags();

    @Mixin
    final ReferenceFlag reference = new ReferenceFlag();

    @Option(names = "--pair", paramLabel = COLUMN, description = CompareWording.PAIR_HELP)
    @Nullable
    String pair;

    @Option(names = "--margin", paramLabel = "X", description = CompareWording.MARGIN_HELP)
    @Nullable
    HalfWidthOptions margin;

    @Mixin
    final OrderFlag order = new OrderFlag();

    @Mixin
    final MeasurementFlags measurement = new MeasurementFlags();

    @Mixin
    final LocationFlags location = new LocationFlags();

    CompareCommand() {
        super(CompareAnalysis.NAME);
    }

    @Override
    public Analysis analysis(Schema input) {
        return new CompareAnalysis(new CompareOptions(
                sample.column(),
                sample.group(input),
                reference.label,
                pair,
                margin,
                order.column,
                measurement.toOptions(),
                location.toOptions(),
                confidence));
    }

    @Override
    boolean readsSeed() {
        return false;
    }

    @Override
    void findIdle(IdleFlags idle) {
        location.findIdle(idle);
    }
}
