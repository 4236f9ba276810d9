package org.robustseq.knime.table;

import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.text.Words;

/** A row of a KNIME table. */
record KnimeRow(DataRow row, long index) implements InputRow {
    @Override
    public String name() {
        return "row " + Words.quote(row.getKey().getString());
    }

    @Override
    public double number(Column column) {
        DataCell cell = row.getCell(column.index());
        if (cell.isMissing()) {
            return Double.NaN;
        }
        return column.type() == ColumnType.TIME ? Times.seconds(cell) : ((DoubleValue) cell).getDoubleValue();
    }

    @Override
    public @Nullable String text(Column column) {
        DataCell cell = row.getCell(column.index());
        boolean missing = cell.isMissing() || (column.type() == ColumnType.NUMBER && Double.isNaN(number(column)));
        return missing ? null : cell.toString();
    }

    /** KNIME's rows are immutable. */
    @Override
    public InputRow snapshot() {
        return this;
    }
}
