package org.robustseq.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.regression.RegressionData;

/** Drawn rows as a regression node's input: the target y, and then the predictors. */
record RegressionTable(RegressionData data) implements InputTable {
    static final RegressionColumns COLUMNS = new RegressionColumns("y", null);

    @Override
    public Schema schema() {
        List<Column> columns = new ArrayList<>(List.of(new Column(0, "y", ColumnType.NUMBER)));
        data.predictorNames().forEach(name -> columns.add(new Column(columns.size(), name, ColumnType.NUMBER)));
        return new Schema(columns);
    }

    @Override
    public long rowCount() {
        return data.rowCount();
    }

    @Override
    public void scan(List<Column> columns, Consumer<InputRow> visitor) {
        for (int i = 0; i < data.rowCount(); i++) {
            visitor.accept(new Row(data, i));
        }
    }

    private record Row(RegressionData data, long index) implements InputRow {
        @Override
        public String name() {
            return "row " + (index + 1);
        }

        @Override
        public double number(Column column) {
            return (column.index() == 0 ? data.target() : data.predictor(column.index() - 1))[(int) index];
        }

        @Override
        public String text(Column column) {
            return Double.toString(number(column));
        }

        @Override
        public InputRow snapshot() {
            return this;
        }
    }
}
