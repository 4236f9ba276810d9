package org.robustseq.knime.table;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.StringCell;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.Schema;

/** KNIME's columns as an analysis sees them. */
public final class Columns {
    private Columns() {}

    /** The columns of a table. */
    public static Schema schema(DataTableSpec table) {
        return new Schema(IntStream.range(0, table.getNumColumns())
                .mapToObj(i -> column(i, table.getColumnSpec(i)))
                .toList());
    }

    /** A column at this position. A text column's domain lists its values, unless they are many or not yet known. */
    public static Column column(int index, DataColumnSpec column) {
        ColumnType type = type(column);
        if (type != ColumnType.TEXT) {
            return new Column(index, column.getName(), type);
        }
        Set<DataCell> values = column.getDomain().getValues();
        List<String> texts = values == null
                ? null
                : values.stream()
                        .filter(cell -> !cell.isMissing())
                        .map(DataCell::toString)
                        .toList();
        return Column.ofText(index, column.getName(), texts);
    }

    /** The columns of a table that have one of these types. */
    public static List<DataColumnSpec> ofType(DataTableSpec table, ColumnType... types) {
        return table.stream()
                .filter(column -> List.of(types).contains(type(column)))
                .toList();
    }

    static ColumnType type(DataColumnSpec column) {
        DataType type = column.getType();
        if (type.isCompatible(BooleanValue.class)) {
            return ColumnType.BOOLEAN;
        }
        if (type.isCompatible(DoubleValue.class)) {
            return ColumnType.NUMBER;
        }
        if (Times.isTime(type)) {
            return ColumnType.TIME;
        }
        // The Regression Predictor finds a level by the equality of cells, which holds only among plain strings.
        return type.equals(StringCell.TYPE) ? ColumnType.TEXT : ColumnType.OTHER;
    }
}
