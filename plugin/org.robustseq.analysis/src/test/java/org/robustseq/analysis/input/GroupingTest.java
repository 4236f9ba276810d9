package org.robustseq.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasuredColumns;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.core.Execution;

class GroupingTest {
    private static final MemoryTable WIDE = MemoryTable.empty()
            .texts("lot", "A", "B", "A")
            .numbers("first", 10, 20, 12)
            .numbers("second", 11, 22, Double.NaN)
            .numbers("third", 90, 21, 9);

    private static Outcome huber(MemoryTable table, GroupOptions groups) {
        return Outcome.of(
                new HuberAnalysis(
                        new HuberOptions(null, groups, null, MeasurementOptions.DEFAULT, LocationOptions.DEFAULT, 95)),
                table);
    }

    @Test
    void eachCombinationIsAGroupEvenWhereLabelsReadAlike() {
        MemoryTable table = MemoryTable.empty()
                .texts("a", "x / y", "x", "x", "x / y", null, "x")
                .texts("b", "z", "y / z", null, "z", "x", "y / z")
                .numbers("value", 1, 10, 100, 3, 1000, 30);
        assertThat(huber(table, new GroupOptions(List.of("a", "b"), false, false, List.of()))
                        .rows("estimate"))
                .map(row -> row.get("a") + "|" + row.get("b") + "|" + row.get("Estimate"))
                .containsExactly("x / y|z|2.0", "x|y / z|20.0", "x|null|100.0", "null|x|1000.0");
    }

    @Test
    void pooledReplicatesGiveWhatOneColumnOfThemGives() {
        Outcome pooled = huber(WIDE, new GroupOptions(List.of("lot"), true, false, List.of()));
        Outcome stacked = huber(MemoryTable.empty().numbers("y", 10, 11, 90, 12, Double.NaN, 9), GroupOptions.NONE);
        Map<String, Object> lot = pooled.row("estimate", "lot", "A");
        assertThat(lot).containsEntry("Column", "first, second and third");
        for (String column : List.of("N", "Missing Count", "Estimate", "Lower Bound", "Clipped")) {
            assertThat(lot).containsEntry(column, stacked.row("estimate").get(column));
        }
        assertThat(pooled.rows("rows").get(0))
                .containsEntry("Weight (first)", 1.0)
                .containsEntry("Weight (third)", stacked.rows("rows").get(2).get("Weight"));
    }

    @Test
    void eachRowCanBeASampleThatItsOtherColumnsName() {
        assertThat(huber(WIDE, new GroupOptions(List.of(), false, true, List.of()))
                        .rows("estimate"))
                .map(row -> row.get("lot") + " " + row.get("N"))
                .containsExactly("A 3", "B 3", "A 2");
    }

    @Test
    void aNodeOfOneColumnTakesReplicatesRowByRowInTheOrderOfCollection() {
        MemoryTable table = WIDE.numbers("run", 3, 1, 2);
        GroupOptions pooled = new GroupOptions(List.of(), true, false, List.of("second"));
        Sample sample = new MeasuredColumns(table.schema(), pooled, "run", MeasurementOptions.DEFAULT)
                .one("first")
                .read(table, new Warnings(), Execution.oneThread())
                .get(0);
        assertThat(sample.values()).containsExactly(20, 22, 12, 10, 11);
        assertThat(sample.row(2)).isEqualTo(2);
        assertThat(sample.row(4)).isZero();
    }

    @Test
    void labelsOnOnlyTheFirstRowOfEachBlockAreCounted() {
        MemoryTable values = MemoryTable.empty().numbers("y", 1, 2, 4, 11, 12, 14);
        assertThat(huber(values.texts("lot", "A", null, "", "B", null, null), GroupOptions.by("lot"))
                        .warnings())
                .contains("\"lot\" has a label on only the first row", "4 of 6 rows");
        assertThat(huber(values.texts("lot", "A", "A", null, "B", null, null), GroupOptions.by("lot"))
                        .warnings())
                .doesNotContain("first row");
    }
}
