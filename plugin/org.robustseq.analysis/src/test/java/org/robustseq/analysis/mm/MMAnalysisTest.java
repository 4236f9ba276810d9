package org.robustseq.analysis.mm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.regression.Weighting;

class MMAnalysisTest {
    private static final MemoryTable STANDARDS = MemoryTable.example("standards.csv");
    private static final int N = 24;
    private static final MemoryTable LINE =
            MemoryTable.empty().numbers("x", column(i -> i)).numbers("y", column(i -> 2 * i + Math.sin(i * i)));

    private static double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, N).mapToDouble(value).toArray();
    }

    private static MMAnalysis mm(String target, @Nullable String weights, Weighting weighting, boolean inverse) {
        return new MMAnalysis(
                new MMOptions(new RegressionColumns(target, null), weights, weighting, false, inverse, 1, 95));
    }

    private static MMAnalysis mm(@Nullable String weights) {
        return mm("y", weights, Weighting.NONE, false);
    }

    private static String[] lots() {
        return IntStream.range(0, N)
                .mapToObj(i -> i == 0 ? "A" : i % 2 == 0 ? "B" : "C")
                .toArray(String[]::new);
    }

    /** R: {@code f <- lmrob(area ~ amount, weights = 1/amount^2); (3120 - coef(f)[1]) / coef(f)[2]}. */
    @Test
    void calibrates() {
        Outcome outcome = Outcome.of(
                mm("area", null, Weighting.INVERSE_X_SQUARED, true),
                STANDARDS,
                MemoryTable.empty().numbers("area", 3120, Double.NaN, 141_000, 150_000));
        List<Map<String, Object>> rows = outcome.rows("predictions");
        assertThat(rows.get(0))
                .containsEntry("Note", null)
                .containsEntry("Reading Lower Bound", null)
                .extractingByKey("Prediction", InstanceOfAssertFactories.DOUBLE)
                .isCloseTo(1.31982, within(1e-5));
        assertThat(rows.get(1)).containsEntry("Prediction", null);
        assertThat(rows.get(2).get("Note")).asString().contains("outside", "0.5 to 50");
        assertThat(outcome.result().warnings()).hasSize(2).last().asString().contains("2 new rows");
        assertThat(outcome.rows("rows").get(10)).containsEntry("Robustness Weight", 0.0);
        assertThat(outcome.row("fit")).containsEntry("Set Aside", 1L).containsEntry("Note", null);
    }

    @Test
    void warnsOfUnequalVariancesUntilTheRowsAreWeighted() {
        assertThat(Outcome.of(mm("area", null, Weighting.NONE, false), STANDARDS)
                        .row("fit")
                        .get("Note"))
                .asString()
                .contains("variances look unequal", "1/x2");
        MemoryTable even = LINE.numbers("w", column(i -> Math.pow(10, -i / 4.0)));
        assertThat(Outcome.of(mm("w"), even).warnings()).contains("Check the weights");
    }

    @Test
    void aNewRowWithoutAPredictionSaysWhy() {
        MemoryTable fresh = MemoryTable.empty().texts("lot", "B", "D", "B", "A").numbers("x", 3, 3, Double.NaN, 3);
        Outcome outcome = Outcome.of(mm(null), LINE.texts("lot", lots()), fresh);
        List<Map<String, Object>> rows = outcome.rows("predictions");
        assertThat(rows.get(0)).containsEntry("Note", null).doesNotContainEntry("Reading Upper Bound", null);
        assertThat(rows.get(1).get("Note")).asString().contains("never saw \"D\"");
        assertThat(rows.get(2).get("Note")).asString().contains("\"x\" is missing");
        assertThat(rows.get(3)).containsEntry("Lower Bound", null).doesNotContainEntry("Prediction", null);
        assertThat(outcome.warnings()).contains("rests on a single row");
        assertThat(outcome.row("coefficients", "Variable", "lot=B")).containsEntry("P>|t|", null);
    }

    @Test
    void aLevelOfWeightlessRowsIsNoLevel() {
        MemoryTable table = LINE.texts("lot", lots()).numbers("w", column(i -> i == 0 ? 0 : 2));
        Outcome outcome = Outcome.of(mm("w"), table, table.head(3));
        assertThat(outcome.rows("coefficients"))
                .map(row -> row.get("Variable"))
                .containsExactly("x", "lot=C", "Intercept");
        assertThat(outcome.row("fit")).containsEntry("N", 23L).containsEntry("Missing Count", 0L);
        assertThat(outcome.rows("rows").get(0)).containsEntry("Robustness Weight", null);
        assertThat(outcome.rows("predictions").get(0)).containsEntry("Prediction", null);
        assertThat(outcome.rows("predictions").get(2)).doesNotContainEntry("Reading Lower Bound", null);
        assertThat(outcome.result().answer()).contains("weight of 0: 1 row");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesABadWeightByItsRow(double bad) {
        assertThatThrownBy(() -> Outcome.of(mm("w"), LINE.numbers("w", column(i -> i == 6 ? bad : 1))))
                .hasMessageContainingAll("\"w\"", "row 7", "weight");
    }

    @Test
    void refusesOptionsThatDoNotFitTheColumns() {
        MemoryTable two = LINE.numbers("z", column(i -> 1 + i % 3));
        assertThatThrownBy(() -> Outcome.of(mm("y", null, Weighting.INVERSE_X, false), LINE))
                .hasMessageContainingAll("row 1", "infinite", "blanks");
        assertThatThrownBy(() -> mm("y", null, Weighting.NONE, true).configure(two.schema()))
                .hasMessageContainingAll("exactly one predictor", "\"x\" and \"z\"");
        assertThatThrownBy(() -> mm("y", "z", Weighting.INVERSE_X, false).configure(two.schema()))
                .hasMessageContaining("both");
        assertThatThrownBy(() -> Outcome.of(mm("y", null, Weighting.NONE, true), LINE.texts("lot", lots())))
                .hasMessageContaining("exactly one predictor");
        assertThatThrownBy(() -> Outcome.of(mm(null), two, LINE)).hasMessageContaining("no column \"z\"");
        assertThatThrownBy(() -> Outcome.of(mm("w"), LINE.numbers("w", new double[N])))
                .hasMessageContaining("weight 0");
    }

    @Test
    void anExactLineHasNoIntervals() {
        MemoryTable table =
                MemoryTable.empty().numbers("x", column(i -> i)).numbers("y", column(i -> i < 3 ? 99 : 2 * i));
        Outcome outcome = Outcome.of(mm(null), table);
        assertThat(outcome.row("coefficients", "Variable", "x"))
                .containsEntry("Coeff.", 2.0)
                .containsEntry("Std. Err.", null);
        assertThat(outcome.warnings()).contains("exact for 21 of 24 rows");
        assertThat(outcome.rows("predictions")).isEmpty();
    }

    @Test
    void warnsWhereTheFitHasFollowedAFarRow() {
        MemoryTable table = MemoryTable.empty()
                .numbers("x", -1.3, -0.7, -0.4, -1.5, 1.4, -1.5, -1.3, 0.1, -1.5, 10.0)
                .numbers("y", -2.1, -2.1, -0.7, -1.1, 1.1, -1.8, -1.8, 0.9, -0.8, -10.0);
        assertThat(Outcome.of(mm(null), table).warnings()).contains("follows row 10 nearly alone");
    }
}
