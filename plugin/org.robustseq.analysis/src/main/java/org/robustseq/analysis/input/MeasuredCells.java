package org.robustseq.analysis.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;

/**
 * The cells of one column of measurements, or of replicate columns that are pooled, row by row in table order: numbers, or
 * text that may lie beyond a limit.
 */
final class MeasuredCells {
    private final Sample.Source source;
    private final Column[] columns;
    private final boolean positive;
    private final double[] values;
    private final LimitSides limits = new LimitSides(new BitSet(), new BitSet());

    /** Prepares for a table of so many rows, whose values must be positive if their logarithms are to be taken. */
    MeasuredCells(List<Column> columns, int rowCount, boolean positive) {
        source = new Sample.Source(nameOf(columns), columns, limits);
        this.columns = columns.toArray(Column[]::new);
        this.positive = positive;
        values = new double[rowCount * columns.size()];
    }

    /** The one column, or one that names all of those that are pooled. */
    static Column nameOf(List<Column> columns) {
        Column first = columns.get(0);
        return columns.size() == 1
                ? first
                : new Column(
                        first.index(),
                        Words.list(columns.stream().map(Column::name).toList()),
                        ColumnType.NUMBER);
    }

    /** Reads the cells of the row at this position in the table, and says whether it has a value. */
    boolean record(InputRow row, int position) {
        boolean used = false;
        for (int j = 0; j < columns.length; j++) {
            used |= record(row, columns[j], position * columns.length + j);
        }
        return used;
    }

    /** Takes the block's column at this place as the cells of the own column with this number. */
    void record(NumberBlock block, int place, int number) {
        double[] numbers = block.column(place);
        int cell = (int) block.start() * columns.length + number;
        if (columns.length == 1) {
            System.arraycopy(numbers, 0, values, cell, block.size());
            return;
        }
        for (int i = 0; i < block.size(); i++) {
            values[cell + i * columns.length] = numbers[i];
        }
    }

    private boolean record(InputRow row, Column column, int cell) {
        double value = column.type() == ColumnType.TEXT ? reading(row, column, cell) : row.finiteNumber(column);
        if (positive && value <= 0) {
            throw row.refusal(
                    "log",
                    column,
                    "which has no logarithm, as it is not above 0.",
                    "Work without logarithms.",
                    "If it stands for a reading under a detection limit, write that limit, as in <0.05.");
        }
        values[cell] = value;
        return !Double.isNaN(value);
    }

    private double reading(InputRow row, Column column, int cell) {
        String text = row.label(column);
        if (text == null) {
            return Double.NaN;
        }
        Reading reading = Reading.parse(text)
                .orElseThrow(
                        () -> row.refusal(
                                null,
                                column,
                                "which is text and not a reading such as 1.25, <0.05 or >300.",
                                "If it means that there is no value, give it under "
                                        + Words.quote(TableWording.MISSING_LABEL) + " (--missing " + Words.quote(text)
                                        + ").",
                                "If it means a value beyond a limit, write that limit, as in >40: skipping it would bias the estimate."));
        limits.below().set(cell, reading.side() < 0);
        limits.above().set(cell, reading.side() > 0);
        return reading.value();
    }

    /** The sample of the rows at these rising positions. A sample of every row takes over the cells' array. */
    Sample sample(Group group, int[] positions, CollectionOrder order, Batches batches, Execution execution) {
        int[] cells;
        double[] own;
        if (columns.length == 1) {
            cells = present(positions);
            own = cells.length == values.length ? values : gather(cells);
            order.arrange(execution, cells, own);
        } else {
            int[] rows = Arrays.stream(positions)
                    .filter(row -> cellsOf(row).findAny().isPresent())
                    .toArray();
            order.arrange(execution, rows);
            cells = Arrays.stream(rows).flatMap(this::cellsOf).toArray();
            own = gather(cells);
        }
        return new Sample(group, source, batches, own, cells, (long) positions.length * columns.length - cells.length);
    }

    private IntStream cellsOf(int row) {
        return IntStream.range(row * columns.length, (row + 1) * columns.length)
                .filter(cell -> !Double.isNaN(values[cell]));
    }

    /** Those of the positions that have a value: the same array if all have one. */
    private int[] present(int[] positions) {
        for (int position : positions) {
            if (Double.isNaN(values[position])) {
                return Arrays.stream(positions)
                        .filter(cell -> !Double.isNaN(values[cell]))
                        .toArray();
            }
        }
        return positions;
    }

    private double[] gather(int[] cells) {
        double[] chosen = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            chosen[i] = values[cells[i]];
        }
        return chosen;
    }
}
