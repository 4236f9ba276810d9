package org.robustseq.cli.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;

/**
 * The moving row of one scan. It answers from the numbers of the first pass where it can, and reads the file only as
 * far as anything else is asked of it.
 */
final class FileRow implements InputRow {
    private final Layout layout;
    private final List<FileColumn> columns;
    private final double[][][] parsed;
    private @Nullable Rows rows;
    private long index;

    FileRow(Layout layout, List<FileColumn> columns, List<Column> scanned) {
        this.layout = layout;
        this.columns = columns;
        parsed = new double[columns.size()][][];
        for (Column column : scanned) {
            double[][] blocks = columns.get(column.index()).parsedBlocks();
            if (blocks != null) {
                parsed[column.index()] = blocks;
            }
        }
    }

    /** Moves forward to this row, counted from 0. */
    void moveTo(long row) {
        index = row;
    }

    private Fields fields() {
        if (rows == null) {
            rows = layout.rows();
        }
        while (rows.count() <= index) {
            if (!rows.next()) {
                throw new UncheckedIOException(new IOException("it changed while it was being read"));
            }
        }
        return rows.fields();
    }

    @Override
    public String name() {
        return snapshot().name();
    }

    @Override
    public long index() {
        return index;
    }

    @Override
    public double number(Column column) {
        double[][] blocks = parsed[column.index()];
        return blocks != null
                ? ParsedNumbers.valueIn(blocks, index)
                : columns.get(column.index()).number(fields(), this);
    }

    @Override
    public @Nullable String text(Column column) {
        return columns.get(column.index()).text(fields());
    }

    @Override
    public InputRow snapshot() {
        return new Snapshot(columns, fields().copy(), index);
    }

    private record Snapshot(List<FileColumn> columns, Fields fields, long index) implements InputRow {
        @Override
        public String name() {
            return "row " + (index + 1) + " (line " + fields.line() + ")";
        }

        @Override
        public double number(Column column) {
            return columns.get(column.index()).number(fields, this);
        }

        @Override
        public @Nullable String text(Column column) {
            return columns.get(column.index()).text(fields);
        }

        @Override
        public InputRow snapshot() {
            return this;
        }
    }
}
