package org.robustseq.analysis.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonOptions;

class ScreenedAnalysisTest {
    private static final double[] X = {8.7, 2.87, 6.03, 7.78, 7.16, 9.15, 8.6, 9.18};
    private static final double[] Y = {10.306, 4.008, 5.997, 11.19, 9.112, 13.672, 11.426, 11.458};

    private static Outcome huber(MemoryTable table, String codes) {
        HuberOptions options = new HuberOptions(
                List.of("y"), GroupOptions.NONE, null, MeasurementOptions.DEFAULT, LocationOptions.DEFAULT, 95);
        return Outcome.of(new ScreenedAnalysis(new HuberAnalysis(options), MissingCodes.of(List.of(codes))), table);
    }

    private static Outcome wilcoxon(double[] x, double[] y, String codes) {
        WilcoxonAnalysis analysis = new WilcoxonAnalysis(WilcoxonOptions.of(new RegressionColumns("y", null)));
        return Outcome.of(
                new ScreenedAnalysis(analysis, MissingCodes.of(List.of(codes))),
                column(y).numbers("x", x));
    }

    private static MemoryTable column(double... values) {
        return MemoryTable.empty().numbers("y", values);
    }

    private static double[] join(double[] first, double... second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    @Test
    void aCodeIsMissingInTheResultAndStaysInTheRows() {
        Outcome coded = huber(column(join(Y, -9999, (float) -999.9)), "-9999, -999.9");
        assertThat(coded.row("estimate"))
                .isEqualTo(huber(column(join(Y, Double.NaN, Double.NaN)), "").row("estimate"));
        assertThat(coded.row("rows", "y", -9999.0)).containsEntry("Weight", null);
        assertThat(coded.warnings()).isEmpty();
    }

    @Test
    void aRegressionSkipsTheRowOfACode() {
        Outcome coded = wilcoxon(join(X, 9999, 3), join(Y, 5, 9999), "9999");
        assertThat(coded.rows("coefficients")).isEqualTo(wilcoxon(X, Y, "").rows("coefficients"));
        assertThat(coded.row("fit")).containsEntry("Missing Count", 2L);
    }

    @Test
    void aWordIsRefusedWithTheCodeThatSkipsIt() {
        List<String> cells = List.of("23.4", "Undetermined", "23.9", "UNDETERMINED ", "-1", "23.6");
        Schema oneWord = new Schema(List.of(Column.ofText(0, "y", cells.subList(0, 3))));
        assertThatThrownBy(() -> oneWord.requireNumeric("target", "y"))
                .hasMessageContaining("the word \"Undetermined\"");
        MemoryTable table = new MemoryTable(new Schema(List.of(Column.ofText(0, "y", cells))), List.of(cells));
        assertThatThrownBy(() -> huber(table, ""))
                .hasMessageContainingAll("row 2", "--missing \"Undetermined\"", "limit");
        assertThat(huber(table, "Undetermined; -1.0").row("estimate"))
                .containsEntry("N", 3L)
                .containsEntry("Missing Count", 3L);
    }

    @Test
    void aCommaThatMayBeADecimalOneIsRefused() {
        assertThatThrownBy(() -> MissingCodes.of(List.of("-999,9"))).hasMessageContaining("one number or two");
        assertThat(MissingCodes.of(List.of("-9999,9999,n.d.")).words()).containsExactly("n.d.");
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                -9999,
                -8888,
                65_535,
                999.999,
                -999,
                999.9,
                99_999,
                -999.25,
                -99,
                9.9e37,
                -9.91e37,
                Float.MAX_VALUE,
                -999.9f
            })
    void anOddValueIsCountedOnceAndItsAdviceWorks(double odd) {
        double[] y = join(Y, odd, odd);
        String warning = wilcoxon(join(X, 4, 5), y, "").result().warnings().get(0);
        assertThat(warning)
                .contains("Column \"y\"", "in 2 rows", Math.abs(odd) > 1e30 ? "overload" : "code for missing");
        String code = warning.replaceAll(".*--missing (.*)\\)\\.", "$1");
        assertThat(huber(column(y), code).row("estimate")).containsEntry("N", 8L);
    }

    @Test
    void aValueAmongItsLikeIsNoCode() {
        assertThat(huber(column(999, 997.2, 997.4, 998.1), "").warnings()).isEmpty();
        assertThat(huber(column(9999, 120, 5400, 7000, 2100), "").warnings()).isEmpty();
        assertThat(huber(column(1.1e35, 1.3e35, 0.9e35, 1.2e35), "").warnings()).isEmpty();
    }

    @Test
    void copiedRowsAreCounted() {
        assertThat(wilcoxon(join(X, X), join(Y, Y), "").warnings())
                .contains("8 of 16 rows duplicate")
                .doesNotContain("rounded");
        assertThat(wilcoxon(join(X, X[5], X[0], X[3]), join(Y, Y[5], Y[0], Y[3]), "")
                        .warnings())
                .contains("3 of 11 rows duplicate");
        assertThat(huber(column(join(Y, Y)), "").warnings()).contains("8 of 16 rows duplicate");
        double[] twice = new Random(1)
                .doubles(15)
                .flatMap(value -> DoubleStream.of(value, value))
                .toArray();
        assertThat(huber(column(twice), "").warnings()).contains("15 of 30 rows duplicate");
        double[] thrice =
                Arrays.stream(Y).flatMap(y -> DoubleStream.of(y, y, y)).toArray();
        assertThat(huber(column(thrice), "").warnings()).contains("16 of 24 rows duplicate");
    }

    @Property(tries = 100, seed = "2")
    void rowsAreReadAgainWheneverTheyCouldBeCopies(
            @ForAll long seed, @ForAll @IntRange(min = 20, max = 300) int rows, @ForAll boolean inBlocks) {
        Random random = new Random(seed);
        double[] once = random.doubles(rows)
                .map(value -> value < 0.1 ? Double.NaN : value)
                .toArray();
        MemoryTable table = column(join(once, Arrays.copyOf(once, random.nextInt(rows / 3))));
        List<Column> columns = table.schema().columns();
        ScreenedTable screened = new ScreenedTable(table, MissingCodes.of(List.of()));
        if (inBlocks) {
            screened.scanNumbers(columns, block -> {});
        } else {
            screened.scan(columns, row -> row.number(columns.get(0)));
        }
        assertThat(screened.repeatedRows()).isEqualTo(RepeatedRows.warning(table, columns));
    }

    @Test
    void differentValuesRuleOutCopies() {
        Variety variety = new Variety(RepeatedRows.HEAD);
        double[] values = new Random(1).doubles(20_000).toArray();
        variety.add(column(values).schema().columns().get(0), 0, values, values.length);
        assertThat(variety.leastDistinct()).isBetween(9700, 10_000);
        assertThat(RepeatedRows.areRuledOut(values.length, variety.leastDistinct()))
                .isTrue();
    }

    @Property(tries = 300, seed = "1")
    void roundedReadingsAreNoCopies(
            @ForAll long seed,
            @ForAll @IntRange(min = 5, max = 400) int rows,
            @ForAll @IntRange(min = 1, max = 30) int stepsPerSd,
            @ForAll boolean drifting) {
        Random random = new Random(seed);
        double[] x = new double[rows];
        double[] y = new double[rows];
        double error = 0;
        for (int i = 0; i < rows; i++) {
            error = (drifting ? 0.8 * error : 0) + random.nextGaussian();
            x[i] = i % 6;
            y[i] = Math.rint(stepsPerSd * (error + (drifting ? 0 : x[i])));
        }
        MemoryTable table = column(y).numbers("x", x);
        assertThat(RepeatedRows.warning(table, table.schema().columns())).isEmpty();
        assertThat(RepeatedRows.warning(table, table.schema().columns().subList(0, 1)))
                .isEmpty();
    }
}
