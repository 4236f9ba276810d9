package org.robustseq.analysis.regressionplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.Variable;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.RegressionPlanMethod;

class RegressionPlannerAnalysisTest {
    private static final MemoryTable HILLS = MemoryTable.example("hill-races.csv");

    private RegressionPlanMethod method = RegressionPlanMethod.CHI_SQUARE;
    private RegressionInterval interval = RegressionInterval.CORRECTED;
    private Double resolution;

    private Outcome run(MemoryTable table, String target, double radius, String order, boolean surplus) {
        return Outcome.of(
                new RegressionPlannerAnalysis(new RegressionPlannerOptions(
                        new RegressionColumns(target, null),
                        order,
                        radius,
                        95,
                        method,
                        interval,
                        resolution,
                        0.5,
                        SizingOptions.DEFAULT,
                        surplus,
                        ResamplingOptions.DEFAULT)),
                table);
    }

    private Outcome run(MemoryTable table, String target, double radius) {
        return run(table, target, radius, null, false);
    }

    private static List<Object> labels(Outcome outcome) {
        return outcome.rows("coefficients").stream()
                .map(row -> row.get("Variable"))
                .toList();
    }

    @Test
    void saysHowManyMoreRowsToCollect() {
        Outcome outcome = run(HILLS, "time", 9);
        assertThat(outcome.row("plan")).containsEntry("Final Size", 45L).containsEntry("Note", null);
        assertThat(outcome.result().answer()).startsWith("Collect 10 more.");
        assertThat(outcome.result().variables()).contains(new Variable.Count("plan_collect", 10));
        assertThat(labels(outcome)).containsExactly("dist", "climb", "Intercept");
    }

    /** R: coef(lm(time ~ dist + climb, MASS::hills))["dist"]. */
    @Test
    void aFinishedPlanFitsItsOwnRowsOrAll() {
        Outcome planned = run(HILLS, "time", 20);
        assertThat(planned.row("plan")).containsEntry("Status", "DONE").containsEntry("Half-Width", 20.0);
        assertThat(planned.rows("sample")).hasSize(20);
        assertThat(planned.rows("coefficients"))
                .isEqualTo(run(HILLS.head(20), "time", 20).rows("coefficients"));
        Map<String, Object> all = run(HILLS, "time", 20, null, true).row("coefficients", "Variable", "dist");
        assertThat((Double) all.get("Coeff.")).isCloseTo(6.21795570645, within(1e-8));
        assertThat((Double) all.get("Region Lower Bound")).isLessThan((Double) all.get("Lower Bound"));
    }

    @Test
    void takesRowsByTheOrderColumnWhichIsNoPredictor() {
        MemoryTable table =
                HILLS.numbers("run", IntStream.range(0, 35).mapToDouble(i -> -i).toArray());
        Outcome outcome = run(table, "time", 30, "run", false);
        assertThat(labels(outcome)).containsExactly("dist", "climb", "Intercept");
        assertThat(outcome.rows("sample").get(0)).containsEntry("run", -15.0);
    }

    @Test
    void noRowsAskForThePilot() {
        Outcome outcome = run(MemoryTable.example("insulation.csv").head(0), "Gas", 1);
        assertThat(outcome.row("plan")).containsEntry("Status", "COLLECT").containsEntry("Collect", 20L);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.rows("coefficients")).hasSize(3).allMatch(row -> row.get("Coeff.") == null);
    }

    @Test
    void thePilotWaitsForASecondLevel() {
        MemoryTable insulation = MemoryTable.example("insulation.csv");
        Map<String, Object> early = run(insulation.head(26), "Gas", 1).row("plan");
        assertThat(early).containsEntry("Status", "UNDETERMINED");
        assertThat((String) early.get("Note")).contains("\"Insul\" is constant");
        assertThat(run(insulation, "Gas", 1).row("plan")).containsEntry("Pilot Size", 27L);
    }

    @Test
    void aLevelThatComesLaterChangesNothing() {
        MemoryTable table = HILLS.texts(
                "lot",
                IntStream.range(0, 35)
                        .mapToObj(i -> i > 30 ? "A" : i % 2 == 0 ? "B" : "C")
                        .toArray(String[]::new));
        Outcome late = run(table, "time", 30);
        assertThat(late.rows("coefficients"))
                .isEqualTo(run(table.head(25), "time", 30).rows("coefficients"));
        assertThat(labels(late)).containsExactly("dist", "climb", "lot=C", "Intercept");
        assertThat(late.warnings()).contains("\"lot\" has \"A\" only after the 20 rows");
    }

    @Test
    void aCollinearPredictorHoldsThePlanUpAndIsNamed() {
        double[] x = IntStream.range(0, 35).mapToDouble(i -> i % 9).toArray();
        Outcome outcome = run(HILLS.numbers("a", x).numbers("copy", x), "time", 30);
        assertThat(outcome.row("plan")).containsEntry("Status", "UNDETERMINED");
        assertThat(outcome.warnings()).contains("\"copy\" is collinear with \"a\"");
        assertThat(outcome.row("coefficients", "Variable", "copy").get("Coeff."))
                .isNull();
    }

    @Test
    void aWilcoxonPlanBoundsTheSlopesAlone() {
        method = RegressionPlanMethod.WILCOXON;
        Outcome outcome = run(HILLS, "time", 20);
        assertThat(outcome.result().answer()).startsWith("20 observations suffice");
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.row("coefficients", "Variable", "dist").get("Region Lower Bound"))
                .isNotNull();
        assertThat(outcome.row("coefficients", "Variable", "Intercept")).containsEntry("Region Lower Bound", null);
    }

    @Test
    void aWilcoxonPlanWarnsOfARoundedTarget() {
        method = RegressionPlanMethod.WILCOXON;
        MemoryTable table = MemoryTable.empty()
                .numbers("x", IntStream.range(0, 60).mapToDouble(i -> i % 2).toArray())
                .numbers("y", IntStream.range(0, 60).mapToDouble(i -> i % 3).toArray());
        assertThat(run(table, "y", 0.5).warnings()).contains("The target looks rounded", "resolution to 1");
        resolution = 0.1;
        assertThat(run(table, "y", 0.5).warnings()).contains("resolution to 1");
        resolution = 1.0;
        assertThat(run(table, "y", 0.5).warnings()).isEmpty();
    }

    @Test
    void aShortStandardizedPlanWarnsOnceItIsDone() {
        method = RegressionPlanMethod.STANDARDIZED;
        assertThat(run(HILLS, "time", 30).warnings()).contains("only 20 rows for 3 coefficients");
        assertThat(run(HILLS, "time", 1).warnings()).isEmpty();
    }

    @Test
    void warnsOfASortedTargetAndOfAnEmptyColumn() {
        double[] sorted = IntStream.range(0, 35).mapToDouble(i -> i * i).toArray();
        assertThat(run(HILLS.numbers("y", sorted), "y", 1000).warnings()).contains("\"y\": The values are sorted");
        assertThat(run(HILLS.texts("remark", new String[35]), "time", 9).warnings())
                .contains("missing in \"remark\"");
    }

    @Test
    void aPlanOfThreeStagesWarnsWhereItsLastRowsCallForMore() {
        MemoryTable table = MemoryTable.empty()
                .numbers("x", IntStream.range(0, 60).mapToDouble(i -> i % 7).toArray())
                .numbers(
                        "y",
                        IntStream.range(0, 60)
                                .mapToDouble(i -> i == 10 ? 9 : Math.sin(i))
                                .toArray());
        assertThat(run(table, "y", 1.5).row("plan").get("Note"))
                .asString()
                .contains("chi-square method stops too early");
        interval = RegressionInterval.ASYMPTOTIC;
        Outcome saved = run(table, "y", 1.5);
        assertThat(saved.warnings()).contains("Choose the corrected method");
        assertThat(saved.row("plan")).containsEntry("Note", null);
    }
}
