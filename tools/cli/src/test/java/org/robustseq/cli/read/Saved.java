package org.robustseq.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.cli.read.bytes.Source;
import org.robustseq.cli.read.options.ColumnUse;
import org.robustseq.cli.read.options.DateOrder;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.LineRange;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.Execution;

/** A file and what the user says of it. Each question reads it anew. */
final class Saved {
    private final byte[] bytes;
    private final Warnings warnings = new Warnings();
    Charset encoding;
    Character separator;
    DecimalMark decimalMark;
    DateOrder dateOrder;
    Integer headerLine;
    String group;
    String sheet;
    LineRange lines;
    List<String> missing = List.of();
    long partBytes = Stages.PART_BYTES;
    boolean narrow;
    private List<String> asked = List.of();

    Saved(byte[] bytes) {
        this.bytes = bytes;
    }

    /** In the text, ¶ is a line end. */
    static Saved of(String text) {
        return new Saved(text.replace('¶', '\n').getBytes(UTF_8));
    }

    Saved askedFor(String... columns) {
        asked = List.of(columns);
        return this;
    }

    List<String> names() {
        return read(table -> table.schema().columns().stream().map(Column::name).toList());
    }

    ColumnType type(String column) {
        return read(table -> table.schema().require("column", column).type());
    }

    List<Double> numbers(String column) {
        return cells(column, InputRow::number);
    }

    List<String> texts(String column) {
        return cells(column, InputRow::text);
    }

    /** Those of all questions so far. */
    String warnings() {
        return String.join("\n", warnings.toList());
    }

    <T> List<T> cells(String name, BiFunction<InputRow, Column, T> cell) {
        return read(table -> {
            Column column = table.schema().require("column", name);
            List<T> cells = new ArrayList<>();
            table.scan(List.of(column), row -> cells.add(cell.apply(row, column)));
            return cells;
        });
    }

    <T> T read(Function<FileTable, T> question) {
        ReadOptions options = new ReadOptions(
                sheet,
                encoding,
                separator,
                decimalMark,
                dateOrder,
                headerLine,
                lines,
                missing,
                new ColumnUse(asked, group == null ? List.of() : List.of(group), asked.isEmpty(), !narrow));
        try (FileTable table = FileTable.open(
                Source.copyOf(new ByteArrayInputStream(bytes)), options, partBytes, warnings, Execution.oneThread())) {
            return question.apply(table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
