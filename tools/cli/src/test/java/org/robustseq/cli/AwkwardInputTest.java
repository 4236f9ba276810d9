package org.robustseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of the kinds that break other packages, from the file to what is printed. */
class AwkwardInputTest {
    @Test
    void poolingTakesInNoMeanAndMissesNoReplicate() {
        String pool = "huber - --group g --pool-columns --estimator mean --format csv";
        String withMean = "g,r1,r2,Mittel\nA,1,2,1.5\nA,4,5,4.5\n";
        assertThat(Call.piped(withMean, pool).refusal()).contains("\"Mittel\"", "--column");
        assertThat(Call.piped(withMean, pool + " --column r1,r2").number(0, "Estimate"))
                .isEqualTo(3);
        String withWord = "g,r1,r2\nA,1,n.d.\nA,2,n.d.\nA,4,5\n";
        assertThat(Call.piped(withWord, pool).refusal()).contains("\"r2\"", "--missing");
        assertThat(Call.piped(withWord, pool + " --missing n.d.").number(0, "Estimate"))
                .isEqualTo(3);
    }

    @Test
    void timesWithAnOffsetKeepTheirOrderPastMidnight() {
        Call call = Call.piped(
                "t,y\n23:10:00+01:00,1\n23:40:00+01:00,3\n00:10:00+01:00,2\n00:40:00+01:00,6\n01:10:00+01:00,4\n",
                "two-stage - --column y --order t --half-width 0.1 --pilot 4 --table sample --format csv");
        assertThat(call.number(0, "y")).isEqualTo(1);
        assertThat(call.err()).contains("midnight");
    }

    @Test
    void aColumnOfIdsIsAnIndexWhereverItStarts() {
        String rows = "Row ID,x,y\n101,3,6.1\n102,1,2.3\n103,4,7.7\n104,9,18.4\n105,2,3.8\n106,6,12.2\n";
        assertThat(Call.piped(rows, "wilcoxon - --target y").err()).contains("row index");
    }

    private static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static Map<String, String> firstRow(String table, String command) {
        return Call.piped(table, command + " --format csv").rows().get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"three-stage", "two-stage", "sequential"})
    void aPlannerWithoutRowsAsksForThePilot(String planner) {
        assertThat(Call.piped("x\n", planner + " - --half-width 1").output()).contains("Collect 20");
    }

    @Test
    void noRowsGiveANoteOrARefusal() {
        assertThat(firstRow("x\n", "huber -")).containsEntry("N", "0").doesNotContainEntry("Note", "");
        assertThat(firstRow("x,y\n", "regression-planner - --target y --radius 1"))
                .containsEntry("Collect", "20");
        assertThat(Call.piped("x,y\n", "wilcoxon - --target y").refusal()).contains("at least 3");
        assertThat(Call.piped("x,y\n1,2\n2,5\n", "p-point - --target y").refusal())
                .contains("at least 3");
    }

    @Test
    void aZeroMadGivesTheMedianAndNoPlan() {
        String rounded = table("x", 25, row -> row % 7 == 0 ? "6" : "5");
        Map<String, String> estimate = firstRow(rounded, "huber -");
        assertThat(estimate).containsEntry("Estimate", "5").containsEntry("Lower Bound", "");
        assertThat(estimate.get("Note")).contains("MAD");
        assertThat(firstRow(rounded, "three-stage - --half-width 1")).containsEntry("Status", "UNDETERMINED");
    }

    @Test
    void missingValuesAreSkippedAndCounted() {
        assertThat(firstRow("id,x\nA,1\nB,NaN\nC,\nD,NA\nE,2\nF,4\n", "huber -"))
                .containsEntry("N", "3")
                .containsEntry("Missing Count", "3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p-point", "wilcoxon", "mm"})
    void uselessPredictorsAreLeftOutByName(String regression) {
        String table = table(
                "x,twice,serial,arm,y",
                30,
                row -> row + "," + 2 * row + ",S" + row + ","
                        + (row == 0 ? "gone,NA" : "ab".charAt(row % 2) + "," + (row + Math.sin(row))));
        Call call = Call.piped(table, regression + " - --target y --format csv");
        assertThat(call.rows()).map(row -> row.get("Variable")).containsExactly("x", "twice", "arm=b", "Intercept");
        assertThat(call.rows().get(1)).containsEntry("Coeff.", "");
        assertThat(call.err()).contains("\"twice\"", "\"serial\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p-point", "wilcoxon", "mm"})
    void anExactLineHasNoStandardErrorAndOneIntercept(String regression) {
        String line = table("Intercept,y", 12, row -> row + "," + (2 * row + 1));
        Call call = Call.piped(line, regression + " - --target y --format csv");
        assertThat(call.rows())
                .map(row -> row.get("Variable"))
                .containsOnlyOnce("Intercept")
                .endsWith("Intercept");
        assertThat(call.rows().get(0)).containsEntry("Coeff.", "2").containsEntry("Std. Err.", "");
        assertThat(call.err()).startsWith("Warning: ");
    }

    @Test
    void aSortedColumnIsHardlyTheOrderOfCollection() {
        assertThat(Call.piped(table("x", 30, Integer::toString), "three-stage - --half-width 1")
                        .err())
                .contains("sorted");
    }

    @Test
    void aWordIsRefusedOnlyInAColumnThatIsUsed() {
        String table = table("x,limit,y", 9, row -> row + "," + (row == 4 ? "n.d." : row) + "," + Math.sin(row));
        assertThat(Call.piped(table, "wilcoxon - --target y").refusal()).contains("\"limit\" has \"n.d.\" in row 5");
        assertThat(Call.piped(table, "wilcoxon - --target y --predictors x --table rows")
                        .output())
                .contains("n.d.");
    }

    @Test
    void tooFewResamplesAreRefusedWithTheLeastNumber() {
        assertThat(Call.of("critical-point examples/newcomb.csv --resamples 5").refusal())
                .contains("--resamples", "19");
    }

    @Test
    void aPlanTakesItsRowsByDatesInAnyNotation() {
        String start = "three-stage - --column x --order day --pilot 5 --half-width 9 --format csv";
        Map<String, String> inOrder =
                firstRow(table("x", 28, row -> "" + row * row % 17), "three-stage - --pilot 5 --half-width 9");
        String reversed = table("day;x", 28, row -> (28 - row) + ".02.2026;" + (27 - row) * (27 - row) % 17 + ",0");
        assertThat(Call.piped(reversed, start).rows()).containsExactly(inOrder);
    }
}
