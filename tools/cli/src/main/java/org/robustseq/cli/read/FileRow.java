package org.robustseq.cli.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.cli.read.cells.FileColumn;
import org.robustseq.cli.read.cells.ParsedNumbers;
import org.robustseq.cli.read.layout.Layout;
import org.robustseq.cli.read.layout.Rows;
import org.robustseq.cli.read.lines.Fields;

/**
 * The moving row of one scan. It answers from the numbers of the first pass where it can, and reads the file only as
 * far as anything else is asked of it.
 */
final class FileRow implements InputRow {
    private final Layout layout;
    private final List<FileColumn> columns;
    private final ParsedNumbers.@Nullable Cursor[] parsed;
    private @Nullable Rows rows;
    private long index;

    FileRow(Layout layout, List<FileColumn> columns, List<ParsedNumbers> kept, List<Column> scanned) {
        this.layout = layout;
        this.columns = columns;
        parsed = new ParsedNumbers.Cursor[columns.size()];
        for (Column column : scanned) {
            parsed[column.index()] = kept.get(column.index()).cursor();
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
        ParsedNumbers.Cursor numbers = parsed[column.index()];
        return numbers != null ? numbers.at(index) : columns.get(column.index()).number(fields(), this);
    }

    @Override
    public @Nullable String text(Column column) {
        columns.get(column.index()).checkReading(fields(), this);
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
