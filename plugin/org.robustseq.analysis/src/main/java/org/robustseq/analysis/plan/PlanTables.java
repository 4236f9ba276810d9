package org.robustseq.analysis.plan;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.RowProgress;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.core.Limits;
import org.robustseq.core.sequential.Stage;

/** The three tables of every planner. They have the same columns, so that one planner can replace another. */
public final class PlanTables {
    private static final String HALF_WIDTH =
            "Half the length of that interval, in percent under logarithms; in a regression plan, the radius of the region.";

    /** The plan of each group. */
    public static final TableDefinition<GroupPlan> PLAN = TableDefinition.<GroupPlan>named(
                    "plan", "A row per group: whether to collect more, and the result so far.")
            .text(
                    "Status",
                    "COLLECT while a stage lacks rows, UNDETERMINED while the rows give no size (the Note says why), "
                            + "DONE once the plan is complete, or BUDGET if the budget ended it.",
                    row -> row.plan().status().name())
            .count(
                    "Stage",
                    "The stage that is being collected, or that ended the plan; 1 is the pilot.",
                    row -> row.plan().stage())
            .count("Available", "The usable rows at hand.", row -> row.plan().available())
            .count(
                    "Collect",
                    "How many more observations to collect now.",
                    row -> row.plan().collect())
            .count(
                    "Pilot Size",
                    "The size of the first stage.",
                    row -> row.plan().pilotSize())
            .count(
                    "Intermediate Size",
                    "The size after the second of three stages, once it is decided.",
                    row -> cell(row.plan().intermediateSize()))
            .count(
                    "Final Size",
                    "The size that the plan ends at, once it is decided.",
                    row -> cell(row.plan().finalSize()))
            .count(
                    "Expected Size",
                    "While collecting, a forecast of the final size from the rows so far.",
                    row -> cell(row.plan().expectedSize()))
            .number(
                    "Estimate",
                    "The estimate of location from the rows used; missing in a regression plan.",
                    row -> row.plan().outcome().estimate())
            .number(
                    "Lower Bound",
                    "The lower end of the plan's interval if it is DONE, otherwise of the ordinary interval so far.",
                    row -> row.plan().outcome().interval().lower())
            .number(
                    "Upper Bound",
                    "The upper end of that interval.",
                    row -> row.plan().outcome().interval().upper())
            .number(
                    "Half-Width",
                    HALF_WIDTH,
                    row -> row.shown(row.plan().outcome().reached()))
            .count(
                    "Used",
                    "How many of the first rows the result rests on.",
                    row -> row.plan().used())
            .count("Missing Count", "The rows that were skipped for a missing value.", GroupPlan::missingCount)
            .text(
                    "Note",
                    "What holds the plan up, cut it short or casts doubt on it, with the remedy.",
                    GroupPlan::fullNote);

    /** The stages of each group. */
    public static final TableDefinition<Stage> STAGES = TableDefinition.<Stage>named(
                    "stages", "A row per group and completed stage: what the planner made of the rows up to there.")
            .count("Stage", "The stage; 1 is the pilot. A one-at-a-time rule has a stage per row.", Stage::number)
            .count("Size", "The rows up to the end of this stage.", Stage::size)
            .number(
                    "Estimate",
                    "The estimate of location from these rows; missing in a regression plan.",
                    stage -> stage.assessment().estimate())
            .number(
                    "Lower Bound",
                    "The lower end of the interval that these rows support, at the planner's critical point.",
                    stage -> stage.assessment().interval().lower())
            .number(
                    "Upper Bound",
                    "The upper end of that interval.",
                    stage -> stage.assessment().interval().upper())
            .number("Half-Width", HALF_WIDTH, stage -> stage.assessment().reached())
            .number(
                    "Target",
                    "The half-width or radius that is wanted, in the same unit.",
                    stage -> stage.assessment().target())
            .number(
                    "Spread",
                    "The standard deviation per observation that the planner works with.",
                    stage -> stage.assessment().spread())
            .number(
                    "Critical Point",
                    "The planner's critical point.",
                    stage -> stage.assessment().criticalPoint())
            .count(
                    "Needed Size",
                    "The size that these rows call for at the next stage or, for a one-at-a-time rule, at the end.",
                    PlanTables::neededSize);

    /** The input rows that the plans rest on. */
    public static final TableDefinition<Void> SAMPLE =
            TableDefinition.named("sample", "The input rows that were used, unchanged and in table order.");

    private PlanTables() {}

    /** The layouts, in port order. */
    public static List<TableLayout> layouts(Schema input, GroupColumns group) {
        return List.of(PLAN.layout(group), STAGES.layout(group), SAMPLE.appendedTo(input));
    }

    /** The tables, in port order. */
    public static List<ResultTable> of(InputTable input, GroupColumns group, List<GroupPlan> plans) {
        return List.of(PLAN.of(group, plans, GroupPlan::group), stages(group, plans), sample(input, plans));
    }

    private static ResultTable stages(GroupColumns group, List<GroupPlan> plans) {
        return new ResultTable(STAGES.layout(group), (sink, execution) -> {
            long total =
                    plans.stream().mapToLong(row -> row.plan().stages().size()).sum();
            RowProgress progress = new RowProgress(execution, total);
            for (GroupPlan row : plans) {
                for (Stage stage : row.plan().stages()) {
                    progress.next();
                    sink.add(row.group().firstRow(), STAGES.cells(row.shown(stage)));
                }
            }
        });
    }

    private static ResultTable sample(InputTable input, List<GroupPlan> plans) {
        return new ResultTable(SAMPLE.appendedTo(input.schema()), (sink, execution) -> {
            BitSet used = new BitSet();
            for (GroupPlan row : plans) {
                for (int i = 0; i < row.plan().used(); i++) {
                    used.set(row.rowOf().applyAsInt(i));
                }
            }
            int[] position = {0};
            input.scan(input.schema().columns(), execution, row -> {
                if (used.get(position[0]++)) {
                    sink.add(row, List.of());
                }
            });
        });
    }

    private static @Nullable Long cell(OptionalLong size) {
        return size.isPresent() ? size.getAsLong() : null;
    }

    private static @Nullable Long neededSize(Stage stage) {
        double size = stage.assessment().neededSize();
        return size <= Limits.MAX_PLANNED_SIZE ? (long) size : null;
    }
}
