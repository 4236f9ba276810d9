package org.robustseq.analysis.comparisonplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.Variable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.report.Chart;
import org.robustseq.core.Execution;
import org.robustseq.core.sequential.Sizing;

class ComparisonPlannerAnalysisTest {
    private static final MemoryTable LOTS = MemoryTable.example("two-lots.csv");
    private static final HalfWidthOptions WANTED = new HalfWidthOptions(0.4, false);
    private static final MeasurementOptions PLAIN = MeasurementOptions.DEFAULT;

    private static Outcome plan(
            MemoryTable table,
            String reference,
            HalfWidthOptions halfWidth,
            Long budget,
            MeasurementOptions measurement) {
        SizingOptions sizing = new SizingOptions(Sizing.DEFAULT_PILOT, null, null, budget);
        PlanOptions plan =
                new PlanOptions("assay", GroupOptions.by("lot"), null, measurement, halfWidth, 95, sizing, false);
        Outcome outcome = Outcome.of(
                new ComparisonPlannerAnalysis(new ComparisonPlannerOptions(
                        plan, reference, Sizing.DEFAULT_FRACTION, LocationOptions.DEFAULT)),
                table);
        assertThat(outcome.result().figure().draw(Execution.oneThread()))
                .map(Chart::title)
                .contains("Where each group stands");
        return outcome;
    }

    private static Outcome plan(int rows) {
        return plan(LOTS.head(rows), null, WANTED, null, PLAIN);
    }

    /** The sizes and the difference are from a direct implementation in NumPy. */
    @Test
    void leadsFromNoRowsToTheDifference() {
        assertThat(plan(0).result().answer()).startsWith("Collect 20 of each of the two groups.");
        assertThat(plan(1).result().answer()).startsWith("Collect 19 more of \"old\" and 20 more of the other group.");
        assertThat(plan(40).result().answer()).startsWith("Collect 10 more of \"old\" and 42 more of \"new\".");
        assertThat(plan(92).result().answer())
                .isEqualTo(
                        "Collect 32 more of \"old\" and 18 more of \"new\". That ends the plan, at 142 observations in all.");
        assertThat(plan(92).result().variables())
                .containsExactly(new Variable.Flag("plan_done", false), new Variable.Count("plan_collect", 50));

        Outcome done = plan(142);
        assertThat(done.result().answer()).endsWith("\"new\" less \"old\" is 0.2223 ± 0.4.");
        assertThat((double) done.row("difference").get("Upper Bound")).isCloseTo(0.62228703275276, within(1e-11));
        assertThat(done.result().variables()).contains(new Variable.Flag("plan_done", true));
        assertThat(done.rows("stages")).hasSize(6);
        assertThat(done.rows("sample")).hasSize(142);
        assertThat(done.warnings()).isEmpty();
    }

    @Test
    void aGroupThatIsAheadSaysThatItWaits() {
        Map<String, Object> old = plan(70).row("plan", "lot", "old");
        assertThat(old)
                .containsEntry("Status", "COLLECT")
                .containsEntry("Collect", 0L)
                .containsEntry("Final Size", null);
        assertThat(old.get("Note")).asString().contains("other group");
    }

    @Test
    void theBudgetIsToldOnceWithTheWidthThatItBought() {
        Outcome outcome = plan(LOTS, "new", WANTED, 40L, PLAIN);
        assertThat(outcome.row("difference")).containsEntry("Status", "BUDGET").containsEntry("lot", "old");
        assertThat(outcome.result().warnings()).singleElement().asString().contains("budget", "where 0.4 was wanted");
    }

    @Test
    void onLogarithmsItPlansARatioInPercent() {
        Outcome outcome = plan(
                LOTS,
                null,
                new HalfWidthOptions(1, true),
                null,
                new MeasurementOptions(PLAIN.interval(), null, true, null));
        assertThat((double) outcome.row("difference").get("Half-Width")).isCloseTo(1, within(1e-12));
        assertThat(outcome.result().answer()).contains("\"new\" over \"old\" is 1.00");
    }

    @Test
    void refusesAThirdGroupAMissingReferenceAndBatches() {
        MemoryTable three = MemoryTable.empty().texts("lot", "A", "B", "C").numbers("assay", 1, 2, 3);
        assertThatThrownBy(() -> plan(three, null, WANTED, null, PLAIN))
                .hasMessageContainingAll("3 groups", "takes two");
        assertThatThrownBy(() -> plan(LOTS, "older", WANTED, null, PLAIN))
                .hasMessageContaining("reference group \"older\"");
        assertThatThrownBy(() ->
                        plan(LOTS, null, WANTED, null, new MeasurementOptions(PLAIN.interval(), null, false, "day")))
                .hasMessageContaining("batch column");
    }
}
