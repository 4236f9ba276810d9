package org.robustseq.analysis.huber;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.location.GroupPlot;
import org.robustseq.analysis.location.OrderPlot;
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
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/** For each column: its values with the clipped ones marked, their order, and its intervals beside the mean's. */
record HuberFigure(SampleReader reader, List<SampleEstimate> estimates, LocationProcedure procedure) implements Figure {
    private static final int MOST_COLUMNS = 8;

    @Override
    public List<Chart> draw(Execution execution) {
        List<Column> columns = reader.measured().stream().limit(MOST_COLUMNS).toList();
        List<Chart> charts = new ArrayList<>();
        for (Column column : columns) {
            List<SampleEstimate> rows = estimates.stream()
                    .filter(row -> row.sample().column().equals(column) && row.hasEstimate())
                    .toList();
            if (!rows.isEmpty()) {
                GroupPlot groups = GroupPlot.of(reader.group().name(), rows, Shortlist.CAPACITY / columns.size());
                int capacity = Scatter.CAPACITY / columns.size();
                if (isGrouped()) {
                    charts.add(groups.values(capacity, omissions(), execution));
                } else {
                    charts.add(new OrderPlot(rows.get(0).sample(), rows.get(0).result()).draw(capacity, execution));
                }
                charts.add(intervals(column, groups, execution));
            }
        }
        if (isGrouped()) {
            charts.addAll(OrderPlot.drawFirst(OrderPlot.whereOrderMatters(estimates, procedure), execution));
        }
        return charts;
    }

    private Chart intervals(Column column, GroupPlot groups, Execution execution) {
        List<SampleEstimate> rows = groups.shown().items();
        // For the mean the two intervals are one, and only the corrected takes a resolution.
        LocationProcedure meanProcedure = (procedure.intervalMethod() == IntervalMethod.ASYMPTOTIC
                        ? procedure.withInterval(IntervalMethod.CORRECTED)
                        : procedure)
                .withEstimator(procedure.estimator().withEstimator(Estimator.MEAN));
        List<Mark> own = new ArrayList<>();
        List<Mark> means = new ArrayList<>();
        for (int place = 0; place < rows.size(); place++) {
            SampleEstimate row = rows.get(place);
            own.add(new Mark(isMean() ? place : place - 0.12, row.estimate(), row.interval(), ""));
            Readings readings = row.sample().readings();
            if (!isMean() && readings.beyondLimitCount() == 0) {
                LocationResult mean = meanProcedure.estimate(readings, execution);
                means.add(new Mark(place + 0.12, mean.estimate(), mean.interval(), ""));
            }
        }
        return new Chart(
                "The centre of " + Words.quote(column.name()) + ", with " + procedure.confidence() + " intervals",
                (isMean() ? "" : "Where the mean lies apart or has the longer interval, outliers are pulling it.")
                        + groups.remark()
                        + omissions(),
                groups.axis(),
                Axis.linear(column.name()),
                List.of(
                        new Layer(isMean() ? mean() : "Robust estimate", Shape.WHISKERS, Tone.RESULT, own),
                        new Layer(mean(), Shape.WHISKERS, Tone.COMPARISON, means)));
    }

    private String omissions() {
        return reader.measured().size() > MOST_COLUMNS ? " Only the first " + MOST_COLUMNS + " columns are drawn." : "";
    }

    private boolean isGrouped() {
        return reader.group().splits();
    }

    private boolean isMean() {
        return !procedure.estimator().estimator().resistsOutliers();
    }

    private String mean() {
        return procedure.usesLogarithms() ? "Geometric mean" : "Mean";
    }
}
