package org.robustseq.analysis.huber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.location.OrderPlot;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.location.SampleEstimate;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Figure;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Layer.Shape;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.analysis.report.Mark;
import org.robustseq.analysis.report.Scatter;
import org.robustseq.analysis.report.Shortlist;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/** For each column: its values with the clipped ones marked, their order, and its intervals beside the mean's. */
record HuberFigure(SampleReader reader, List<SampleEstimate> estimates, LocationProcedure procedure) implements Figure {
    private static final int MOST_COLUMNS = 8;

    /** Multiples of this fill the unit interval evenly, which spreads a group's points without randomness. */
    private static final double GOLDEN_SECTION = 0.618_033_988_749_895;

    @Override
    public List<Chart> draw(Execution execution) {
        List<Column> columns = reader.columns().stream().limit(MOST_COLUMNS).toList();
        List<Chart> charts = new ArrayList<>();
        for (Column column : columns) {
            List<SampleEstimate> rows = estimates.stream()
                    .filter(row -> row.sample().column().equals(column) && row.hasEstimate())
                    .toList();
            if (!rows.isEmpty()) {
                Shortlist<SampleEstimate> groups = shortlist(rows, Shortlist.CAPACITY / columns.size());
                int capacity = Scatter.CAPACITY / columns.size();
                if (isGrouped()) {
                    charts.add(values(column, groups, capacity, execution));
                } else {
                    charts.add(new OrderPlot(rows.get(0).sample(), rows.get(0).result()).draw(capacity, execution));
                }
                charts.add(intervals(column, groups, execution));
            }
        }
        if (isGrouped()) {
            charts.addAll(OrderPlot.drawFirst(orderPlots(), execution));
        }
        return charts;
    }

    /** Among groups, only those whose order matters get a plot of it. */
    private List<OrderPlot> orderPlots() {
        return estimates.stream()
                .filter(row -> row.hasInterval()
                        && (row.result().batchCount() > 0
                                || SampleChecks.doubtOrder(row.findings())
                                || procedure.intervalMethod() == IntervalMethod.SERIAL))
                .map(row -> new OrderPlot(row.sample(), row.result()))
                .toList();
    }

    /** A group stands out by an odd centre as well as by an outlier of its own. */
    private static Shortlist<SampleEstimate> shortlist(List<SampleEstimate> rows, int capacity) {
        double[] centres = rows.stream()
                .mapToDouble(row -> row.result().estimate())
                .sorted()
                .toArray();
        double middle = centres[centres.length / 2];
        return Shortlist.of(
                rows,
                capacity,
                row -> Arrays.stream(row.sample().values())
                        .map(value -> Math.abs(value - middle))
                        .max()
                        .orElse(0));
    }

    private Chart values(Column column, Shortlist<SampleEstimate> groups, int capacity, Execution execution) {
        List<SampleEstimate> rows = groups.items();
        double centre = rows.get(0).result().estimate();
        Scatter scatter = new Scatter(capacity, centre, window(rows));
        for (int place = 0; place < rows.size(); place++) {
            execution.checkCancelled();
            Sample sample = rows.get(place).sample();
            double[] values = sample.values();
            for (int i = 0; i < values.length; i++) {
                int row = sample.row(i);
                double x = place + 0.6 * (i * GOLDEN_SECTION % 1 - 0.5);
                scatter.add(x, values[i], rows.get(place).result().isClipped(values[i]), row, () -> "Row " + (row + 1));
            }
        }
        String reading = procedure.estimator().estimator().clips() ? OrderPlot.CLIPPING : "Each point is one value.";
        return new Chart(
                "The values of " + Words.quote(column.name()),
                reading + scatter.remark() + omissions(groups),
                groupAxis(rows),
                Axis.linear(column.name()),
                scatter.layers("Value", "Clipped"));
    }

    /** Spans the windows of all groups, and is missing if one of them is. */
    private static Interval window(List<SampleEstimate> rows) {
        return rows.stream()
                .map(row -> OrderPlot.window(row.result()))
                .reduce((a, b) -> new Interval(Math.min(a.lower(), b.lower()), Math.max(a.upper(), b.upper())))
                .orElseThrow();
    }

    private Chart intervals(Column column, Shortlist<SampleEstimate> groups, Execution execution) {
        List<SampleEstimate> rows = groups.items();
        LocationProcedure meanProcedure =
                procedure.withEstimator(procedure.estimator().withEstimator(Estimator.MEAN));
        List<Mark> own = new ArrayList<>();
        List<Mark> means = new ArrayList<>();
        for (int place = 0; place < rows.size(); place++) {
            SampleEstimate row = rows.get(place);
            own.add(new Mark(
                    isMean() ? place : place - 0.12,
                    row.result().estimate(),
                    row.result().interval(),
                    ""));
            Readings readings = row.sample().readings();
            if (!isMean() && readings.beyondLimitCount() == 0) {
                LocationResult mean = meanProcedure.estimate(readings, execution);
                means.add(new Mark(place + 0.12, mean.estimate(), mean.interval(), ""));
            }
        }
        return new Chart(
                "The centre of " + Words.quote(column.name()) + ", with " + procedure.confidence() + " intervals",
                (isMean() ? "" : "Where the mean lies apart or has the longer interval, outliers are pulling it.")
                        + omissions(groups),
                groupAxis(rows),
                Axis.linear(column.name()),
                List.of(
                        new Layer(isMean() ? mean() : "Robust estimate", Shape.WHISKERS, Tone.RESULT, own),
                        new Layer(mean(), Shape.WHISKERS, Tone.COMPARISON, means)));
    }

    private Axis groupAxis(List<SampleEstimate> rows) {
        Column group = reader.group();
        return Axis.named(
                group == null ? "" : group.name(),
                rows.stream().map(row -> row.sample().group().axisLabel()).toList());
    }

    private String omissions(Shortlist<SampleEstimate> groups) {
        return groups.remark("groups", "with the most extreme values")
                + (reader.columns().size() > MOST_COLUMNS
                        ? " Only the first " + MOST_COLUMNS + " columns are drawn."
                        : "");
    }

    private boolean isGrouped() {
        return reader.group() != null;
    }

    private boolean isMean() {
        return !procedure.estimator().estimator().resistsOutliers();
    }

    private String mean() {
        return procedure.usesLogarithms() ? "Geometric mean" : "Mean";
    }
}
