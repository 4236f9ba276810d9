package org.robustseq.analysis.comparisonplanner;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.location.OrderPlot;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.plan.GroupPlan;
import org.robustseq.analysis.plan.PlanFigure;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Figure;
import org.robustseq.core.Execution;
import org.robustseq.core.comparison.Comparison;
import org.robustseq.core.comparison.Difference;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;

/** The difference's interval as rows come in, where each group stands, and the order of one that is in doubt. */
record ComparisonPlanFigure(String measured, Comparison comparison, List<PlannedGroup> both, PlannedDifference planned)
        implements Figure {
    /** The intervals of fewer observations, in two groups, are so long that they would flatten the rest. */
    private static final int FIRST_SIZE = 20;

    @Override
    public List<Chart> draw(Execution execution) {
        String name = (planned.whole.isLogarithmic() ? "Ratio of " : "Difference in ") + measured;
        List<Chart> charts = new ArrayList<>(
                new PlanFigure(name, List.of(planned.whole), (index, size, task) -> step(size, task)).draw(execution));
        charts.add(PlanFigure.overview(planned.groups()));
        List<OrderPlot> plots = new ArrayList<>();
        for (int i = 0; i < both.size(); i++) {
            GroupPlan row = planned.groups().get(i);
            Sample sample = both.get(i).sample();
            LocationResult result = row.plan().estimate();
            if (sample != null && result != null && SampleChecks.doubtOrder(row.findings())) {
                plots.add(new OrderPlot(sample, result));
            }
        }
        charts.addAll(OrderPlot.drawFirst(plots, execution));
        return charts;
    }

    /** So many observations in all, split between the groups as those that are used. */
    private PlanFigure.Step step(int size, Execution execution) {
        if (size < FIRST_SIZE && 2 * size < planned.whole.plan().used()) {
            return new PlanFigure.Step(size, Double.NaN, Double.NaN);
        }
        int ofReference = (int) ((long) size
                * planned.reference.plan().used()
                / planned.whole.plan().used());
        LocationProcedure procedure = comparison.procedure();
        Difference difference = comparison.difference(
                procedure.estimate(both.get(0).readings().first(ofReference), execution),
                procedure.estimate(both.get(1).readings().first(size - ofReference), execution));
        return new PlanFigure.Step(size, difference.estimate(), difference.halfWidth(), difference.interval());
    }
}
