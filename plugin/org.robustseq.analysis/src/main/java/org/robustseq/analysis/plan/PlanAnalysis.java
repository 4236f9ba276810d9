package org.robustseq.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.MeasuredColumns;
import org.robustseq.analysis.location.OrderPlot;
import org.robustseq.analysis.location.Remedies;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.report.Figure;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.sequential.Sizing;

/** The node of any planner of a location: it plans each group of one column by the given rule. */
public abstract class PlanAnalysis implements Analysis {
    private final PlanOptions options;
    private final RuleOptions rule;

    /** Takes the options unchecked. */
    protected PlanAnalysis(PlanOptions options, RuleOptions rule) {
        this.options = options;
        this.rule = rule;
    }

    @Override
    public final Outline configure(Schema input) {
        planner();
        return new Outline(PlanTables.layouts(input, reader(input).group()), PlanVariables.PENDING, null);
    }

    @Override
    public final Result execute(InputTable input, Execution execution) {
        GroupPlanner planner = planner();
        SampleReader reader = reader(input.schema());
        Warnings warnings = new Warnings();
        List<Sample> samples = reader.read(input, warnings, execution.part(0, 0.3));
        List<GroupPlan> plans = planner.plan(samples, execution.part(0.3, 1));

        plans.forEach(plan -> plan.warn(warnings, reader.measured().get(0)));

        ResultTable[] tables = PlanTables.of(input, reader.group(), plans).toArray(ResultTable[]::new);
        return Result.of(PlanAnswer.of(plans), warnings, tables)
                .withVariables(PlanVariables.of(plans))
                .withFigure(figure(reader.measured().get(0), planner.planner().procedure(), samples, plans));
    }

    /** The course of each plan, and then the order of its values: among groups, only where that is in doubt. */
    private static Figure figure(
            Column column, LocationProcedure procedure, List<Sample> samples, List<GroupPlan> plans) {
        Figure course = new PlanFigure(column.name(), plans, (group, size, execution) -> {
            LocationResult result =
                    procedure.estimate(samples.get(group).readings().first(size), execution);
            return new PlanFigure.Step(
                    size, result.estimate(), result.workingInterval().halfWidth(), result.interval());
        });
        return execution -> {
            List<OrderPlot> plots = new ArrayList<>();
            for (int i = 0; i < samples.size(); i++) {
                LocationResult result = plans.get(i).plan().estimate();
                if (result != null
                        && result.size() > 0
                        && (samples.size() == 1
                                || SampleChecks.doubtOrder(plans.get(i).findings()))) {
                    plots.add(new OrderPlot(samples.get(i), result));
                }
            }
            return Stream.concat(course.draw(execution).stream(), OrderPlot.drawFirst(plots, execution).stream())
                    .toList();
        };
    }

    private GroupPlanner planner() {

        HalfWidth halfWidth = options.halfWidth().toHalfWidth();
        Confidence confidence = Confidence.percent(options.confidence());
        Sizing sizing = options.sizing().toSizing().withSurplus(options.useSurplus());
        Planner planner = rule.toPlanner(halfWidth, options.measurement().withBatch(null), confidence, sizing);
        if (options.measurement().batch() != null) {
            // The planner words its own refusal of batches, and needs no row for that.
            planner.plan(Readings.of(new double[0]).withBatches(new int[0]), rule.seed(), Execution.oneThread());
        }
        SampleChecks checks = new SampleChecks(planner.procedure(), Remedies.ofPlan(rule.takesResolution()));
        return new GroupPlanner(
                planner,
                rule.seed(),
                new PlanChecks(checks, rule.corrected(planner).orElse(null)));
    }

    private SampleReader reader(Schema input) {
        return new MeasuredColumns(input, options.group(), options.order(), options.measurement())
                .one(options.column());
    }
}
