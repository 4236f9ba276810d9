package org.robustseq.analysis.wilcoxon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.regression.RankDirection;
import org.robustseq.core.regression.RegressionInterval;

/** The figures for the published data come from a linear programme over all pairs, in SciPy. */
class WilcoxonAnalysisTest {
    private static WilcoxonAnalysis analysis(String target, RankDirection direction, Double resolution) {
        return new WilcoxonAnalysis(new WilcoxonOptions(
                new RegressionColumns(target, null),
                direction,
                resolution,
                false,
                RegressionInterval.CORRECTED,
                WilcoxonOptions.RESAMPLING,
                95));
    }

    private static Outcome run(MemoryTable table, String target) {
        return Outcome.of(analysis(target, RankDirection.DEFAULT, null), table);
    }

    private static double[] column(int n, IntToDoubleFunction value) {
        return IntStream.range(0, n).mapToDouble(value).toArray();
    }

    private static void expect(Map<String, Object> row, String column, double value) {
        assertThat((Double) row.get(column)).as(column).isCloseTo(value, withinPercentage(1e-7));
    }

    private static Map<String, Object> slope(Outcome outcome, String label) {
        return outcome.row("coefficients", "Variable", label);
    }

    @Test
    void fitsTheHillRaces() {
        Outcome outcome = run(MemoryTable.example("hill-races.csv"), "time");
        expect(outcome.row("fit"), "Dispersion", 345.1861228);
        expect(outcome.row("fit"), "Tau", 7.3084847589);
        Map<String, Object> distance = slope(outcome, "dist");
        expect(distance, "Coeff.", 6.56620821114);
        expect(distance, "Std. Err.", 0.29937477401);
        expect(distance, "P>|t|", 2.99716746447e-21);
        expect(distance, "Lower Bound", 5.95712565375);
        expect(distance, "Rank Lower Bound", 5.55698796376);
        expect(distance, "Rank Upper Bound", 7.05692954774);
        expect(distance, "Kurtosis", 15.5763164903);
        expect(distance, "Variance Ratio", 18.5763164903 / 4);
        assertThat((String) distance.get("Advice")).startsWith("Wald").contains("kurtosis");
        Map<String, Object> intercept = slope(outcome, "Intercept");
        expect(intercept, "Coeff.", -9.64814956012);
        expect(intercept, "Std. Err.", 2.26631435286);
        assertThat(intercept).containsEntry("Rank Lower Bound", null).containsEntry("Advice", null);
        assertThat(outcome.result().answer()).contains("6.566 ± 0.609");
        expect(outcome.rows("rows").get(0), "Prediction", -9.64814956012 + 2.5 * 6.56620821114 + 650 * 0.0082088856305);
        assertThat(outcome.result().model().terms()).hasSize(2);
    }

    @Test
    void takesTheRawDirectionAndATextPredictor() {
        Outcome outcome = Outcome.of(analysis("Gas", RankDirection.RAW, null), MemoryTable.example("insulation.csv"));
        Map<String, Object> before = slope(outcome, "Insul=Before");
        expect(before, "Coeff.", 1.56666666667);
        expect(before, "Std. Err.", 0.113533693731);
        expect(before, "Rank Lower Bound", 1.33333333333);
        expect(before, "Rank Upper Bound", 1.76666666667);
        expect(slope(outcome, "Temp"), "Rank Lower Bound", -0.375886524823);
        expect(slope(outcome, "Temp"), "Rank Upper Bound", -0.29797979798);
        expect(slope(outcome, "Intercept"), "Std. Err.", 0.1226820148);
    }

    @Test
    void reachesMinimaThatAreNotUnique() {
        expect(run(MemoryTable.example("stackloss.csv"), "stack.loss").row("fit"), "Dispersion", 54.7717329237);
        expect(run(MemoryTable.example("belgian-calls.csv"), "calls").row("fit"), "Dispersion", 1078.02842263);
    }

    @Test
    void givesAnExactLineNoStandardError() {
        MemoryTable table = MemoryTable.empty()
                .numbers("x", column(25, i -> i))
                .numbers("y", column(25, i -> i == 6 ? 90 : 3 + 2 * i));
        Outcome outcome = run(table, "y");
        assertThat(slope(outcome, "x")).containsEntry("Coeff.", 2.0).containsEntry("Std. Err.", null);
        assertThat(slope(outcome, "Intercept")).containsEntry("Coeff.", 3.0).containsEntry("Std. Err.", null);
        assertThat(outcome.row("fit"))
                .containsEntry("Tau", null)
                .containsEntry("P>F", null)
                .containsEntry("Robust R-Squared", 1.0);
        assertThat(outcome.warnings()).contains("exact").doesNotContain("looks rounded");
    }

    @Test
    void namesTheStepOfARoundedTargetAndIsContentWithIt() {
        Random random = new Random(3);
        MemoryTable table = MemoryTable.empty()
                .numbers("arm", column(200, i -> i % 2))
                .numbers("y", column(200, i -> i == 0 ? 0.1 : Math.rint(0.4 * (i % 2) + random.nextGaussian()) / 2));
        Outcome rounded = run(table, "y");
        assertThat(rounded.warnings()).contains("looks rounded", "resolution to 0.5");
        assertThat((String) slope(rounded, "arm").get("Advice")).contains("rounded", "0.5");
        Outcome remedied = Outcome.of(analysis("y", RankDirection.DEFAULT, 0.5), table);
        assertThat(remedied.warnings()).isEmpty();
        assertThat((Double) remedied.row("fit").get("Tau")).isBetween(0.4, 0.65);
        assertThat(rounded.result().answer()).contains("untrustworthy");
        assertThat(remedied.result().answer()).doesNotContain("untrustworthy");
        for (double tooFine : new double[] {0.25, 0.01, 1e-16}) {
            Outcome hidden = Outcome.of(analysis("y", RankDirection.DEFAULT, tooFine), table);
            assertThat(hidden.warnings()).contains("is too fine", "resolution to 0.5 ");
            assertThat((String) slope(hidden, "arm").get("Advice")).startsWith("Neither");
        }
    }

    @Test
    void takesAFineResolutionWhereRoundingDoesNoHarm() {
        Random random = new Random(6);
        double[] x = column(100, i -> random.nextGaussian());
        MemoryTable table = MemoryTable.empty()
                .numbers("x", x)
                .numbers("y", column(100, i -> Math.rint(20 * x[i] + 5 * random.nextGaussian())));
        assertThat(Outcome.of(analysis("y", RankDirection.DEFAULT, 0.1), table).warnings())
                .isEmpty();
    }

    @Test
    void blamesTooFewRowsForTheTiesThatTheFitMakesInNoise() {
        Random random = new Random(7);
        List<String> warnings = new ArrayList<>();
        for (int run = 0; run < 40; run++) {
            MemoryTable table = MemoryTable.empty().numbers("y", column(20, i -> random.nextGaussian()));
            for (int k = 0; k < 17; k++) {
                table = table.numbers("x" + k, column(20, i -> random.nextGaussian()));
            }
            warnings.add(run(table, "y").warnings());
        }
        assertThat(warnings)
                .anyMatch(text -> text.contains("20 rows for 17 slopes") && text.contains("looks exact"))
                .anyMatch(text -> text.contains("20 rows for 17 slopes") && text.contains("looks rounded"))
                .noneMatch(text -> text.contains("to steps of") || text.contains("The fit is exact"));
    }

    @Test
    void warnsOfUnboundedIntervalsAndLeavesOutACollinearPredictor() {
        Random random = new Random(4);
        double[] a = column(50, i -> random.nextGaussian());
        MemoryTable table = MemoryTable.empty()
                .numbers("a", a)
                .numbers("twice", column(50, i -> 2 * a[i]))
                .numbers("b", column(50, i -> a[i] + 0.02 * random.nextGaussian()))
                .numbers("y", column(50, i -> a[i] + random.nextGaussian()));
        Outcome raw = Outcome.of(analysis("y", RankDirection.RAW, null), table);
        assertThat(slope(raw, "b"))
                .containsEntry("Rank Lower Bound", Double.NEGATIVE_INFINITY)
                .containsEntry("Rank Upper Bound", Double.POSITIVE_INFINITY);
        assertThat(slope(raw, "twice")).containsEntry("Coeff.", null).containsEntry("Kurtosis", null);
        assertThat(raw.warnings()).contains("\"twice\"", "unbounded for \"a\" and \"b\"", "adjusted");
        assertThat(run(table, "y").warnings()).doesNotContain("unbounded");
    }

    @Test
    void advisesByTheLookOfTheResiduals() {
        Random random = new Random(5);
        assertThat(adviceFor(random::nextGaussian)).startsWith("Rank interval");
        assertThat(adviceFor(() -> -Math.log(random.nextDouble())))
                .startsWith("Wald")
                .contains("skewed");
        assertThat(adviceFor(() -> random.nextGaussian() / random.nextGaussian()))
                .startsWith("Wald")
                .contains("heavy");
    }

    private static String adviceFor(DoubleSupplier error) {
        MemoryTable table = MemoryTable.empty()
                .numbers("x", column(400, i -> i))
                .numbers("y", column(400, i -> i + error.getAsDouble()));
        return (String) slope(run(table, "y"), "x").get("Advice");
    }

    @Test
    void refusesABadResolutionAndTooFewRows() {
        MemoryTable table =
                MemoryTable.empty().numbers("x", 1, 2, 3).numbers("z", 1, 4, 2).numbers("y", 1, 5, 7);
        assertThatThrownBy(() -> analysis("y", RankDirection.DEFAULT, 0.0).configure(table.schema()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("resolution");
        assertThatThrownBy(() -> run(table, "y"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("at least 4");
    }

    @Test
    void namesFarRowsWithBothSlopesInTheNoteTheWarningAndTheAnswer() {
        MemoryTable table = MemoryTable.empty()
                .numbers("x", column(30, i -> i == 0 ? Double.NaN : i == 7 ? 900 : i))
                .numbers("y", column(30, i -> 2 * i + Math.sin(i)));
        Outcome outcome = run(table, "y");
        assertThat(outcome.warnings())
                .containsPattern(
                        "1 row lies far out in the predictors: row 8.* is -?0\\.\\d+ with it, and (1\\.9|2).* MM Regression");
        assertThat((String) outcome.row("fit").get("Note")).contains("row 8");
        assertThat(outcome.result().answer()).contains("Take care", "far out");
    }

    @Test
    void aLevelOfOneRowKeepsItsIntervalOnlyInASavedNode() {
        MemoryTable table = MemoryTable.empty()
                .texts(
                        "lot",
                        IntStream.range(0, 30)
                                .mapToObj(i -> i == 4 ? "C" : i % 2 == 0 ? "A" : "B")
                                .toArray(String[]::new))
                .numbers("y", column(30, Math::sin));
        Outcome fresh = run(table, "y");
        assertThat(slope(fresh, "lot=C")).containsEntry("P>|t|", null).containsEntry("Rank Lower Bound", null);
        assertThat(fresh.warnings()).contains("\"lot=C\" rests on a single row");
        WilcoxonOptions old = new WilcoxonOptions(
                new RegressionColumns("y", null),
                RankDirection.DEFAULT,
                null,
                false,
                RegressionInterval.ASYMPTOTIC,
                WilcoxonOptions.RESAMPLING,
                95);
        Outcome saved = Outcome.of(new WilcoxonAnalysis(old), table);
        assertThat(slope(saved, "lot=C").get("P>|t|")).isNotNull();
        assertThat(saved.warnings()).contains("\"lot=C\"", "cannot be trusted");
        assertThat(saved.row("fit")).doesNotContainKey("Note");
    }

    @Test
    void doesNotCallDuplicatesRounding() {
        MemoryTable table = MemoryTable.empty()
                .numbers("x", column(24, i -> i % 8))
                .numbers("y", column(24, i -> i % 8 + Math.sin(i % 8)));
        assertThat(run(table, "y").warnings()).contains("Duplicate rows").doesNotContain("looks rounded");
    }

    @Test
    void refusesReadingsBeyondALimitButNotClassesNamedByLimits() {
        MemoryTable table = MemoryTable.empty().numbers("y", column(12, Math::sin));
        IntFunction<String> reading = i -> i == 2 ? "<0.05" : i + ".5";
        MemoryTable limited =
                table.texts("dose", IntStream.range(0, 12).mapToObj(reading).toArray(String[]::new));
        assertThatThrownBy(() -> run(limited, "y")).hasMessageContaining("\"dose\" has \"<0.05\" in row 3");
        Schema known =
                new Schema(List.of(limited.schema().columns().get(0), new Column(1, "dose", ColumnType.TEXT, true)));
        assertThatThrownBy(() -> run(new MemoryTable(known, limited.cells()), "dose"))
                .hasMessageContainingAll("\"<0.05\" in row 3", "beyond a limit");
        MemoryTable classes = table.texts(
                "age",
                IntStream.range(0, 12)
                        .mapToObj(i -> i % 2 == 0 ? "<18" : ">=18")
                        .toArray(String[]::new));
        assertThat(slope(run(classes, "y"), "age=>=18").get("Coeff.")).isNotNull();
    }
}
