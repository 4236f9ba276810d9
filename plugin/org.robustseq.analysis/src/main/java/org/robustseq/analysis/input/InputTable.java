package org.robustseq.analysis.input;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.robustseq.core.Execution;

/** The input table, which a host can read any number of times and need not hold in memory. */
public interface InputTable {
    /** The columns. */
    Schema schema();

    /** The number of rows. */
    long rowCount();

    /** Visits every row, in table order and on the calling thread. The visitor reads only the given columns. */
    void scan(List<Column> columns, Consumer<InputRow> visitor);

    /** Scans with progress, and stops on a cancel. */
    default void scan(List<Column> columns, Execution execution, Consumer<InputRow> visitor) {
        RowProgress progress = new RowProgress(execution, rowCount());
        scan(columns, row -> {
            progress.next();
            visitor.accept(row);
        });
    }

    /** Scans no more than the first so many rows. */
    default void scanHead(List<Column> columns, long rows, Consumer<InputRow> visitor) {
        CancellationException enough = new CancellationException();
        try {
            scan(columns, row -> {
                if (row.index() == rows) {
                    throw enough;
                }
                visitor.accept(row);
            });
        } catch (CancellationException stop) {
            if (!enough.equals(stop)) {
                throw stop;
            }
        }
    }

    /**
     * Visits every row in blocks, in table order and on the calling thread. The columns hold numbers, true/false values
     * or times. A host that has its numbers in arrays overrides this.
     */
    default void scanNumbers(List<Column> columns, Consumer<NumberBlock> visitor) {
        int capacity = 4096;
        Column[] scanned = columns.toArray(Column[]::new);
        double[][] values = new double[scanned.length][(int) Math.min(capacity, rowCount())];
        long last = rowCount() - 1;
        scan(columns, row -> {
            int at = (int) (row.index() % capacity);
            for (int j = 0; j < scanned.length; j++) {
                values[j][at] = row.number(scanned[j]);
            }
            if (at == capacity - 1 || row.index() == last) {
                visitor.accept(new NumberBlock(row.index() - at, at + 1, values));
            }
        });
    }

    /** Scans blocks with progress, stops on a cancel, and refuses an infinite value as {@link InputRow#finiteNumber} does. */
    default void scanFiniteNumbers(List<Column> columns, Execution execution, Consumer<NumberBlock> visitor) {
        scanNumbers(columns, block -> {
            execution.progress((double) block.start() / (double) rowCount());
            if (block.hasInfinity()) {
                // Only a row knows its name.
                scan(columns, execution.silent(), row -> columns.forEach(row::finiteNumber));
            }
            visitor.accept(block);
        });
    }
}
