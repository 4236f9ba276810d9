package org.robustseq.analysis.ppoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.model.LinearModel;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.Execution;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.regression.Division;
import org.robustseq.core.regression.PPointRegression;
import org.robustseq.core.regression.RegressionData;
import org.robustseq.core.regression.RegressionInterval;

class PPointAnalysisTest {
    private static final int N = 70;
    private static final MemoryTable LINE =
            MemoryTable.empty().numbers("x", numbers(i -> i)).numbers("y", numbers(i -> 2 * i + i * i % 7));

    private static double[] numbers(IntToDoubleFunction value) {
        return IntStream.range(0, N).mapToDouble(value).toArray();
    }

    private static String[] texts(IntFunction<String> value) {
        return IntStream.range(0, N).mapToObj(value).toArray(String[]::new);
    }

    private static PPointAnalysis analysis(
            String target, List<String> predictors, Division division, String... groups) {
        return new PPointAnalysis(new PPointOptions(
                new RegressionColumns(target, predictors),
                division,
                List.of(groups),
                false,
                RegressionInterval.CORRECTED,
                95));
    }

    private static Outcome run(MemoryTable table) {
        return Outcome.of(analysis("y", null, Division.DEFAULT), table);
    }

    private static List<Object> labels(Outcome outcome) {
        return outcome.rows("coefficients").stream()
                .map(row -> row.get("Variable"))
                .toList();
    }

    private static double cell(Outcome outcome, String variable, String column) {
        return (Double) outcome.row("coefficients", "Variable", variable).get(column);
    }

    /** From a direct implementation in NumPy. */
    @Test
    void fitsATextPredictor() {
        MemoryTable table = MemoryTable.example("insulation.csv");
        Outcome outcome = Outcome.of(analysis("Gas", null, Division.MEAN), table);
        assertThat(labels(outcome)).containsExactly("Insul=Before", "Temp", "Intercept");
        assertThat(cell(outcome, "Insul=Before", "Coeff.")).isCloseTo(1.55079488174, within(1e-10));
        assertThat(cell(outcome, "Temp", "Lower Bound")).isCloseTo(-0.364000065412, within(1e-10));
        assertThat((Double) outcome.row("fit").get("Efficiency")).isCloseTo(0.813358426644, within(1e-10));
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.result().answer()).contains("56 rows", "by 1.551 ± 0.195 for \"Insul=Before\"", "95%");
        Outcome thirds = Outcome.of(analysis("Gas", null, Division.THREE_GROUP), table);
        assertThat(cell(thirds, "Temp", "Std. Err.")).isCloseTo(0.0196180956811, within(1e-10));
    }

    @Test
    void theModelPredictsWhatTheRowsTableDoes() {
        Outcome outcome = run(MemoryTable.empty()
                .numbers("x", numbers(i -> i == 1 ? Double.NaN : i))
                .texts("arm", texts(i -> i == 2 ? "A" : i == 3 ? null : "bBc".substring(i % 3, i % 3 + 1)))
                .flags("on", IntStream.range(0, N).mapToObj(i -> i % 5 < 2).toArray(Boolean[]::new))
                .numbers("twice", numbers(i -> i == 4 ? Double.NaN : 2 * i))
                .numbers("y", numbers(i -> i == 0 || i == 2 ? Double.NaN : i + i * i % 11)));
        assertThat(labels(outcome)).containsExactly("x", "arm=b", "arm=c", "on=true", "twice", "Intercept");
        assertThat(outcome.row("fit")).containsEntry("N", 65L).containsEntry("Missing Count", 5L);
        assertThat(outcome.warnings()).isEqualTo("Predictor \"twice\" is collinear with \"x\", so it is left out.");
        assertThat(outcome.row("coefficients", "Variable", "twice").get("Coeff."))
                .isNull();
        List<Map<String, Object>> rows = outcome.rows("rows");
        for (int i = 0; i < N; i++) {
            Map<String, Object> row = rows.get(i);
            if (i >= 1 && i <= 3) {
                assertThat(row.get("Prediction")).isNull();
            } else {
                assertThat(row.get("Prediction"))
                        .isEqualTo(predict(outcome.result().model(), row));
            }
            assertThat(row.get("Influence") == null).isEqualTo(i < 5);
            assertThat(row.get("Influenced Level (arm)") == null).isEqualTo(i < 5);
            assertThat(row.get("Bias Influence (twice)")).isNull();
        }
        assertThat(rows.get(0).get("Residual")).isNull();
        // L annihilates the residuals.
        assertThat(rows.stream()
                        .skip(5)
                        .mapToDouble(row -> (Double) row.get("Bias Influence (x)"))
                        .sum())
                .isCloseTo(0, within(1e-12));
    }

    private static double predict(LinearModel model, Map<String, Object> row) {
        double value = model.intercept();
        for (LinearModel.Term term : model.terms()) {
            Object cell = row.get(term.column());
            value += term instanceof LinearModel.Factor factor
                    ? factor.levels().stream()
                            .filter(level -> level.value().equals(cell.toString()))
                            .findFirst()
                            .orElseThrow()
                            .effect()
                    : ((LinearModel.Slope) term).coefficient() * (Double) cell;
        }
        return value;
    }

    @Test
    void leavesOutColumnsThatCannotBePredictors() {
        MemoryTable table = LINE.texts("id", texts(i -> i < 3 ? null : "r" + i % 61))
                .texts("site", texts(i -> "north"))
                .with(
                        "day",
                        ColumnType.TIME,
                        IntStream.range(0, N).mapToObj(i -> 1.0 * i).toList());
        Outcome outcome = run(table);
        assertThat(labels(outcome)).containsExactly("x", "site", "Intercept");
        assertThat(outcome.warnings())
                .contains("\"id\" has over 60 levels", "\"site\" is constant", "\"day\" holds dates");
        assertThat(outcome.row("fit")).containsEntry("Missing Count", 0L);
        assertThat(run(table.head(20)).warnings()).contains("\"id\" is different in every row");
        assertThat(labels(run(LINE.texts("lot", texts(i -> "r" + i % 60))))).hasSize(61);
        Schema withImage = table.with("image", ColumnType.OTHER, List.of()).schema();
        assertThatThrownBy(() ->
                        analysis("y", List.of("x", "image"), Division.MEAN).configure(withImage))
                .hasMessageContaining("\"image\" holds values of a kind that is not supported");
        assertThatThrownBy(() -> Outcome.of(analysis("y", List.of("id"), Division.MEAN), table))
                .hasMessageContainingAll("No predictor can be used", "\"id\"");
    }

    @Test
    void aLevelWhoseRowsAnotherColumnMakesUnusableHasNoDummy() {
        Outcome outcome = run(LINE.texts("a", texts(i -> i < 2 ? "A" : i % 2 == 0 ? "B" : "C"))
                .texts("b", texts(i -> i < 2 ? null : i % 3 == 0 ? "u" : "v")));
        assertThat(labels(outcome)).containsExactly("x", "a=C", "b=v", "Intercept");
    }

    @Test
    void keepsLabelsApart() {
        Outcome outcome = run(LINE.numbers("Intercept", numbers(i -> i % 4))
                .numbers("Größe=\"b\"", numbers(i -> i % 5))
                .texts("Größe", texts(i -> i % 3 == 0 ? "\"a\"" : "\"b\"")));
        assertThat(labels(outcome))
                .containsExactly("x", "Intercept (#1)", "Größe=\"b\"", "Größe=\"b\" (#1)", "Intercept");
    }

    @Test
    void warnsOfAWordAmongNumbers() {
        assertThat(run(LINE.texts("dose", texts(i -> i == 4 ? "n.d." : i % 3 + ".5")))
                        .warnings())
                .contains("\"dose\" has \"n.d.\" in row 5", "mostly numbers");
        assertThat(run(LINE.texts("code", texts(i -> "" + i % 3))).warnings()).isEmpty();
    }

    @Test
    void aBlankOrNaLevelIsMissingAndGetsAWarning() {
        Outcome spelled = run(LINE.texts("site", texts(i -> i == 3 ? "NA" : i == 9 ? "" : "site " + i % 2)));
        Outcome missing = run(LINE.texts("site", texts(i -> i == 3 || i == 9 ? null : "site " + i % 2)));

        assertThat(spelled.rows("coefficients")).isEqualTo(missing.rows("coefficients"));
        assertThat(spelled.rows("fit").get(0)).containsEntry("Missing Count", 2L);
        assertThat(spelled.warnings()).contains("\"NA\" in row 4, which counts as missing");
    }

    @Test
    void refusesRowsThatCannotBeFitted() {
        assertThatThrownBy(() -> run(LINE.head(0))).hasMessageContaining("at least 3 complete rows, but there are 0");
        assertThatThrownBy(() -> run(LINE.head(2))).hasMessageContaining("at least 3 complete rows");
        assertThatThrownBy(() -> run(LINE.numbers("gap", numbers(i -> Double.NaN))))
                .hasMessageContainingAll("at least 4 complete rows", "missing in \"gap\"");
        assertThatThrownBy(() -> run(LINE.numbers("z", numbers(i -> 1.0 / (i - 6)))))
                .hasMessageContaining("\"z\" has \"Infinity\" in row 7");
        MemoryTable wide = LINE;
        for (int j = 0; j < 17; j++) {
            wide = wide.texts("t" + j, texts(i -> "level" + i % 60));
        }
        MemoryTable tooWide = wide;
        assertThatThrownBy(() -> run(tooWide))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("1005");
    }

    @Test
    void warnsWhereStandardErrorsAreMissing() {
        Outcome exact = run(MemoryTable.empty().numbers("x", numbers(i -> i)).numbers("y", numbers(i -> 3 + 2 * i)));
        assertThat(exact.warnings()).contains("exact");
        assertThat(exact.row("coefficients", "Variable", "x"))
                .containsEntry("Coeff.", 2.0)
                .containsEntry("Std. Err.", null);
        assertThat(run(LINE.head(3)).warnings()).contains("no degree of freedom", "4 are always enough");
    }

    @Test
    void takesGroupsFromColumns() {
        MemoryTable table = LINE.flags(
                "early",
                IntStream.range(0, N).mapToObj(i -> i == 69 ? null : i < 7).toArray(Boolean[]::new));
        Outcome outcome = Outcome.of(analysis("y", null, Division.COLUMNS, "early"), table);
        double[] y = numbers(i -> 2 * i + i * i % 7);
        double rise = IntStream.range(7, 69).mapToDouble(i -> y[i]).average().orElseThrow()
                - IntStream.range(0, 7).mapToDouble(i -> y[i]).average().orElseThrow();
        assertThat(labels(outcome)).containsExactly("x", "Intercept");
        assertThat(cell(outcome, "x", "Coeff.")).isCloseTo(rise / (37.5 - 3), within(1e-12));
        assertThat(labels(Outcome.of(
                        analysis("y", null, Division.COLUMNS, "early"), table.texts("arm", texts(i -> "a" + i % 3)))))
                .hasSize(4);
        assertThatThrownBy(() -> analysis("y", null, Division.COLUMNS).configure(table.schema()))
                .hasMessageContaining("name 1 division column, not 0");
        assertThatThrownBy(() -> analysis("y", null, Division.COLUMNS, "x").configure(table.schema()))
                .hasMessageContaining("must hold true/false");
        assertThatThrownBy(() -> analysis("y", null, Division.MEAN, "early").configure(table.schema()))
                .hasMessageContaining("only by the columns division");
    }

    @Test
    void readsATableOfSeveralBlocks() {
        int n = 600_000;
        double[] x = IntStream.range(0, n).mapToDouble(i -> i % 1000).toArray();
        double[] y = IntStream.range(0, n).mapToDouble(i -> x[i] + i / 1e5).toArray();
        LinearModel model = analysis("y", null, Division.DEFAULT)
                .execute(MemoryTable.empty().numbers("x", x).numbers("y", y), Execution.oneThread())
                .model();
        assertThat(model.intercept())
                .isCloseTo(
                        PPointRegression.withDefaults()
                                .fit(RegressionData.of(y, x))
                                .intercept()
                                .estimate(),
                        withinPercentage(1e-8));
    }

    @Test
    void warnsWhereTheAsymptoticIntervalIsTooShort() {
        MemoryTable hills = MemoryTable.example("hill-races.csv");
        for (RegressionInterval interval : RegressionInterval.values()) {
            PPointOptions options = new PPointOptions(
                    new RegressionColumns("time", null), Division.MEAN, List.of(), true, interval, 95);
            Outcome outcome = Outcome.of(new PPointAnalysis(options), hills);
            boolean old = interval == RegressionInterval.ASYMPTOTIC;
            assertThat(cell(outcome, "dist", "Std. Err.")).isCloseTo(old ? 1.02281220122 : 1.20647035763, within(1e-9));
            assertThat(outcome.warnings().contains("Choose the corrected interval"))
                    .isEqualTo(old);
        }
    }

    /** A table that says it is huge is read in passes. */
    @Test
    void givesTheSameRowsWhetherItHoldsThemOrNot() {
        MemoryTable table = LINE.numbers("z", numbers(i -> i == 9 ? Double.NaN : i * i % 13));
        InputTable huge = new InputTable() {
            @Override
            public Schema schema() {
                return table.schema();
            }

            @Override
            public long rowCount() {
                return 1L << 40;
            }

            @Override
            public void scan(List<Column> columns, Consumer<InputRow> visitor) {
                table.scan(columns, visitor);
            }
        };
        List<List<Object>> streamed = new ArrayList<>();
        analysis("y", null, Division.DEFAULT)
                .execute(huge, Execution.oneThread())
                .tables()
                .get(2)
                .writeTo((source, cells) -> streamed.add(new ArrayList<>(cells)), Execution.oneThread());
        assertThat(run(table).rows("rows"))
                .map(row -> row.values().stream().skip(3).toList())
                .isEqualTo(streamed);
    }
}
