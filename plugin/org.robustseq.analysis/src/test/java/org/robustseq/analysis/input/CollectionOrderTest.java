package org.robustseq.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Warnings;
import org.robustseq.core.Execution;

class CollectionOrderTest {
    private final Warnings warnings = new Warnings();

    private int[] order(MemoryTable table) {
        List<Column> columns = table.schema().columns();
        CollectionOrder order = new CollectionOrder(columns.get(0), (int) table.rowCount());
        table.scan(columns, row -> order.record(row, (int) row.index()));
        int[] rows = IntStream.range(0, (int) table.rowCount()).toArray();
        order.arrange(Execution.oneThread(), rows);
        order.warn(warnings);
        return rows;
    }

    private int[] order(String... texts) {
        return order(MemoryTable.empty().texts("time", texts));
    }

    @Test
    void wholeNumbersKeepTheDigitsThatADoubleLoses() {
        long start = 1_766_000_000_000_000_000L;
        assertThat(order(MemoryTable.empty()
                        .with("ns", ColumnType.NUMBER, List.of(start + 3, start - 1, start + 300, start, start + 3))))
                .containsExactly(1, 3, 0, 4, 2);
    }

    @Test
    void timestampsKeepTheirNanosecondsAndOffsets() {
        assertThat(order(
                        "2026-03-04T10:00:01.000000020Z",
                        "2026-03-04T10:00:01Z",
                        "2026-03-04 10:00:00.999999990Z",
                        "2026-03-04T11:30+02:00"))
                .containsExactly(3, 2, 1, 0);
    }

    @Test
    void timesWithinADayAreSortedInSilence() {
        assertThat(order("14:00", "6:30", "21:15:30", "12:00")).containsExactly(1, 3, 0, 2);
        assertThat(warnings.toList()).isEmpty();
    }

    @Test
    void timesThatRunOnForDaysKeepTheirOrder() {
        assertThat(order("08:00", "16:00", "00:00", "08:00", "20:00", "08:00")).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(warnings.toList()).singleElement().asString().contains("\"time\"", "midnight");
    }

    @Test
    void oneNightInAnyOrderStartsInTheEvening() {
        assertThat(order("00:20", "00:10", "23:50", "23:40")).containsExactly(3, 2, 1, 0);
        assertThat(warnings.toList()).singleElement().asString().contains("midnight");
    }
}
