package org.robustseq.analysis.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.model.LinearModel;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonOptions;

class CodingTest {
    private static final int N = 30;
    private static final double[] NOISE = new Random(1).doubles(N).toArray();
    private static final double[] LOTS = {10, 2, 1};
    private static final MemoryTable TABLE = MemoryTable.empty()
            .numbers("y", numbers(i -> 0.5 * i + 7 * (i % 3) + NOISE[i]))
            .numbers("dose", numbers(i -> i * 7 % N));

    private static double[] numbers(IntToDoubleFunction value) {
        return IntStream.range(0, N).mapToDouble(value).toArray();
    }

    private static String[] texts(IntFunction<String> value) {
        return IntStream.range(0, N).mapToObj(value).toArray(String[]::new);
    }

    private static Outcome fit(MemoryTable table, List<String> predictors, List<String> factors, String references) {
        RegressionColumns columns = new RegressionColumns("y", predictors, factors, List.of(references));
        return Outcome.of(new WilcoxonAnalysis(WilcoxonOptions.of(columns)), table);
    }

    private static Outcome fit(MemoryTable table) {
        return fit(table, null, List.of(), "");
    }

    private static List<Object> column(Outcome outcome, String table, String name) {
        return outcome.rows(table).stream().map(row -> row.get(name)).toList();
    }

    @Test
    void numberCodesFitAsTheirTextsDoAndSortByValue() {
        Outcome codes = fit(TABLE.numbers("lot", numbers(i -> LOTS[i % 3])), null, List.of("lot"), "");
        Outcome texts = fit(TABLE.texts("lot", texts(i -> "cba".substring(i % 3, i % 3 + 1))));
        assertThat(column(codes, "coefficients", "Variable")).containsExactly("dose", "lot=2", "lot=10", "Intercept");
        assertThat(column(codes, "coefficients", "Coeff.")).isEqualTo(column(texts, "coefficients", "Coeff."));
        assertThat(column(codes, "rows", "Prediction")).isEqualTo(column(texts, "rows", "Prediction"));
    }

    @Test
    void aChosenReferenceComesFirstAndAWrongOneIsRefused() {
        MemoryTable table =
                TABLE.numbers("lot", numbers(i -> LOTS[i % 3])).texts("site", texts(i -> i % 2 == 0 ? "a" : "b, c=d"));
        List<String> lot = List.of("lot");
        assertThat(column(fit(table, null, lot, "site=b, c=d; lot=10.0"), "coefficients", "Variable"))
                .containsExactly("dose", "lot=1", "lot=2", "site=a", "Intercept");
        assertThatThrownBy(() -> fit(table, null, lot, "lot=3"))
                .hasMessageContainingAll("\"3\"", "\"1\", \"2\" and \"10\"");
        assertThatThrownBy(() -> fit(table, null, lot, "dose=3")).hasMessageContainingAll("\"dose\"", "--factors");
        assertThatThrownBy(() -> fit(table, null, lot, "10")).hasMessageContaining("column=level");
        assertThatThrownBy(() -> fit(table, List.of("dose"), lot, "")).hasMessageContaining("is no predictor");
    }

    @Test
    void aModelOfAFlagPredictsAlikeWhateverItsReference() {
        LinearModel.Factor flag = new LinearModel.Factor(
                "new", List.of(new LinearModel.Level("true", 0), new LinearModel.Level("false", 3)));
        assertThat(new LinearModel("", "y", 10, List.of(flag)).interceptAtFalse("new"::equals))
                .isEqualTo(13);
        assertThat(flag.effectOfTrue()).isEqualTo(-3);
    }

    @Test
    void aDateThatIsNamedHasASlopePerDay() {
        double[] days = numbers(i -> 20_000 + 3 * i);
        MemoryTable table = TABLE.with(
                "made",
                ColumnType.TIME,
                IntStream.range(0, N).mapToObj(i -> 86_400 * days[i]).toList());
        Outcome dated = fit(table, List.of("made"), List.of(), "");
        Outcome counted = fit(TABLE.numbers("made", days), List.of("made"), List.of(), "");
        assertThat(dated.rows("coefficients")).isEqualTo(counted.rows("coefficients"));
        assertThat((Double) dated.rows("rows").get(4).get("Prediction"))
                .isCloseTo((Double) counted.rows("rows").get(4).get("Prediction"), within(1e-9));
        assertThat(dated.result().answer()).contains("per day of \"made\"");
        assertThat(dated.result().model().terms())
                .map(LinearModel.Term::column)
                .containsExactly("made (days since 1970)");
    }

    @Test
    void aRowIndexIsWarnedOfAndACountOfDaysIsNot() {
        assertThat(fit(TABLE.numbers("No", numbers(i -> i + 1))).warnings())
                .contains("\"No\" counts the 30 rows", "index");
        assertThat(fit(TABLE.numbers("Day", numbers(i -> i + 1))).warnings()).doesNotContain("index");
    }

    @Test
    void aMostlyEmptyColumnIsNamedWithTheRowsThatItCosts() {
        assertThat(fit(TABLE.texts("remark", texts(i -> i % 4 > 0 ? null : "r" + i % 8)))
                        .warnings())
                .contains("\"remark\" is empty in 22 of 30 rows");
        assertThatThrownBy(() -> fit(TABLE.texts("remark", texts(i -> i > 3 ? null : "r" + i % 3))))
                .hasMessageContainingAll("\"remark\"", "4 of 30");
    }
}
