package org.robustseq.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Mark;
import org.robustseq.core.Execution;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.ScaleMethod;

class CompareAnalysisTest {
    private static final MemoryTable MICHELSON = MemoryTable.example("michelson.csv");
    private static final MeasurementOptions PLAIN = MeasurementOptions.DEFAULT;
    private static final MeasurementOptions LOG = new MeasurementOptions(PLAIN.interval(), null, true, null);
    private static final LocationOptions MEAN = new LocationOptions(Estimator.MEAN, null, null, ScaleMethod.MAD, null);
    private static final MemoryTable LOTS =
            lots("AAAAABBBBB", 10.1, 9.8, 10.2, 9.9, 10.0, 10.22, 10.32, 10.62, 10.52, 10.42);

    private static MemoryTable lots(String labels, double... values) {
        return MemoryTable.empty().texts("lot", labels.split("")).numbers("x", values);
    }

    private static Outcome compare(
            MemoryTable table, String reference, String pair, Double margin, MeasurementOptions measurement) {
        return Outcome.of(
                new CompareAnalysis(new CompareOptions(
                        null,
                        GroupOptions.by("lot"),
                        reference,
                        pair,
                        margin == null ? null : new HalfWidthOptions(margin, false),
                        null,
                        measurement,
                        LocationOptions.DEFAULT,
                        95)),
                table);
    }

    private static Outcome compare(MemoryTable table) {
        return compare(table, null, null, null, PLAIN);
    }

    private static Outcome michelson(LocationOptions location) {
        return Outcome.of(
                new CompareAnalysis(new CompareOptions(
                        "Speed", GroupOptions.by("Expt"), "5", null, null, null, PLAIN, location, 95)),
                MICHELSON);
    }

    /** From a direct implementation in NumPy, and for the mean from R's t.test. */
    @Test
    void givesARowForEachGroupButTheReference() {
        Outcome outcome = michelson(LocationOptions.DEFAULT);
        Map<String, Object> first = outcome.row("differences", "Expt", 1.0);

        assertThat(outcome.rows("differences"))
                .map(row -> row.get("Verdict"))
                .containsExactly("DIFFERENT", "UNDECIDED", "UNDECIDED", "UNDECIDED");
        assertThat(outcome.rows("groups")).hasSize(5);
        assertThat((double) first.get("Lower Bound")).isCloseTo(26.6223683194, within(1e-8));
        assertThat((double) first.get("Adjusted P-Value")).isCloseTo(0.0315018389323, within(1e-11));
        assertThat(outcome.row("differences", "Expt", 2.0).get("Note"))
                .asString()
                .contains("depend on their order");
        assertThat((double) michelson(MEAN).rows("differences").get(0).get("P-Value"))
                .isCloseTo(6.537756688652e-3, within(1e-13));
    }

    @Test
    void wordsEachVerdictAndNeverCallsAnUndecidedDifferenceNone() {
        assertThat(compare(LOTS).result().answer()).startsWith("Group \"B\" is 0.42 higher than \"A\" (");
        assertThat(compare(LOTS, "b", null, null, PLAIN).result().answer())
                .startsWith("Group \"A\" is 0.42 lower than \"B\" (0.1");
        assertThat(compare(LOTS, "lot=A", null, 1.0, PLAIN).result().answer())
                .startsWith("Group \"B\" is equivalent to \"A\", within ± 1:");
        assertThat(compare(LOTS, "", null, 1.0, LOG).result().answer()).contains("1.04", "times \"A\"", "beyond ± 1%");
        assertThat(compare(LOTS, null, null, 0.4, PLAIN).result().answer())
                .contains("undecided", "Comparison Planner")
                .doesNotContainIgnoringCase("no difference");
        assertThat(compare(LOTS).warnings()).isEmpty();
    }

    @Test
    void countsTheVerdictsOfManyGroups() {
        MemoryTable table = lots(
                "ABCDEF".repeat(4),
                IntStream.range(0, 24)
                        .mapToDouble(i -> i / 6 + (i % 6 == 2 ? 50 : 0))
                        .toArray());
        assertThat(compare(table).result().answer())
                .startsWith("Of 5 groups against \"A\", 1 is different (\"C\") and 4 are undecided (");
    }

    @Test
    void aGroupWithoutAnIntervalOrALabelDoesNotStopTheOthers() {
        Outcome outcome =
                compare(lots("AAAAABBBBBC ", 10.1, 9.8, 10.2, 9.9, 10.0, 10.22, 10.32, 10.62, 10.52, 10.42, 99, 7));
        Map<String, Object> lone = outcome.row("differences", "lot", "C");

        assertThat(lone).containsEntry("Verdict", "UNDECIDED").containsEntry("P-Value", null);
        assertThat(lone.get("Note")).asString().contains("Group \"C\": One value");
        assertThat(outcome.row("differences", "lot", "B"))
                .isEqualTo(compare(LOTS).row("differences"));
        assertThat(outcome.warnings()).contains("for want of a group: 1 value");
    }

    @Test
    void warnsOfThreeValuesAgainstMany() {
        assertThat(compare(lots("AAAAAAABBB", 3, 1, 4, 2, 5, 3, 2, 6, 5, 7)).warnings())
                .contains("at least four");
    }

    /** R: t.test(c(0.3, 0.5, 0.2, 0.4)). The items' own trend is no reason to warn. */
    @Test
    void matchesPairsByTheirItemAndCountsTheIncomplete() {
        MemoryTable table = lots("AAAAABBBBBB", 10, 20, 30, 40, 50, 40.4, 10.3, 30.2, 20.5, Double.NaN, 60)
                .numbers("item", 1, 2, 3, 4, 5, 4, 1, 3, 2, 5, 6);
        Outcome outcome = compare(table, null, "item", null, PLAIN);

        assertThat(outcome.row("differences")).containsEntry("Pairs", 4L).containsEntry("Incomplete Pairs", 2L);
        assertThat((double) outcome.row("differences").get("Lower Bound")).isCloseTo(0.144573974324, within(1e-11));
        assertThat(outcome.result().warnings()).singleElement().asString().contains("2 incomplete pairs");
        assertThat(outcome.result()
                        .figure()
                        .draw(Execution.oneThread())
                        .get(2)
                        .layers()
                        .get(0)
                        .marks())
                .map(Mark::row)
                .containsExactly(6L, 8L, 7L, 5L);
    }

    @Test
    void pairsTakeTheBatchThatBothReadingsShare() {
        MemoryTable table = LOTS.texts("item", "abcdeabcde".split(""));
        MeasurementOptions byDay = new MeasurementOptions(PLAIN.interval(), null, false, "day");

        assertThat((double) compare(table.texts("day", "1122211222".split("")), null, "item", null, byDay)
                        .row("differences")
                        .get("Lower Bound"))
                .isLessThan((double) compare(table, null, "item", null, PLAIN)
                                .row("differences")
                                .get("Lower Bound")
                        - 0.1);
        assertThat(compare(table.texts("day", "1111111111".split("")), null, "item", null, byDay)
                        .row("differences")
                        .get("Note"))
                .asString()
                .contains("one batch");
        assertThatThrownBy(() -> compare(table.texts("day", "1122211122".split("")), null, "item", null, byDay))
                .hasMessageContainingAll("\"c\" in row 8", "different batches");
    }

    @Test
    void saysWhetherValuesBeyondALimitMatterAndRefusesThemInPairs() {
        MemoryTable table =
                MemoryTable.empty().texts("lot", "AAAAABBBBB".split("")).texts("item", "abcdeabcde".split(""));
        Function<String, MemoryTable> with = limit ->
                table.limited("x", limit, "9.8", "10.3", "9.9", "10.1", "11.6", "11.2", "11.7", "11.3", "11.4");
        Function<String, CompareAnalysis> by = pair -> new CompareAnalysis(new CompareOptions(
                "x", GroupOptions.by("lot"), null, pair, null, null, PLAIN, LocationOptions.DEFAULT, 95));

        assertThat(Outcome.of(by.apply(null), with.apply("<2"))
                        .row("differences")
                        .get("Note"))
                .asString()
                .contains("exact");
        assertThat(Outcome.of(by.apply(null), with.apply("<10")).warnings())
                .contains("would change if they lay far out");
        assertThatThrownBy(() -> Outcome.of(by.apply("item"), with.apply("<2")))
                .hasMessageContainingAll("beyond a limit", "pairs");
    }

    @Test
    void refusesByName() {
        assertThatThrownBy(() -> compare(LOTS, "Z", null, null, PLAIN))
                .hasMessageContainingAll("reference group \"Z\"", "\"A\" and \"B\"");
        assertThatThrownBy(() -> compare(LOTS.head(5))).hasMessageContainingAll("only one group", "\"lot\"", "\"A\"");
        assertThatThrownBy(() -> compare(LOTS.head(0))).hasMessageContaining("no group");
        assertThatThrownBy(() -> compare(LOTS.texts("item", "abcdeabcdb".split("")), null, "item", null, PLAIN))
                .hasMessageContainingAll("\"b\" in row 10", "twice", "\"B\"");
        assertThatThrownBy(() -> compare(LOTS, null, "lot", null, PLAIN)).hasMessageContaining("cannot name the pairs");
        assertThatThrownBy(() -> new CompareAnalysis(
                                new CompareOptions("x", GroupOptions.NONE, null, null, null, null, PLAIN, MEAN, 95))
                        .configure(LOTS.schema()))
                .hasMessageContaining("needs a group column");
        assertThatThrownBy(() -> new CompareAnalysis(new CompareOptions(
                                "x",
                                GroupOptions.by("lot"),
                                null,
                                null,
                                new HalfWidthOptions(5, true),
                                null,
                                PLAIN,
                                MEAN,
                                95))
                        .configure(LOTS.schema()))
                .hasMessageContaining("margin in percent");
    }

    @Test
    void drawsTheMarginAndEveryValueWithItsRow() {
        List<Chart> charts =
                compare(LOTS, null, null, 25.0, LOG).result().figure().draw(Execution.oneThread());

        assertThat(charts.get(0).layers())
                .map(Layer::name)
                .containsExactly("Equal centres", "Margin", "Equivalent", "90% interval");
        assertThat(charts.get(0).layers().get(1).marks()).map(Mark::x).containsExactly(0.8, 1.25);
        assertThat(charts.get(1).layers().stream()
                        .flatMap(layer -> layer.marks().stream())
                        .filter(mark -> mark.row() != Mark.NO_ROW))
                .hasSize(10);
    }
}
