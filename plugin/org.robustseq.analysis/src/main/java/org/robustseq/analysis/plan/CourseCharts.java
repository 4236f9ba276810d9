package org.robustseq.analysis.plan;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.robustseq.analysis.plan.PlanFigure.Step;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Layer.Shape;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.analysis.report.Mark;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Interval;
import org.robustseq.core.sequential.Assessment;
import org.robustseq.core.sequential.Plan;

/** The charts of one group's plan, from the steps of its course that have an interval. */
record CourseCharts(GroupPlan row, List<Step> steps) {
    /** The intervals of fewer observations are so long that they would flatten the rest. */
    private static final int FIRST_SIZE = 5;

    private static final int MOST_STEPS = 48;

    /** The course of a long plan starts at this share of it, for the same reason. */
    private static final double FIRST_SHARE = 0.01;

    /** Takes steps at sizes that grow by a constant factor, so that all cost about as much as ten of the last. */
    static CourseCharts of(GroupPlan row, IntFunction<Step> stepAt) {
        int last = row.plan().used();
        double first = Math.min(last, Math.max(FIRST_SIZE, FIRST_SHARE * last));
        List<Step> steps = IntStream.rangeClosed(0, MOST_STEPS)
                .map(i -> (int) Math.round(first * Math.pow(last / first, (double) i / MOST_STEPS)))
                .filter(size -> size > 0)
                .distinct()
                .mapToObj(stepAt)
                .filter(step -> Double.isFinite(step.reached()))
                .toList();
        return new CourseCharts(row, steps);
    }

    List<Chart> draw(String measured, String remark) {
        if (steps.isEmpty()) {
            return List.of();
        }
        return row.isOfRegression() ? List.of(width(remark)) : List.of(interval(measured, remark), width(""));
    }

    private Chart interval(String measured, String remark) {
        Assessment outcome = row.plan().outcome();
        List<Mark> course = steps.stream()
                .map(step -> new Mark(step.size(), step.estimate(), step.interval(), ""))
                .toList();
        Mark result = new Mark(row.plan().used(), outcome.estimate(), outcome.interval(), "");
        return new Chart(
                row.group().prefix() + "The interval as observations come in",
                "The band is the ordinary confidence interval of the observations up to each point." + remark,
                Axis.whole("Observations"),
                Axis.linear(measured),
                List.of(
                        new Layer("Interval", Shape.BAND, Tone.RESULT, course),
                        new Layer("Estimate", Shape.LINE, Tone.RESULT, course),
                        new Layer("Estimate", Shape.WHISKERS, Tone.RESULT, List.of(result)),
                        Layer.levelRules(
                                "Wanted",
                                Tone.TARGET,
                                row.wanted().lower(),
                                row.wanted().upper()),
                        stageEnds(),
                        toCollect()));
    }

    private Chart width(String remark) {
        String name = row.isOfRegression()
                ? "Precision (± radius)"
                : row.isLogarithmic() ? "Precision (± %)" : "Precision (±)";
        List<Mark> course = steps.stream()
                .map(step -> Mark.at(step.size(), row.shown(step.reached())))
                .toList();
        return new Chart(
                row.group().prefix() + "The precision reached, and that wanted",
                "Lower is more precise. The spread is itself estimated, so a plan may go on after the lines meet, or end just short."
                        + remark,
                Axis.whole("Observations"),
                Axis.linear(name),
                List.of(
                        new Layer("Reached", course.size() > 1 ? Shape.LINE : Shape.POINTS, Tone.RESULT, course),
                        new Layer("Forecast", Shape.LINE, Tone.COMPARISON, forecast()),
                        Layer.levelRules(
                                "Wanted",
                                Tone.TARGET,
                                row.shown(row.plan().outcome().target())),
                        stageEnds(),
                        toCollect()));
    }

    /** A width falls as 1/√n. */
    private List<Mark> forecast() {
        Step last = steps.get(steps.size() - 1);
        double end = (double) row.plan().expectedSize().orElse(0);
        return IntStream.rangeClosed(0, end > last.size() ? MOST_STEPS : -1)
                .mapToDouble(i -> Math.pow(end / last.size(), (double) i / MOST_STEPS))
                .mapToObj(growth -> Mark.at(last.size() * growth, row.shown(last.reached() / Math.sqrt(growth))))
                .toList();
    }

    private Layer stageEnds() {
        Plan plan = row.plan();
        LongStream later = LongStream.concat(plan.intermediateSize().stream(), plan.finalSize().stream());
        return Layer.uprightRules(
                "End of a stage",
                Tone.DATA,
                LongStream.concat(LongStream.of(plan.pilotSize()), later)
                        .distinct()
                        .asDoubleStream()
                        .toArray());
    }

    private Layer toCollect() {
        Plan plan = row.plan();
        Interval everywhere = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        List<Mark> ends = LongStream.of(plan.available(), plan.available() + plan.collect())
                .filter(size -> plan.collect() > 0)
                .mapToObj(size -> new Mark((double) size, Double.NaN, everywhere, ""))
                .toList();
        return new Layer("Collect " + Words.count(plan.collect()) + " more", Shape.BAND, Tone.ALERT, ends);
    }
}
