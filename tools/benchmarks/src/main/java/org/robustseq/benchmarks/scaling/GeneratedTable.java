package org.robustseq.benchmarks.scaling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.NumberBlock;
import org.robustseq.analysis.input.Schema;
import org.robustseq.benchmarks.Measurements;
import org.robustseq.benchmarks.Shape;
import org.robustseq.core.regression.RegressionData;

/** Generated data as a node's input: one of many groups, one of two, a measurement, a target and five predictors. */
final class GeneratedTable implements InputTable {
    static final String GROUP = "lot";
    static final String SIDE = "side";
    static final String VALUE = "value";
    static final String TARGET = "y";
    static final List<String> PREDICTORS = List.of("x1", "x2", "x3", "x4", "x5");

    private static final int BLOCK = 4096;

    private final List<Column> columns = new ArrayList<>();
    private final List<double[]> cells = new ArrayList<>();
    private final int rows;

    GeneratedTable(Shape shape, int rows) {
        this.rows = rows;
        Measurements data = new Measurements(shape, rows, PREDICTORS.size());
        RegressionData regression = data.regression();
        double[] groups = new double[rows];
        for (int i = 0; i < rows; i++) {
            groups[i] = i % (rows / Measurements.GROUP_SIZE);
        }
        add(GROUP, groups);
        add(SIDE, IntStream.range(0, rows).mapToDouble(i -> i % 2).toArray());
        add(VALUE, data.errors());
        add(TARGET, regression.target());
        for (int j = 0; j < PREDICTORS.size(); j++) {
            add(PREDICTORS.get(j), regression.predictor(j));
        }
    }

    private void add(String name, double[] values) {
        columns.add(new Column(columns.size(), name, ColumnType.NUMBER));
        cells.add(values);
    }

    @Override
    public Schema schema() {
        return new Schema(columns);
    }

    @Override
    public long rowCount() {
        return rows;
    }

    @Override
    public void scan(List<Column> wanted, Consumer<InputRow> visitor) {
        Row row = new Row(0);
        for (; row.position < rows; row.position++) {
            visitor.accept(row);
        }
    }

    /** In blocks, as both hosts give their numbers. */
    @Override
    public void scanNumbers(List<Column> wanted, Consumer<NumberBlock> visitor) {
        double[][] block = new double[wanted.size()][BLOCK];
        for (int start = 0; start < rows; start += BLOCK) {
            int size = Math.min(BLOCK, rows - start);
            for (int j = 0; j < block.length; j++) {
                System.arraycopy(cells.get(wanted.get(j).index()), start, block[j], 0, size);
            }
            visitor.accept(new NumberBlock(start, size, block));
        }
    }

    private final class Row implements InputRow {
        private int position;

        Row(int position) {
            this.position = position;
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
            return cells.get(column.index())[position];
        }

        @Override
        public String text(Column column) {
            return Double.toString(number(column));
        }

        @Override
        public InputRow snapshot() {
            return new Row(position);
        }
    }
}
