package org.robustseq.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.robustseq.core.sequential.Plan;

/**
 * The interval narrowing as rows come in, with the stages, the target and what is still to collect. Many groups get an
 * overview, and those with most to collect get a chart each.
 *
 * @param measured the name of the column that is measured
 */
public record PlanFigure(String measured, List<GroupPlan> plans, Course course) implements Figure {
    private static final int MOST_DRAWN = 3;

    /** What the first rows of a group support. */
    @FunctionalInterface
    public interface Course {
        /** The result of the first {@code size} observations of the group at this index. */
        Step at(int group, int size, Execution execution);
    }

    /**
     * The result of a group's first observations.
     *
     * @param estimate NaN in a regression plan
     * @param reached the half-width or radius; NaN where there is none. Under logarithms it is theirs.
     */
    public record Step(int size, double estimate, double reached, Interval interval) {
        /** A step whose interval is the estimate ± what was reached. */
        public Step(int size, double estimate, double reached) {
            this(size, estimate, reached, Interval.around(estimate, reached));
        }
    }

    @Override
    public List<Chart> draw(Execution execution) {
        List<Chart> charts = new ArrayList<>();
        if (plans.size() > 1) {
            charts.add(overview(plans));
        }
        Shortlist<Integer> chosen =
                Shortlist.of(IntStream.range(0, plans.size()).boxed().toList(), MOST_DRAWN, group ->
                        (double) plans.get(group).plan().collect());
        for (int group : chosen.items()) {
            CourseCharts one = CourseCharts.of(plans.get(group), size -> course.at(group, size, execution.silent()));
            List<Chart> drawn = one.draw(measured, chosen.remark("groups", "with most to collect"));
            charts.addAll(plans.size() > 1 ? drawn.stream().limit(1).toList() : drawn);
        }
        return charts;
    }

    /** Where each of several groups stands. */
    public static Chart overview(List<GroupPlan> plans) {
        Shortlist<GroupPlan> shown = Shortlist.of(
                plans, Shortlist.CAPACITY, row -> (double) row.plan().collect());
        List<Mark> finished = new ArrayList<>();
        List<Mark> open = new ArrayList<>();
        List<Mark> expected = new ArrayList<>();
        for (int place = 0; place < shown.items().size(); place++) {
            Plan plan = shown.items().get(place).plan();
            if (plan.status().isFinished()) {
                finished.add(Mark.at(place, plan.used(), plan.status().name()));
            } else {
                Interval ahead = new Interval(plan.available(), (double) (plan.available() + plan.collect()));
                open.add(new Mark(place, plan.available(), ahead, "Collect " + Words.count(plan.collect())));
            }
            if (plan.expectedSize().isPresent()) {
                expected.add(Mark.at(place, (double) plan.expectedSize().getAsLong()));
            }
        }
        return new Chart(
                "Where each group stands",
                "A dot marks the observations used so far. While a group has more to collect, a line runs to the end of its stage."
                        + shown.remark("groups", "with most to collect"),
                Axis.named(
                        "Group",
                        shown.items().stream()
                                .map(row -> row.group().axisLabel())
                                .toList()),
                Axis.whole("Observations"),
                List.of(
                        new Layer("Finished", Shape.POINTS, Tone.RESULT, finished),
                        new Layer("To collect", Shape.WHISKERS, Tone.ALERT, open),
                        new Layer("Expected size", Shape.POINTS, Tone.TARGET, expected)));
    }
}
