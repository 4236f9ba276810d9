package org.robustseq.analysis.huber;

import java.util.List;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.location.MeasuredColumns;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.SampleEstimate;
import org.robustseq.analysis.location.SampleEstimator;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.location.LocationProcedure;

/** Huber M-Estimate: the centre of each column in each group, with its interval, and the weight of every value. */
public final class HuberAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "Huber M-Estimate";

    /** The first table. */
    public static final TableDefinition<SampleEstimate> ESTIMATE =
            SampleEstimate.table("estimate", "A row for each column and group.");

    /** The second table, as it is for one column. */
    public static final TableDefinition<?> ROWS = WeightedRows.DEFINITION;

    private final HuberOptions options;

    /** Takes the options; {@link #configure} checks them. */
    public HuberAnalysis(HuberOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        Setup setup = setUp(input);
        return Outline.of(
                ESTIMATE.layout(setup.reader().group()),
                WeightedRows.layout(input, setup.reader().columns()));
    }

    @Override
    public Result execute(InputTable input, Execution execution) {
        Setup setup = setUp(input.schema());
        SampleReader reader = setup.reader();
        Warnings warnings = new Warnings();
        List<Sample> samples = reader.read(input, warnings, execution.part(0, 0.8));
        List<SampleEstimate> estimates =
                new SampleEstimator(setup.procedure()).estimate(samples, execution.part(0.8, 1));
        return Result.of(
                        new HuberAnswer(reader.measured(), setup.procedure()).of(estimates),
                        warn(estimates, warnings),
                        ESTIMATE.of(
                                reader.group(), estimates, row -> row.sample().group()),
                        new WeightedRows(input, reader.columns(), estimates).table())
                .withFigure(new HuberFigure(reader, estimates, setup.procedure()));
    }

    private Setup setUp(Schema input) {

        MeasurementOptions measurement = options.measurement();
        return new Setup(
                new MeasuredColumns(input, options.group(), options.order(), measurement).several(options.columns()),
                options.location().toProcedure(measurement, Confidence.percent(options.confidence())));
    }

    private static Warnings warn(List<SampleEstimate> estimates, Warnings warnings) {
        if (estimates.isEmpty()) {
            warnings.add(LocationNotes.NO_GROUPS);
        }
        estimates.forEach(row -> row.warn(warnings));
        return warnings;
    }

    /** The options, checked against the input. */
    private record Setup(SampleReader reader, LocationProcedure procedure) {}
}
