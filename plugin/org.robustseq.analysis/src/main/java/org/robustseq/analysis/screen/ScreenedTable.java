package org.robustseq.analysis.screen;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.NumberBlock;
import org.robustseq.analysis.input.Schema;

/** A host's table with its coded cells missing. It watches the numbers as they are read, and so costs no pass. */
final class ScreenedTable implements InputTable {
    private final InputTable table;
    private final MissingCodes codes;
    private final OddValues[] watches;
    private final Variety variety = new Variety(RepeatedRows.HEAD);
    private final Set<Column> read = new LinkedHashSet<>();

    ScreenedTable(InputTable table, MissingCodes codes) {
        this.table = table;
        this.codes = codes;
        watches = table.schema().columns().stream().map(OddValues::new).toArray(OddValues[]::new);
    }

    /** The host's own table. */
    InputTable source() {
        return table;
    }

    /** The host's own row, whose cells an output carries unchanged. */
    static @Nullable InputRow source(@Nullable InputRow row) {
        return row instanceof Row screened ? screened.row : row;
    }

    /** The warning of rows that are copies in the columns scanned so far. It reads them again only if that may be. */
    Optional<String> repeatedRows() {
        return RepeatedRows.areRuledOut(rowCount(), variety.leastDistinct())
                ? Optional.empty()
                : RepeatedRows.warning(this, List.copyOf(read));
    }

    /** The warnings of odd values among those read so far. */
    List<String> oddValues() {
        return Arrays.stream(watches).flatMap(watch -> watch.warning().stream()).toList();
    }

    @Override
    public Schema schema() {
        return schema(table.schema(), codes);
    }

    /** A word among a column's numbers is no obstacle once it is a code. */
    static Schema schema(Schema host, MissingCodes codes) {
        return new Schema(host.columns().stream()
                .map(column -> column.word() != null && codes.has(column.word())
                        ? new Column(column.index(), column.name(), column.type(), column.limits())
                        : column)
                .toList());
    }

    @Override
    public long rowCount() {
        return table.rowCount();
    }

    @Override
    public void scan(List<Column> columns, Consumer<InputRow> visitor) {
        read.addAll(columns);
        table.scan(columns, row -> visitor.accept(new Row(row)));
    }

    @Override
    public void scanNumbers(List<Column> columns, Consumer<NumberBlock> visitor) {
        read.addAll(columns);
        table.scanNumbers(columns, block -> {
            double[][] values = new double[columns.size()][];
            for (int j = 0; j < values.length; j++) {
                values[j] = block.column(j);
                if (columns.get(j).type() == ColumnType.NUMBER) {
                    values[j] = codes.isEmpty() ? values[j] : withoutCodes(values[j], block.size());
                    watches[columns.get(j).index()].add(block.start(), values[j], block.size());
                    variety.add(columns.get(j), block.start(), values[j], block.size());
                }
            }
            visitor.accept(new NumberBlock(block.start(), block.size(), values));
        });
    }

    private double[] withoutCodes(double[] values, int size) {
        return Arrays.stream(values, 0, size).map(this::withoutCode).toArray();
    }

    private double withoutCode(double value) {
        return codes.has(value) ? Double.NaN : value;
    }

    private final class Row implements InputRow {
        private final InputRow row;

        Row(InputRow row) {
            this.row = row;
        }

        @Override
        public String name() {
            return row.name();
        }

        @Override
        public long index() {
            return row.index();
        }

        @Override
        public double number(Column column) {
            if (column.type() != ColumnType.NUMBER) {
                return row.number(column);
            }
            double value = withoutCode(row.number(column));
            watches[column.index()].add(row.index(), value);
            variety.add(column, row.index(), value);
            return value;
        }

        @Override
        public @Nullable String text(Column column) {
            String text = row.text(column);
            return text != null && !codes.isEmpty() && codes.has(text) ? null : text;
        }

        @Override
        public InputRow snapshot() {
            return new Row(row.snapshot());
        }
    }
}
