package org.robustseq.analysis.criticalpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.robustseq.analysis.location.OrderPlot;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Figure;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Layer.Shape;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.analysis.report.Mark;
import org.robustseq.analysis.report.Shortlist;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.bootstrap.CriticalPoint;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.bootstrap.Replicates;

/** The replicates against the normal curve, with the critical points; then all methods, or all groups, side by side. */
record CriticalPointFigure(List<GroupPoints> groups, CriticalPointMethod chosen) implements Figure {
    private static final int MOST_HISTOGRAMS = 3;
    private static final int BINS = 60;
    private static final int CURVE_POINTS = 120;
    private static final String NORMAL_POINT = "Normal point";

    @Override
    public List<Chart> draw(Execution execution) {
        List<GroupPoints> resampled =
                groups.stream().filter(group -> group.resamples() > 0).toList();
        if (resampled.isEmpty()) {
            return List.of();
        }
        Shortlist<GroupPoints> detailed = Shortlist.of(resampled, MOST_HISTOGRAMS, this::point);
        List<Chart> charts = new ArrayList<>();
        for (GroupPoints group : detailed.items()) {
            charts.add(histogram(group, detailed.remark("groups", "with the largest points"), execution.silent()));
        }
        charts.add(groups.size() == 1 ? methods(groups.get(0)) : points(resampled));
        List<OrderPlot> doubted = resampled.stream()
                .filter(group -> SampleChecks.doubtOrder(group.findings(chosen)))
                .map(group -> new OrderPlot(group.sample(), group.result()))
                .toList();
        charts.addAll(OrderPlot.drawFirst(doubted, execution));
        return charts;
    }

    /** The normal method has no replicates of its own. */
    private CriticalPointMethod method() {
        return chosen == CriticalPointMethod.NORMAL ? CriticalPointMethod.STUDENTIZED : chosen;
    }

    private double point(GroupPoints group) {
        return group.point(method()).sigmaMultiple();
    }

    private String pointName() {
        return "Bootstrap point (" + Words.spelling(method()) + ")";
    }

    private Chart histogram(GroupPoints group, String remark, Execution execution) {
        Replicates replicates = group.replicates(execution);
        double point = point(group);
        double normal = group.point(CriticalPointMethod.NORMAL).value();
        double reach = Math.max(4, 1.5 * Math.max(normal, Double.isFinite(point) ? point : 0));
        double width = 2 * reach / BINS;
        IntToDoubleFunction error = standardErrors(replicates);
        int[] counts = new int[BINS];
        int outside = 0;
        for (int b = 0; b < replicates.count(); b++) {
            double bin = (error.applyAsDouble(b) + reach) / width;
            if (bin >= 0 && bin < BINS) {
                counts[(int) bin]++;
            } else {
                outside++;
            }
        }
        List<Mark> bars = IntStream.range(0, BINS)
                .mapToObj(bin -> new Mark(
                        Double.NaN,
                        counts[bin] / (width * replicates.count()),
                        new Interval(bin * width - reach, (bin + 1) * width - reach),
                        Words.count(counts[bin], "resample")))
                .toList();
        return new Chart(
                group.sample().group().prefix() + "How the estimate varies over "
                        + Words.count(replicates.count(), "resample"),
                "Where the bars reach farther than the curve, the normal point gives too short an interval."
                        + (outside == 0
                                ? ""
                                : " Beyond the plot, or infinite: " + Words.count(outside, "resample") + ".")
                        + remark,
                Axis.linear("Distance from the estimate, in standard errors"),
                Axis.linear("Density"),
                List.of(
                        new Layer("Resamples", Shape.BARS, Tone.DATA, bars),
                        new Layer("Normal curve", Shape.LINE, Tone.COMPARISON, normalCurve(reach)),
                        Layer.uprightRules(NORMAL_POINT, Tone.TARGET, -normal, normal),
                        Layer.uprightRules(pointName(), Tone.RESULT, -point, point)));
    }

    /** A resample's statistic with its sign, as a multiple of σ̂/√n, which makes every method comparable to the curve. */
    private IntToDoubleFunction standardErrors(Replicates replicates) {
        double centre = replicates.estimate().location();
        double unit = method() == CriticalPointMethod.ALTERNATIVE
                ? replicates.estimate().unclippedShare()
                : 1;
        return b -> unit * Math.copySign(replicates.statistic(method(), b), replicates.location(b) - centre);
    }

    private static List<Mark> normalCurve(double reach) {
        return IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> reach * (2.0 * i / CURVE_POINTS - 1))
                .mapToObj(z -> Mark.at(z, Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI)))
                .toList();
    }

    private static Chart methods(GroupPoints group) {
        List<String> names = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (CriticalPointMethod method : CriticalPointMethod.values()) {
            CriticalPoint point = group.point(method);
            String label = "Critical point " + Words.number(point.value());
            marks.add(new Mark(names.size(), group.result().estimate(), group.interval(method), label));
            names.add(Words.spelling(method));
        }
        return new Chart(
                "The interval by each method",
                "Intervals of much the same length mean that the choice of method matters little. The alternative is studentized with the clipped spread.",
                Axis.named("Method", names),
                Axis.linear(group.sample().column().name()),
                List.of(new Layer("Estimate and interval", Shape.WHISKERS, Tone.RESULT, marks)));
    }

    private Chart points(List<GroupPoints> resampled) {
        Shortlist<GroupPoints> shown = Shortlist.of(resampled, Shortlist.CAPACITY, this::point);
        List<GroupPoints> items = shown.items();
        List<Mark> marks = IntStream.range(0, items.size())
                .mapToObj(place -> Mark.at(place, point(items.get(place))))
                .toList();
        return new Chart(
                "The critical point of each group",
                "A point at the top edge is infinite." + shown.remark("groups", "with the largest points"),
                Axis.named(
                        "Group",
                        items.stream()
                                .map(group -> group.sample().group().axisLabel())
                                .toList()),
                Axis.linear("Standard errors"),
                List.of(
                        new Layer(pointName(), Shape.POINTS, Tone.RESULT, marks),
                        Layer.levelRules(
                                NORMAL_POINT,
                                Tone.TARGET,
                                items.get(0).point(CriticalPointMethod.NORMAL).value())));
    }
}
