package org.robustseq.analysis.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.robustseq.analysis.plan.PlanWording;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Figure;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Layer.Shape;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.analysis.report.Mark;
import org.robustseq.analysis.report.Shortlist;
import org.robustseq.analysis.simulate.Scenario.Finding;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.simulation.SizeDistribution;
import org.robustseq.core.simulation.Summary;

/** The sizes against the optimum, the coverage against its promise, and the size against the half-width. */
record SimulateFigure(List<Scenario> scenarios, Confidence confidence) implements Figure {
    private static final int MOST_HISTOGRAMS = 4;
    private static final int MOST_BINS = 50;
    private static final String OPTIMUM = "Optimal size";
    private static final String MEAN = "Mean size";

    @Override
    public List<Chart> draw(Execution execution) {
        List<Scenario> simulated =
                scenarios.stream().filter(s -> s.finding() != null).toList();
        if (simulated.isEmpty()) {
            return List.of();
        }
        List<Chart> charts = new ArrayList<>();
        Shortlist<Scenario> detailed = leastCovering(simulated, MOST_HISTOGRAMS);
        detailed.items().forEach(scenario -> charts.add(sizes(scenario, remark(detailed))));
        charts.add(coverage(leastCovering(simulated, Shortlist.CAPACITY)));
        List<Scenario> ofFirstGroup = simulated.stream()
                .filter(scenario -> scenario.group().equals(simulated.get(0).group()))
                .sorted(Comparator.comparingDouble(Scenario::halfWidth))
                .toList();
        if (ofFirstGroup.size() > 1) {
            charts.add(cost(ofFirstGroup));
        }
        return charts;
    }

    private static Finding finding(Scenario scenario) {
        return Objects.requireNonNull(scenario.finding());
    }

    private static double optimalSize(Scenario scenario) {
        return finding(scenario).simulation().optimalSize().stream()
                .asDoubleStream()
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Shortlist<Scenario> leastCovering(List<Scenario> simulated, int capacity) {
        return Shortlist.of(
                simulated, capacity, scenario -> -finding(scenario).summary().coverage());
    }

    private static String remark(Shortlist<Scenario> shown) {
        return shown.remark("simulations", "that cover least");
    }

    private static Chart sizes(Scenario scenario, String remark) {
        Summary summary = finding(scenario).summary();
        return new Chart(
                scenario.group().prefix() + "The final size for a precision of ± " + SimulateAnswer.halfWidth(scenario),
                "The optimal size is what one would take who knew the spread. The bars may leave out the largest 1%."
                        + remark,
                Axis.whole("Observations"),
                Axis.linear("Percent of runs"),
                List.of(
                        new Layer("Runs", Shape.BARS, Tone.DATA, bars(summary)),
                        Layer.uprightRules(MEAN, Tone.RESULT, summary.sizes().mean()),
                        Layer.uprightRules(OPTIMUM, Tone.TARGET, optimalSize(scenario))));
    }

    /** Every bar spans the same number of whole sizes. A long tail is cut, as it would leave one bar for the rest. */
    private static List<Mark> bars(Summary summary) {
        SizeDistribution distribution = summary.sizes();
        int[] sizes = distribution.sizes();
        int[] counts = distribution.counts();
        if (sizes.length == 0) {
            return List.of();
        }
        double most = distribution.percentile(99);
        int last = Double.isNaN(most) ? sizes[sizes.length - 1] : (int) most;
        int width = (last - sizes[0]) / MOST_BINS + 1;
        int[] runs = new int[(last - sizes[0]) / width + 1];
        for (int i = 0; i < sizes.length && (sizes[i] - sizes[0]) / width < runs.length; i++) {
            runs[(sizes[i] - sizes[0]) / width] += counts[i];
        }
        double start = sizes[0] - 0.5;
        return IntStream.range(0, runs.length)
                .mapToObj(bin -> new Mark(
                        Double.NaN,
                        100.0 * runs[bin] / summary.runs(),
                        new Interval(start + (double) bin * width, start + (bin + 1.0) * width),
                        Words.count(runs[bin], "run")))
                .toList();
    }

    private Chart coverage(Shortlist<Scenario> shown) {
        List<String> labels = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (Scenario scenario : shown.items()) {
            Summary summary = finding(scenario).summary();
            double percent = 100 * summary.coverage();
            marks.add(new Mark(labels.size(), percent, Interval.around(percent, 200 * summary.coverageError()), ""));
            labels.add(scenario.group().prefix() + SimulateAnswer.halfWidth(scenario));
        }
        return new Chart(
                "Coverage against its promise",
                "The share of runs whose interval holds the true value, give or take two standard errors."
                        + remark(shown),
                Axis.named(PlanWording.HALF_WIDTH_LABEL, labels),
                Axis.linear("Coverage, %"),
                List.of(
                        new Layer("Coverage", Shape.WHISKERS, Tone.RESULT, marks),
                        Layer.levelRules("Promised", Tone.TARGET, 100 * confidence.level())));
    }

    private static Chart cost(List<Scenario> byHalfWidth) {
        List<Mark> spreads = byHalfWidth.stream()
                .map(scenario -> {
                    SizeDistribution sizes = finding(scenario).summary().sizes();
                    Interval middle = new Interval(sizes.percentile(5), sizes.percentile(95));
                    return new Mark(scenario.halfWidth(), sizes.mean(), middle, "");
                })
                .toList();
        List<Mark> optimum = byHalfWidth.stream()
                .map(scenario -> Mark.at(scenario.halfWidth(), optimalSize(scenario)))
                .filter(mark -> Double.isFinite(mark.y()))
                .toList();
        return new Chart(
                byHalfWidth.get(0).group().prefix() + "The size against the half-width",
                "Half the width takes about four times the observations. An upright line spans 90% of the runs.",
                Axis.linear(PlanWording.HALF_WIDTH_LABEL),
                Axis.whole("Observations"),
                List.of(
                        new Layer(MEAN, Shape.WHISKERS, Tone.RESULT, spreads),
                        new Layer(OPTIMUM, Shape.LINE, Tone.TARGET, optimum)));
    }
}
