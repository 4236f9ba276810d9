package org.robustseq.analysis.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.input.Schema;

class TableDefinitionTest {
    private final TableDefinition<Double> table =
            TableDefinition.<Double>named("rows", "").number("Weight", "", value -> value);

    @Test
    void anInputColumnKeepsItsNameWhereOursWouldClash() {
        Schema input =
                MemoryTable.empty().numbers("Weight").numbers("Weight (#1)").schema();

        assertThat(table.appendedTo(input).columnNames()).containsExactly("Weight", "Weight (#1)", "Weight (#2)");
    }

    @Test
    void numbersThatAreWorkedOutTogetherStandBetweenOtherCells() {
        OutputColumn column = new OutputColumn("Part", OutputColumn.Type.NUMBER, "");
        TableDefinition<Double> wide = table.numbers(List.of(column, column), (value, into, at) -> {
                    into[at] = Double.NaN;
                    into[at + 1] = 0 * value;
                })
                .text("Sign", "", value -> value < 0 ? "minus" : null);
        assertThat(wide.cells(-2.0)).containsExactly(-2.0, null, 0.0, "minus");
        assertThat(IntStream.range(0, 4).mapToObj(i -> Cells.number(wide.cells(-2.0), i)))
                .containsExactly(-2.0, Double.NaN, 0.0, Double.NaN);
        assertThat(wide.cells(2.0)).containsExactly(2.0, null, 0.0, null);
    }

    @Test
    void rowsThatShareArraysKeepTheirOwnCells() {
        TableDefinition<Double> wide = table.flag("Large", "", value -> value > 100);
        List<Double> rows = IntStream.range(0, 200).mapToObj(i -> i / 1.0).toList();
        assertThat(rows.stream().map(wide.cellsOfMany()).toList())
                .isEqualTo(
                        rows.stream().map(value -> List.of(value, value > 100)).toList());
    }

    @Test
    void nanIsMissingAndInfinityIsNot() {
        assertThat(table.cells(Double.NaN)).containsOnlyNulls();
        assertThat(table.cells(Double.NEGATIVE_INFINITY)).containsExactly(Double.NEGATIVE_INFINITY);
    }
}
