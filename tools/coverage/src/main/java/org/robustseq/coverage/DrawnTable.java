package org.robustseq.coverage;

import java.util.List;
import java.util.function.Consumer;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;

/** Drawn values as a node's input, in days of ten rows. */
final class DrawnTable implements InputTable {
    static final String VALUE = "value";
    static final String DAY = "day";
    static final int ROWS_PER_DAY = 10;

    private static final Schema SCHEMA =
            new Schema(List.of(new Column(0, VALUE, ColumnType.NUMBER), new Column(1, DAY, ColumnType.TEXT)));

    private final double[] values;

    DrawnTable(double[] values) {
        this.values = values;
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public long rowCount() {
        return values.length;
    }

    @Override
    public void scan(List<Column> columns, Consumer<InputRow> visitor) {
        for (int i = 0; i < values.length; i++) {
            visitor.accept(new Row(i, values[i]));
        }
    }

    private record Row(long index, double value) implements InputRow {
        @Override
        public String name() {
            return "row " + (index + 1);
        }

        @Override
        public double number(Column column) {
            return value;
        }

        @Override
        public String text(Column column) {
            return column.name().equals(DAY) ? "day " + index / ROWS_PER_DAY : Double.toString(value);
        }

        @Override
        public InputRow snapshot() {
            return this;
        }
    }
}
