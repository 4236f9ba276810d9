package org.robustseq.cli.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.NumberBlock;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.output.DistinctNames;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.read.bytes.Source;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.cells.ColumnTally;
import org.robustseq.cli.read.cells.DateNotation;
import org.robustseq.cli.read.cells.FileColumn;
import org.robustseq.cli.read.cells.NumberNotation;
import org.robustseq.cli.read.cells.ParsedNumbers;
import org.robustseq.cli.read.layout.Layout;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.Execution;

/**
 * The table in a file. Opening it takes one pass, which finds the types of the columns. A scan takes
 * another, unless it reads only numbers that were small enough to keep. For one thread.
 */
public final class FileTable implements InputTable, Closeable {
    private final Warnings warnings;
    private final Layout layout;
    private final long rowCount;
    private final List<FileColumn> columns = new ArrayList<>();
    private final List<ParsedNumbers> parsed = new ArrayList<>();
    private final Schema schema;

    /** The name in the header of each column that shares it with another. */
    private final Map<Column, String> namesakes = new HashMap<>();

    private FileTable(Survey survey, ReadOptions options, Warnings warnings) {
        this.warnings = warnings;
        layout = survey.layout();
        rowCount = survey.rowCount();
        addColumns(survey, options);
        schema = new Schema(columns.stream().map(FileColumn::column).toList());
        for (FileColumn column : columns) {
            String name = column.column().name();
            if (options.use().isLabel(name)) {
                column.watchSpellings(warnings);
            }
            if (column.column().isRowIndex()
                    && options.use().takesDefaults()
                    && !options.use().isAsked(name)) {
                warnings.add("Column " + Words.quote(name) + " is the index of the rows, as pandas and R write it, "
                        + "and was left out. To use it, name it.");
            }
        }
    }

    /** Opens a file. The warnings get what was presumed of it, now and as its columns are scanned. */
    public static FileTable open(Path file, ReadOptions options, Warnings warnings, Execution execution)
            throws IOException {
        return open(Source.of(file), options, Stages.PART_BYTES, warnings, execution);
    }

    /** Reads a stream to its end, into a temporary file that is gone once the table is closed. */
    public static FileTable open(InputStream stream, ReadOptions options, Warnings warnings, Execution execution)
            throws IOException {
        return open(Source.copyOf(stream), options, Stages.PART_BYTES, warnings, execution);
    }

    /** Opens a source, which is read in parts of at least so many bytes if it is large and plain. */
    static FileTable open(Source source, ReadOptions options, long partBytes, Warnings warnings, Execution execution)
            throws IOException {
        Text text = new Text(source);
        try {
            return new FileTable(Stages.survey(text, options, partBytes, warnings, execution), options, warnings);
        } catch (IOException | RuntimeException failure) {
            text.close();
            throw failure;
        }
    }

    /** A field with neither name nor values comes of a spare separator, and is no column. */
    private void addColumns(Survey survey, ReadOptions options) {
        FileColumn.Context context = new FileColumn.Context(
                new NumberNotation(survey.tallies(), layout.dialect().separator(), options.decimalMark()),
                new DateNotation(survey.tallies(), options.dateOrder()),
                layout.lines().first(),
                options);
        DistinctNames names = new DistinctNames();
        layout.names().stream().distinct().forEach(names::claim);
        Map<String, Column> firstOfName = new HashMap<>();
        for (int field = 0; field < layout.names().size(); field++) {
            String given = layout.names().get(field);
            ColumnTally tally = survey.tallies().get(field);
            if (given.isEmpty() && tally.filled() == 0) {
                continue;
            }
            Column first = given.isEmpty() ? null : firstOfName.get(given);
            String name = given.isEmpty() ? names.claim("Column " + (field + 1)) : given;
            Column column = new Column(
                    columns.size(),
                    first == null ? name : names.claim(name),
                    tally.type(),
                    tally.hasLimits() ? Column.Limits.PRESENT : Column.Limits.NONE,
                    field == 0 && layout.indexed(),
                    tally.word());
            firstOfName.putIfAbsent(given, column);
            if (first != null) {
                namesakes.put(first, given);
                namesakes.put(column, given);
            }
            add(new FileColumn(column, field, tally, context), survey.parsed(field));
        }
    }

    private void add(FileColumn column, ParsedNumbers numbers) {
        if (!column.agreesWithTally()) {
            numbers.drop();
        }
        numbers.finish();
        columns.add(column);
        parsed.add(numbers);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public long rowCount() {
        return rowCount;
    }

    @Override
    public void scan(List<Column> scanned, Consumer<InputRow> visitor) {
        scanned.forEach(this::warn);
        FileRow row = new FileRow(layout, columns, parsed, scanned);
        for (long index = 0; index < rowCount; index++) {
            row.moveTo(index);
            visitor.accept(row);
        }
    }

    @Override
    public void scanNumbers(List<Column> scanned, Consumer<NumberBlock> visitor) {
        List<ParsedNumbers.Cursor> cursors = scanned.stream()
                .map(column -> parsed.get(column.index()).cursor())
                .filter(Objects::nonNull)
                .toList();
        if (cursors.isEmpty() || cursors.size() < scanned.size()) {
            InputTable.super.scanNumbers(scanned, visitor);
            return;
        }
        scanned.forEach(this::warn);
        double[][] blocks = new double[cursors.size()][];
        for (long start = 0; start < rowCount; start += blocks[0].length) {
            for (int j = 0; j < blocks.length; j++) {
                blocks[j] = cursors.get(j).nextBlock();
            }
            visitor.accept(new NumberBlock(start, blocks[0].length, blocks));
        }
    }

    private void warn(Column column) {
        columns.get(column.index()).warn(warnings);
        String shared = namesakes.isEmpty() ? null : namesakes.get(column);
        if (shared != null) {
            warnings.add("Several columns are named " + Words.quote(shared)
                    + ". The first keeps that name, and the others get (#1), (#2) and so on after it.");
        }
    }

    @Override
    public void close() throws IOException {
        layout.text().close();
    }
}
