package org.robustseq.analysis.output;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.RowProgress;
import org.robustseq.core.Execution;

/**
 * An output table. Its rows are made when a host asks for them, so that a large one need never be held.
 *
 * @param appendix where the table is a whole input with further columns, those alone; otherwise null
 */
public record ResultTable(
        TableLayout layout,
        BiConsumer<RowSink, Execution> writer,
        @Nullable Appendix appendix) {
    /**
     * What a table adds to an input, for a host that can append columns without copying the rows.
     *
     * @param columns the own columns alone, with a row for each of the input's, in table order
     */
    public record Appendix(InputTable input, ResultTable columns) {
        private Appendix(InputTable input, TableLayout whole, BiConsumer<RowSink, Execution> writer) {
            this(input, new ResultTable(new TableLayout(whole.name(), List.of(), whole.own(), false), writer));
        }
    }

    /** A table of new rows, or of some of the input's. */
    public ResultTable(TableLayout layout, BiConsumer<RowSink, Execution> writer) {
        this(layout, writer, null);
    }

    /**
     * Every row of the input, with cells that are made from the row.
     *
     * @param read the columns that the cells are made from
     * @param cells is asked once for each writing, so that its function can keep a buffer
     */
    public static ResultTable appended(
            InputTable input,
            TableLayout layout,
            List<Column> read,
            Supplier<Function<InputRow, List<@Nullable Object>>> cells) {
        return new ResultTable(
                layout,
                (sink, execution) -> {
                    Function<InputRow, List<@Nullable Object>> own = cells.get();
                    input.scan(layout.carried(), execution, row -> sink.add(row, own.apply(row)));
                },
                new Appendix(input, layout, (sink, execution) -> {
                    Function<InputRow, List<@Nullable Object>> own = cells.get();
                    input.scan(read, execution, row -> sink.add(null, own.apply(row)));
                }));
    }

    /** Every row of the input, with cells that are known by the row's position, so that appending them reads nothing. */
    public static ResultTable appended(
            InputTable input, TableLayout layout, LongFunction<List<@Nullable Object>> cells) {
        return appendedByPosition(input, layout, () -> cells);
    }

    /** The same, with a function that is asked for once for each writing, so that it can keep a buffer. */
    public static ResultTable appendedByPosition(
            InputTable input, TableLayout layout, Supplier<LongFunction<List<@Nullable Object>>> cellsOfWriting) {
        return new ResultTable(
                layout,
                (sink, execution) -> {
                    LongFunction<List<@Nullable Object>> cells = cellsOfWriting.get();
                    input.scan(layout.carried(), execution, row -> sink.add(row, cells.apply(row.index())));
                },
                new Appendix(input, layout, (sink, execution) -> {
                    LongFunction<List<@Nullable Object>> cells = cellsOfWriting.get();
                    RowProgress progress = new RowProgress(execution, input.rowCount());
                    for (long index = 0; index < input.rowCount(); index++) {
                        progress.next();
                        sink.add(null, cells.apply(index));
                    }
                }));
    }

    /** Gives every row to the sink, in order and on the calling thread. This may scan the input again. */
    public void writeTo(RowSink sink, Execution execution) {
        writer.accept(sink, execution);
    }
}
