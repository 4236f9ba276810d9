package org.robustseq.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;

/** An input table for tests, built column by column. Cells are Double, Long, Boolean, String or null. */
public record MemoryTable(Schema schema, List<List<?>> cells) implements InputTable {
    public static MemoryTable empty() {
        return new MemoryTable(new Schema(List.of()), List.of());
    }

    /** A file of the examples folder. */
    public static MemoryTable example(String file) {
        try {
            List<String[]> lines =
                    Files.readAllLines(Path.of(System.getProperty("robustseq.root"), "examples", file)).stream()
                            .map(line -> line.split(","))
                            .toList();
            MemoryTable table = empty();
            for (int c = 0; c < lines.get(0).length; c++) {
                int index = c;
                String[] texts = lines.stream().skip(1).map(line -> line[index]).toArray(String[]::new);
                table = texts[0].matches("[-\\d.]+")
                        ? table.numbers(
                                lines.get(0)[c],
                                Arrays.stream(texts)
                                        .mapToDouble(Double::parseDouble)
                                        .toArray())
                        : table.texts(lines.get(0)[c], texts);
            }
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a numeric column; NaN is missing. */
    public MemoryTable numbers(String name, double... values) {
        return with(
                name,
                ColumnType.NUMBER,
                Arrays.stream(values).mapToObj(v -> Double.isNaN(v) ? null : v).toList());
    }

    public MemoryTable texts(String name, String... values) {
        return with(name, ColumnType.TEXT, Arrays.asList(values));
    }

    /** Adds a text column of readings, some of which lie beyond a limit. */
    public MemoryTable limited(String name, String... values) {
        MemoryTable table = texts(name, values);
        List<Column> columns = new ArrayList<>(schema.columns());
        columns.add(new Column(columns.size(), name, ColumnType.TEXT, true));
        return new MemoryTable(new Schema(columns), table.cells);
    }

    public MemoryTable flags(String name, Boolean... values) {
        return with(name, ColumnType.BOOLEAN, Arrays.asList(values));
    }

    public MemoryTable with(String name, ColumnType type, List<?> values) {
        List<Column> columns = new ArrayList<>(schema.columns());
        columns.add(new Column(columns.size(), name, type));
        List<List<?>> more = new ArrayList<>(cells);
        more.add(values);
        return new MemoryTable(new Schema(columns), more);
    }

    /** The first rows. */
    public MemoryTable head(int rows) {
        return new MemoryTable(
                schema, cells.stream().<List<?>>map(c -> c.subList(0, rows)).toList());
    }

    @Override
    public long rowCount() {
        return cells.isEmpty() ? 0 : cells.get(0).size();
    }

    @Override
    public void scan(List<Column> columns, Consumer<InputRow> visitor) {
        for (int i = 0; i < rowCount(); i++) {
            visitor.accept(new Row(this, columns, i));
        }
    }

    record Row(MemoryTable table, List<Column> scanned, int position) implements InputRow {
        Object cell(Column column) {
            if (!scanned.contains(column)) {
                throw new AssertionError(column + " is not part of the scan");
            }
            return table.cells.get(column.index()).get(position);
        }

        @Override
        public String name() {
            return "row " + (position + 1);
        }

        @Override
        public long index() {
            return position;
        }

        @Override
        public double number(Column column) {
            Object cell = cell(column);
            if (cell instanceof Boolean flag) {
                return flag ? 1 : 0;
            }
            return cell == null ? Double.NaN : ((Number) cell).doubleValue();
        }

        @Override
        public String text(Column column) {
            Object cell = cell(column);
            return cell instanceof Double number
                    ? number.toString().replaceAll("\\.0$", "")
                    : Objects.toString(cell, null);
        }

        @Override
        public InputRow snapshot() {
            return this;
        }
    }
}
