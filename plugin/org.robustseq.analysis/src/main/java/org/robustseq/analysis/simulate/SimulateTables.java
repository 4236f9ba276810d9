package org.robustseq.analysis.simulate;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.RowProgress;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.RowSink;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.simulate.Scenario.Finding;
import org.robustseq.core.Execution;
import org.robustseq.core.simulation.Run;

/** The output tables of the Plan Simulator. */
public final class SimulateTables {
    private static final String HALF_WIDTH = "Half-Width";
    private static final String HALF_WIDTH_MEANING =
            "The wanted half-width, in the unit of the observations. One in percent is taken of the true value.";

    /** A row per half-width and group. */
    public static final TableDefinition<Scenario> SUMMARY = TableDefinition.<Scenario>named(
                    "summary", "A row per half-width and group: what the plan costs, and how often it covers.")
            .number(HALF_WIDTH, HALF_WIDTH_MEANING, Scenario::halfWidth)
            .count(
                    "Runs",
                    "How often the plan was carried out.",
                    row -> row.finding() == null ? 0 : row.finding().summary().runs())
            .number(
                    "Coverage",
                    "The share of all runs whose interval holds the true value, from 0 to 1.",
                    number(found -> found.summary().coverage()))
            .number(
                    "Coverage Std. Err.",
                    "The standard error of the coverage, which more runs lessen.",
                    number(found -> found.summary().coverageError()))
            .count(
                    "Optimal Size",
                    "The size that would do if the estimator's variance were known. Missing where it has none.",
                    count(found -> found.simulation().optimalSize().isPresent()
                            ? found.simulation().optimalSize().getAsLong()
                            : null))
            .number(
                    "Mean Size",
                    "The mean final size. Missing if a run was cut off.",
                    number(found -> found.summary().sizes().mean()))
            .number("Median Size", "The final size that half of the runs stay within.", percentile(50))
            .number("Size P5", "The final size that 5% of the runs stay within.", percentile(5))
            .number("Size P25", "The final size that 25% of the runs stay within.", percentile(25))
            .number("Size P75", "The final size that 75% of the runs stay within.", percentile(75))
            .number("Size P95", "The final size that 95% of the runs stay within.", percentile(95))
            .number("Max Size", "The largest final size. Missing if a run was cut off.", percentile(100))
            .count(
                    "Budget Hits",
                    "The runs that the budget ended. They count with the interval that it bought.",
                    count(found -> found.summary().budgetHits()))
            .count(
                    "Cut Off",
                    "The runs that were stopped for growing too large. They count as not covering.",
                    count(found -> found.summary().cutOff()))
            .number(
                    "True Value",
                    "What the intervals should hold: the estimate from all of the law or column.",
                    number(found -> found.simulation().trueValue()))
            .number(
                    "True Critical Point",
                    "The multiple of the standard error that gives the wanted level at a fixed size.",
                    number(found -> Double.isFinite(found.criticalPoint()) ? found.criticalPoint() : Double.NaN))
            .count(
                    "Critical Point At",
                    "The size that the true critical point is for.",
                    count(Finding::criticalPointAt))
            .text("Note", "Why a figure is missing, or means less than it seems to.", Scenario::note);

    /** A row per run. */
    public static final TableDefinition<RunRow> RUNS = TableDefinition.<RunRow>named(
                    "runs", "A row per run, for each half-width and group.")
            .number(HALF_WIDTH, HALF_WIDTH_MEANING, RunRow::halfWidth)
            .count(
                    "Run",
                    "The run's number, from 1. Runs of one number draw the same observations at every half-width.",
                    row -> row.run().number())
            .text(
                    "Status",
                    "DONE or BUDGET; or COLLECT or UNDETERMINED where the run was cut off.",
                    row -> row.run().status().name())
            .count(
                    "Final Size",
                    "The number of observations that the plan took. Missing if the run was cut off.",
                    row -> row.run().status().isFinished() ? row.run().size() : null)
            .number("Estimate", "The plan's estimate.", row -> row.run().estimate())
            .number(
                    "Lower Bound",
                    "The lower end of the plan's interval.",
                    row -> row.run().interval().lower())
            .number(
                    "Upper Bound",
                    "The upper end of the plan's interval.",
                    row -> row.run().interval().upper())
            .flag(
                    "Covered",
                    "Whether there is an interval and it holds the true value.",
                    row -> row.run().covers());

    private SimulateTables() {}

    /** The table of runs. Those that were too many to hold are made again as it is written. */
    static ResultTable runs(GroupColumns group, List<Scenario> scenarios) {
        return new ResultTable(RUNS.layout(group), (sink, execution) -> {
            double count = scenarios.size();
            for (int i = 0; i < scenarios.size(); i++) {
                write(scenarios.get(i), sink, execution.part(i / count, (i + 1) / count));
            }
        });
    }

    private static void write(Scenario scenario, RowSink sink, Execution execution) {
        Finding finding = scenario.finding();
        if (finding == null) {
            return;
        }
        double halfWidth = scenario.halfWidth();
        RowProgress progress = new RowProgress(execution, finding.summary().runs());
        Consumer<Run> writer = run -> {
            progress.next();
            sink.add(scenario.group().firstRow(), RUNS.cells(new RunRow(halfWidth, run)));
        };
        if (finding.runs() == null) {
            finding.simulation().run(execution.silent(), writer);
        } else {
            finding.runs().forEach(writer);
        }
    }

    private static ToDoubleFunction<Scenario> percentile(int percent) {
        return number(found -> found.summary().sizes().percentile(percent));
    }

    private static ToDoubleFunction<Scenario> number(ToDoubleFunction<Finding> value) {
        return row -> row.finding() == null ? Double.NaN : value.applyAsDouble(row.finding());
    }

    private static TableDefinition.Cell<Scenario, Number> count(TableDefinition.Cell<Finding, Number> value) {
        return row -> row.finding() == null ? null : value.of(row.finding());
    }

    /** What a row of {@link #RUNS} is made from. */
    public record RunRow(double halfWidth, Run run) {}
}
