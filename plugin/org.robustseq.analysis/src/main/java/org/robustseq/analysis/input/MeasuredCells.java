package org.robustseq.analysis.input;

import java.util.Arrays;
import java.util.BitSet;
import org.robustseq.core.Execution;

/** The cells of one column of measurements, in table order: numbers, or text that may lie beyond a limit. */
final class MeasuredCells {
    private final Column column;
    private final boolean positive;
    private final double[] values;
    private final LimitSides limits = new LimitSides(new BitSet(), new BitSet());

    /** Prepares for a table of so many rows, whose values must be positive if their logarithms are to be taken. */
    MeasuredCells(Column column, int rowCount, boolean positive) {
        this.column = column;
        this.positive = positive;
        values = new double[rowCount];
    }

    /** Reads the cell of the row at this position in the table, and says whether it has a value. */
    boolean record(InputRow row, int position) {
        double value = column.type() == ColumnType.TEXT ? reading(row, position) : row.finiteNumber(column);
        if (positive && value <= 0) {
            throw row.refusal(
                    "log",
                    column,
                    "which has no logarithm, as it is not above 0.",
                    "Work without logarithms.",
                    "If it stands for a reading under a detection limit, write that limit, as in <0.05.");
        }
        values[position] = value;
        return !Double.isNaN(value);
    }

    private double reading(InputRow row, int position) {
        String text = row.label(column);
        if (text == null) {
            return Double.NaN;
        }
        Reading reading = Reading.parse(text)
                .orElseThrow(() -> row.refusal(
                        null,
                        column,
                        "which is text and not a reading such as 1.25, <0.05 or >300.",
                        "Write it in such a form, or make it missing to skip the row."));
        limits.below().set(position, reading.side() < 0);
        limits.above().set(position, reading.side() > 0);
        return reading.value();
    }

    /** The sample of the rows at these rising positions. A sample of every row takes over the cells' array. */
    Sample sample(Group group, int[] positions, CollectionOrder order, Batches batches, Execution execution) {
        int[] rows = present(positions);
        double[] own = rows.length == values.length ? values : gather(rows);
        order.arrange(execution, rows, own);
        return new Sample(group, column, limits, batches, own, rows, positions.length - rows.length);
    }

    private int[] present(int[] positions) {
        int[] rows = new int[positions.length];
        int size = 0;
        for (int position : positions) {
            rows[size] = position;
            size += Double.isNaN(values[position]) ? 0 : 1;
        }
        return size == rows.length ? rows : Arrays.copyOf(rows, size);
    }

    private double[] gather(int[] rows) {
        double[] chosen = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            chosen[i] = values[rows[i]];
        }
        return chosen;
    }
}
