package org.robustseq.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.analysis.input.Sample;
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
import org.robustseq.core.Interval;
import org.robustseq.core.comparison.Comparison;
import org.robustseq.core.comparison.Verdict;

/**
 * The differences against zero and the margin, the groups' values, and the order of those whose order matters.
 *
 * @param name what tells the groups apart
 */
record CompareFigure(String name, List<SampleEstimate> groups, List<JudgedGroup> rows, Comparison comparison)
        implements Figure {
    /** How far the interval for the margin is drawn from the confidence interval, in places. */
    private static final double BESIDE = 0.25;

    @Override
    public List<Chart> draw(Execution execution) {
        List<Chart> charts = new ArrayList<>();
        List<JudgedGroup> measured = rows.stream()
                .filter(row -> Double.isFinite(row.difference().estimate()))
                .toList();
        if (!measured.isEmpty()) {
            charts.add(differences(Shortlist.of(measured, Shortlist.CAPACITY, CompareFigure::evidence)));
        }
        List<SampleEstimate> estimated =
                groups.stream().filter(SampleEstimate::hasEstimate).toList();
        if (!estimated.isEmpty()) {
            charts.add(values(GroupPlot.of(name, estimated, Shortlist.CAPACITY), execution));
        }
        charts.addAll(OrderPlot.drawFirst(orderPlots(), execution));
        return charts;
    }

    private static double evidence(JudgedGroup row) {
        double p = row.difference().pValue();
        return Double.isNaN(p) ? -1 : -p;
    }

    private Chart differences(Shortlist<JudgedGroup> shown) {
        List<JudgedGroup> items = shown.items();
        boolean ratios = comparison.procedure().usesLogarithms();
        Interval margin = comparison.margin();
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.uprightRules("Equal centres", Tone.DATA, ratios ? 1 : 0));
        layers.add(Layer.uprightRules("Margin", Tone.TARGET, margin.lower(), margin.upper()));
        layers.add(whiskers("Different", Tone.ALERT, items, Verdict.DIFFERENT));
        layers.add(whiskers("Equivalent", Tone.TARGET, items, Verdict.EQUIVALENT));
        layers.add(whiskers("Undecided", Tone.RESULT, items, Verdict.UNDECIDED));
        String reading = "A line is the " + comparison.procedure().confidence() + " interval of one group alone.";
        if (!margin.isMissing()) {
            String level = comparison.marginConfidence() + " interval";
            reading += " A group is equivalent if the " + level + " below it lies within the margin.";
            layers.add(new Layer(
                    level,
                    Shape.LEVEL_WHISKERS,
                    Tone.COMPARISON,
                    IntStream.range(0, items.size())
                            .mapToObj(place -> mark(
                                    items.get(place),
                                    place + BESIDE,
                                    items.get(place).decision.marginInterval()))
                            .toList()));
        }
        Sample reference = items.get(0).found.reference().sample();
        return new Chart(
                "Each group against " + Words.quote(reference.group().axisLabel()),
                reading + shown.remark("groups", "with the smallest p-values"),
                Axis.linear((ratios ? "Ratio of " : "Difference in ")
                        + reference.column().name()),
                Axis.named(
                        name, items.stream().map(row -> row.group().axisLabel()).toList()),
                layers);
    }

    private static Layer whiskers(String label, Tone tone, List<JudgedGroup> items, Verdict verdict) {
        return new Layer(
                label,
                Shape.LEVEL_WHISKERS,
                tone,
                IntStream.range(0, items.size())
                        .filter(place -> items.get(place).verdict() == verdict)
                        .mapToObj(place -> mark(
                                items.get(place),
                                place,
                                items.get(place).difference().interval()))
                        .toList());
    }

    private static Mark mark(JudgedGroup row, double place, Interval span) {
        return new Mark(row.difference().estimate(), place, span, "");
    }

    private static Chart values(GroupPlot plot, Execution execution) {
        List<SampleEstimate> shown = plot.shown().items();
        List<Mark> centres = IntStream.range(0, shown.size())
                .mapToObj(place -> new Mark(
                        place, shown.get(place).estimate(), shown.get(place).interval(), ""))
                .toList();
        return plot.values(Scatter.CAPACITY, "", execution, new Layer("Centre", Shape.WHISKERS, Tone.RESULT, centres));
    }

    /** Pairs are always drawn, as an odd pair hides among the groups' values. */
    private List<OrderPlot> orderPlots() {
        List<OrderPlot> plots = new ArrayList<>();
        for (JudgedGroup row : rows) {
            GroupDifference.Paired paired = row.found.paired();
            if (paired == null) {
                return OrderPlot.whereOrderMatters(groups, comparison.procedure());
            }
            row.difference()
                    .withinPairs()
                    .filter(result -> result.size() > 0)
                    .ifPresent(result -> plots.add(new OrderPlot(paired.differences(), result)));
        }
        return plots;
    }
}
