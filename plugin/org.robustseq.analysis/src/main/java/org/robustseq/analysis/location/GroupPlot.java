package org.robustseq.analysis.location;

import java.util.Arrays;
import java.util.List;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Scatter;
import org.robustseq.analysis.report.Shortlist;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.location.LocationResult;

/**
 * The groups of one column side by side, each at its place 0, 1, 2 and so on.
 *
 * @param name what tells the groups apart
 */
public record GroupPlot(String name, Shortlist<SampleEstimate> shown) {
    /** Multiples of this fill the unit interval evenly, which spreads a group's points without randomness. */
    private static final double GOLDEN_SECTION = 0.618_033_988_749_895;

    /**
     * Takes at most so many of the groups, which all have an estimate. One stands out by an odd centre as well as by an
     * outlier of its own.
     */
    public static GroupPlot of(String name, List<SampleEstimate> rows, int capacity) {
        double[] centres =
                rows.stream().mapToDouble(row -> row.estimate()).sorted().toArray();
        double middle = centres[centres.length / 2];
        return new GroupPlot(
                name,
                Shortlist.of(
                        rows,
                        capacity,
                        row -> Arrays.stream(row.sample().values())
                                .map(value -> Math.abs(value - middle))
                                .max()
                                .orElse(0)));
    }

    /** Draws at most so many of the values, under further layers. The caption ends with the remark. */
    public Chart values(int capacity, String remark, Execution execution, Layer... further) {
        List<SampleEstimate> rows = shown.items();
        Interval window = rows.stream()
                .map(row -> OrderPlot.window(row.result()))
                .reduce(Interval::span)
                .orElseThrow();
        Scatter scatter = new Scatter(capacity, rows.get(0).estimate(), window);
        for (int place = 0; place < rows.size(); place++) {
            execution.checkCancelled();
            Sample sample = rows.get(place).sample();
            LocationResult result = rows.get(place).result();
            double[] values = sample.values();
            for (int i = 0; i < values.length; i++) {
                int row = sample.row(i);
                double x = place + 0.6 * (i * GOLDEN_SECTION % 1 - 0.5);
                scatter.add(x, values[i], result.isClipped(values[i]), row, () -> "Row " + (row + 1));
            }
        }
        String column = rows.get(0).sample().column().name();
        String reading = Double.isNaN(rows.get(0).h()) ? "Each point is one value." : OrderPlot.CLIPPING;
        return new Chart(
                "The values of " + Words.quote(column),
                reading + scatter.remark() + remark() + remark,
                axis(),
                Axis.linear(column),
                scatter.layers("Value", "Clipped", further));
    }

    /** The axis with a place for each group. */
    public Axis axis() {
        return Axis.named(
                name,
                shown.items().stream()
                        .map(row -> row.sample().group().axisLabel())
                        .toList());
    }

    /** What a caption must add if groups were left out; otherwise empty. */
    public String remark() {
        return shown.remark("groups", "with the most extreme values");
    }
}
