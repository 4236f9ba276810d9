package org.robustseq.analysis.comparisonplanner;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.compare.ComparedGroups;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.location.MeasuredColumns;
import org.robustseq.analysis.location.Remedies;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.analysis.plan.GroupPlan;
import org.robustseq.analysis.plan.PlanChecks;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.PlanTables;
import org.robustseq.analysis.plan.PlanVariables;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.sequential.ComparisonPlan;
import org.robustseq.core.sequential.ComparisonPlanner;

/** Comparison Planner: how many more of each of two groups their difference takes, to a given precision. */
public final class ComparisonPlannerAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "Comparison Planner";

    /** The table that follows those of every planner. */
    public static final TableDefinition<PlannedDifference> DIFFERENCE = PlannedDifference.TABLE;

    private final ComparisonPlannerOptions options;

    /** Takes the options; {@link #configure} checks them. */
    public ComparisonPlannerAnalysis(ComparisonPlannerOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        planner();
        GroupColumns group = reader(input).group();
        List<TableLayout> tables = new ArrayList<>(PlanTables.layouts(input, group));
        tables.add(DIFFERENCE.layout(group));
        return new Outline(tables, PlanVariables.PENDING, null);
    }

    @Override
    public Result execute(InputTable input, Execution execution) {
        ComparisonPlanner planner = planner();
        SampleReader reader = reader(input.schema());
        Warnings warnings = new Warnings();
        ComparedGroups groups = ComparedGroups.read(reader, input, warnings, execution.part(0, 0.6));
        List<PlannedGroup> both = PlannedGroup.both(groups, options.reference());
        PlannedDifference planned = plan(planner, both.get(0), both.get(1), execution.part(0.6, 1));

        // The whole plan tells of the budget once, for both groups.
        planned.groups().forEach(row -> warnings.add(row.group(), null, row.findings()));
        planned.whole.warn(warnings);
        List<ResultTable> tables = new ArrayList<>(PlanTables.of(input, reader.group(), planned.groups()));
        tables.add(DIFFERENCE.of(reader.group(), List.of(planned), row -> row.group.group()));
        return Result.of(planned.answer(), warnings, tables.toArray(ResultTable[]::new))
                .withVariables(PlanVariables.of(planned.groups()))
                .withFigure(
                        new ComparisonPlanFigure(reader.measured().get(0).name(), planner.comparison(), both, planned));
    }

    private static PlannedDifference plan(
            ComparisonPlanner planner, PlannedGroup reference, PlannedGroup group, Execution execution) {
        ComparisonPlan plan = planner.plan(reference.readings(), group.readings(), execution);
        PlanChecks checks =
                new PlanChecks(new SampleChecks(planner.comparison().procedure(), Remedies.COMPARISON_PLAN), null);
        int beyond = reference.readings().first(plan.reference().used()).beyondLimitCount()
                + group.readings().first(plan.group().used()).beyondLimitCount();
        List<Finding> limits =
                LocationNotes.ofLimits(plan.difference().limitEffect(), beyond, PlanChecks.LIMITS_MATTER);
        return new PlannedDifference(
                reference.row(plan.reference(), checks, execution),
                group.row(plan.group(), checks, execution),
                new GroupPlan(Group.ALL, plan.difference(), index -> index, 0, limits));
    }

    private ComparisonPlanner planner() {
        PlanOptions plan = options.plan();
        if (plan.measurement().batch() != null) {
            throw new InvalidInputException(
                    "batch",
                    "A batch column cannot be used with the plan of a comparison, which asks for rows and not for batches. Plan on one value for each batch.");
        }
        return ComparisonPlanner.of(
                        plan.halfWidth().toHalfWidth(),
                        options.location().toProcedure(plan.measurement(), Confidence.percent(plan.confidence())),
                        plan.sizing().toSizing().withSurplus(plan.useSurplus()))
                .withFraction(options.fraction());
    }

    private SampleReader reader(Schema input) {
        PlanOptions plan = options.plan();
        return ComparedGroups.requireGroups(
                new MeasuredColumns(input, plan.group(), plan.order(), plan.measurement()).one(plan.column()));
    }
}
