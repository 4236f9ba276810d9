package org.robustseq.analysis.regressionplanner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.CollectionOrder;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.analysis.plan.GroupPlan;
import org.robustseq.analysis.plan.PlanAnswer;
import org.robustseq.analysis.plan.PlanFigure;
import org.robustseq.analysis.plan.PlanTables;
import org.robustseq.analysis.plan.PlanVariables;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.regression.RegressionTables;
import org.robustseq.analysis.regression.RegressionVariables;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.RegressionPlanMethod;
import org.robustseq.core.regression.RegressionPlanner;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;

/** The Regression Planner. */
public final class RegressionPlannerAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "Regression Planner";

    /** The table that follows the three of every planner. */
    public static final TableDefinition<PlannedCoefficient> COEFFICIENTS = RegressionTables.coefficients(
                    PlannedCoefficient::row)
            .number(
                    "Region Lower Bound",
                    "The coefficient's least value in the plan's region. These bounds hold for all coefficients at once.",
                    row -> row.region().lower())
            .number(
                    "Region Upper Bound",
                    "Its greatest value in that region. A Wilcoxon plan does not bound the intercept.",
                    row -> row.region().upper());

    /** With fewer rows than this for each coefficient, the standardized method covered about 90% or less. */
    private static final int STANDARDIZED_ROWS = 20;

    /** A region from this many times too few rows covers about 90% or less. */
    private static final double MOST_SHORTFALL = 1.3;

    private final RegressionPlannerOptions options;

    /** An analysis with these options. */
    public RegressionPlannerAnalysis(RegressionPlannerOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        check(input);
        List<TableLayout> tables = new ArrayList<>(PlanTables.layouts(input, GroupColumns.NONE));
        tables.add(COEFFICIENTS.layout());
        return Outline.of(tables.toArray(TableLayout[]::new)).withVariables(PlanVariables.PENDING);
    }

    @Override
    public Result execute(InputTable table, Execution execution) {
        Setup setup = check(table.schema());
        Warnings warnings = new Warnings();
        RegressionInput input = RegressionInput.of(table, setup.variables(), warnings, execution.part(0, 0.2));
        CollectedRows rows = new CollectedRows(input, setup.order(), warnings, execution.part(0.2, 0.5));
        warnings.add(
                Group.ALL,
                input.target(),
                SampleChecks.sorted(Group.ALL, rows.data().target()));
        Plan plan = setup.planner().plan(rows.data(), rows.termWidths(), execution.part(0.5, 0.9));
        if (plan.available() == 0 && table.rowCount() > 0) {
            warnings.add("No row is complete. " + input.describeGaps(execution));
        }
        PlannedFit fit = PlannedFit.of(
                setup.planner(),
                plan,
                rows.first(plan.used(), warnings),
                options.resolution(),
                warnings,
                execution.part(0.9, 1));
        List<Finding> doubts = new ArrayList<>(fit.doubts());
        if (plan.status() == PlanStatus.DONE) {
            shortfall(setup.planner(), plan, rows, fit.coefficients().size(), execution.silent())
                    .ifPresent(doubts::add);
        }
        List<Finding> noted = new ArrayList<>();
        Optional.ofNullable(fit.note()).ifPresent(note -> noted.add(Finding.warning(note, note)));
        // Under the asymptotic interval a node keeps its tables of version 1.0, and so only warns.
        noted.addAll(options.interval() == RegressionInterval.CORRECTED ? doubts : List.of());
        GroupPlan outcome = new GroupPlan(Group.ALL, plan, rows::position, table.rowCount() - plan.available(), noted);
        outcome.warn(warnings);
        doubts.forEach(warnings::add);
        List<GroupPlan> plans = List.of(outcome);
        List<ResultTable> tables = new ArrayList<>(PlanTables.of(table, GroupColumns.NONE, plans));
        tables.add(COEFFICIENTS.of(fit.coefficients()));
        return Result.of(PlanAnswer.of(plans), warnings, tables.toArray(ResultTable[]::new))
                .withVariables(PlanVariables.of(plans))
                .withFigure(new PlanFigure(input.target().name(), plans, course(setup.planner(), rows)));
    }

    /** The least squares methods of three stages end whatever their last rows show. */
    private Optional<Finding> shortfall(
            RegressionPlanner planner, Plan plan, CollectedRows rows, int coefficients, Execution execution) {
        RegressionPlanMethod method = options.method();
        if (method == RegressionPlanMethod.CORRECTED || method == RegressionPlanMethod.WILCOXON) {
            return Optional.empty();
        }
        String clause = "the " + Words.spelling(method) + " method stops too early";
        String verdict = clause + " to keep its confidence level. Choose the corrected method.";
        if (method == RegressionPlanMethod.STANDARDIZED && plan.used() < STANDARDIZED_ROWS * coefficients) {
            return Optional.of(Finding.caveat(
                    clause,
                    "With only " + Words.count(plan.used(), "row") + " for " + Words.count(coefficients, "coefficient")
                            + ", " + verdict));
        }
        double needed = planner.withMethod(RegressionPlanMethod.CORRECTED)
                .expectedSize(rows.data(), rows.termWidths(), plan.used(), execution);
        return needed > MOST_SHORTFALL * plan.used()
                ? Optional.of(Finding.caveat(
                        clause,
                        "The spread and the tails of the residuals call for about " + Words.number(needed, 2)
                                + " rows. With " + Words.count(plan.used()) + ", " + verdict))
                : Optional.empty();
    }

    private static PlanFigure.Course course(RegressionPlanner planner, CollectedRows rows) {
        return (group, size, execution) -> new PlanFigure.Step(
                size, Double.NaN, planner.reachedRadius(rows.data(), rows.termWidths(), size, execution));
    }

    private Setup check(Schema schema) {
        Column order = CollectionOrder.column(schema, options.order());
        RegressionVariables variables = RegressionVariables.of(
                schema, options.columns(), Stream.ofNullable(order).toList());
        RegressionPlanner planner = RegressionPlanner.of(
                        options.radius(),
                        Confidence.percent(options.confidence()),
                        options.sizing().toSizing().withSurplus(options.useSurplus()))
                .withMethod(options.method())
                .withInterval(options.interval())
                .withFraction(options.fraction())
                .withSeed(new Seed(options.resampling().seed()));
        Double resolution = options.resolution();
        planner = resolution == null ? planner : planner.withResolution(resolution);
        return new Setup(
                variables,
                order,
                options.method().resamples()
                        ? planner.withResamples(options.resampling().resamples())
                        : planner);
    }

    private record Setup(
            RegressionVariables variables, @Nullable Column order, RegressionPlanner planner) {}
}
