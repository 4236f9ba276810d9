package org.robustseq.analysis.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.robustseq.analysis.input.RowProgress;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Layer.Shape;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.analysis.report.Mark;
import org.robustseq.analysis.report.Scatter;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/**
 * A sample's values in the order of collection, where a drift, a wave or a step between batches shows.
 *
 * @param result from the sample's first values; later ones are drawn too
 */
public record OrderPlot(Sample sample, LocationResult result) {
    /** What a caption says of clipped values. */
    public static final String CLIPPING =
            "A clipped value still counts, but no more than one at the edge of the ordinary values.";

    private static final int MOST_PLOTS = 3;

    /** More batches would only hide the values. */
    private static final int MOST_BATCHES = 200;

    /** Among groups, only those whose order matters get a plot of it. */
    public static List<OrderPlot> whereOrderMatters(List<SampleEstimate> estimates, LocationProcedure procedure) {
        return estimates.stream()
                .filter(row -> row.hasInterval()
                        && (row.sample().batch(0) != null
                                || SampleChecks.doubtOrder(row.findings())
                                || procedure.intervalMethod() == IntervalMethod.SERIAL))
                .map(row -> new OrderPlot(row.sample(), row.result()))
                .toList();
    }

    /** Draws the first few of the plots. */
    public static List<Chart> drawFirst(List<OrderPlot> plots, Execution execution) {
        int count = Math.min(plots.size(), MOST_PLOTS);
        return plots.stream()
                .limit(count)
                .map(plot -> plot.draw(Scatter.CAPACITY / count, execution))
                .toList();
    }

    /** Draws at most so many points. */
    public Chart draw(int capacity, Execution execution) {
        double[] values = sample.values();
        Scatter scatter = new Scatter(capacity, result.estimate(), window(result));
        RowProgress progress = new RowProgress(execution.silent(), values.length);
        for (int i = 0; i < values.length; i++) {
            progress.next();
            int index = i;
            boolean clipped = i < result.size() && result.isClipped(values[i]);
            scatter.add(i + 1, values[i], clipped, sample.row(i), () -> label(index));
        }
        return new Chart(
                sample.group().prefix() + "The values of "
                        + Words.quote(sample.column().name()) + " in the order of collection",
                "Independent values scatter evenly around the estimate: look for a slope, a wave or steps."
                        + (result.fit().clippedCount() == 0 ? "" : " " + CLIPPING)
                        + scatter.remark(),
                Axis.whole("Order of collection"),
                Axis.linear(sample.column().name()),
                scatter.layers(
                        "Value",
                        "Clipped",
                        Layer.levelRules("Estimate", Tone.RESULT, result.estimate()),
                        Layer.uprightRules(
                                "Last value used",
                                Tone.DATA,
                                result.size() < values.length ? result.size() : Double.NaN),
                        batches()));
    }

    /** The values that a plot of this result draws in place. Under logarithms that is all of them. */
    public static Interval window(LocationResult result) {
        return result.isLogarithmic()
                ? Interval.MISSING
                : Scatter.window(result.estimate(), result.fit().scale());
    }

    private String label(int index) {
        String batch = sample.batch(index);
        return "Row " + (sample.row(index) + 1) + (batch == null ? "" : ", batch " + Words.shorten(batch));
    }

    /** A level line at each batch's median, from its first value to its last. */
    private Layer batches() {
        List<Mark> marks = new ArrayList<>();
        if (result.batchCount() > 0 && result.batchCount() <= MOST_BATCHES) {
            Map<String, IntStream.Builder> members = new LinkedHashMap<>();
            for (int i = 0; i < sample.values().length; i++) {
                members.computeIfAbsent(sample.batch(i), batch -> IntStream.builder())
                        .add(i);
            }
            members.forEach(
                    (batch, indices) -> marks.add(batch(batch, indices.build().toArray())));
        }
        return new Layer("Median of a batch", Shape.LEVEL_WHISKERS, Tone.COMPARISON, marks);
    }

    private Mark batch(String name, int[] indices) {
        double[] values =
                Arrays.stream(indices).mapToDouble(i -> sample.values()[i]).toArray();
        Interval span = new Interval(indices[0] + 1, indices[indices.length - 1] + 1);
        return new Mark(
                span.lower() + span.halfWidth(), Readings.of(values).median(), span, "Batch " + Words.shorten(name));
    }
}
