package org.robustseq.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

class InputTableTest {
    private static final Column A = new Column(0, "a", ColumnType.NUMBER);
    private static final Column B = new Column(1, "b", ColumnType.NUMBER);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4096, 4097, 10_000})
    void blocksHoldEveryRowOnce(int rows) {
        double[] values = IntStream.range(0, rows)
                .mapToDouble(i -> i % 7 == 0 ? Double.NaN : i)
                .toArray();
        double[] read = new double[rows];
        int[] next = {0};
        table(new double[rows], values).scanFiniteNumbers(List.of(B, A), Execution.oneThread(), block -> {
            assertThat(block.start()).isEqualTo(next[0]);
            System.arraycopy(block.column(0), 0, read, next[0], block.size());
            next[0] += block.size();
        });
        assertThat(read).isEqualTo(values);
    }

    @Test
    void blocksRefuseAnInfiniteValueByItsCell() {
        double[] values = new double[5000];
        values[4500] = Double.POSITIVE_INFINITY;
        InputTable table = table(new double[5000], values);
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> table.scanFiniteNumbers(List.of(A, B), Execution.oneThread(), block -> {}))
                .withMessageContaining("\"b\" has \"Infinity\" in row 4501")
                .satisfies(refusal -> assertThat(refusal.cell()).contains(new InvalidInputException.Cell(4500, 1)));
    }

    private static InputTable table(double[] a, double[] b) {
        return new MemoryTable(
                new Schema(List.of(A, B)),
                List.of(
                        Arrays.stream(a).boxed().toList(),
                        Arrays.stream(b).boxed().toList()));
    }
}
