package org.robustseq.analysis.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** The order in which rows were collected: by an order column, and in table order where that is tied or absent. */
public final class CollectionOrder {
    private static final String OPTION = "order";

    private final @Nullable Column column;
    private final double[] keys;
    private final TextOrder textOrder = new TextOrder();

    /** Prepares for a table of so many rows. */
    public CollectionOrder(@Nullable Column column, int rowCount) {
        this.column = column;
        keys = new double[column == null ? 0 : rowCount];
    }

    /** The order column of this name, or null for table order. */
    public static @Nullable Column column(Schema schema, @Nullable String name) {
        Column column = schema.optional(OPTION, name);
        if (column != null && (column.type() == ColumnType.OTHER || column.type() == ColumnType.BOOLEAN)) {
            throw new InvalidInputException(
                    OPTION,
                    "The order column " + Words.quote(column.name()) + " holds "
                            + column.type().contents() + ". Choose a column of numbers or dates.");
        }
        return column;
    }

    /** Notes the place of a row that is in use, at this position in the table. */
    public void record(InputRow row, int position) {
        if (column == null) {
            return;
        }
        double key = column.type() == ColumnType.TEXT ? textKey(row, column) : row.finiteNumber(column);
        if (Double.isNaN(key)) {
            throw row.refusal(
                    OPTION, column, "so its place in the order is unknown.", "Fill it in, or use table order.");
        }
        keys[position] = key + 0.0; // −0 and 0 are one place
    }

    private double textKey(InputRow row, Column textColumn) {
        String text = row.label(textColumn);
        if (text == null) {
            return Double.NaN;
        }
        return textOrder
                .key(text)
                .orElseThrow(
                        () -> row.refusal(
                                OPTION,
                                textColumn,
                                "which cannot be put in order.",
                                "Use numbers, dates such as 2026-03-04, or labels that differ only in one number, such as S1 and S2."));
    }

    /** Sorts the positions of recorded rows, given in table order, into the order of collection, with their values. */
    public void arrange(Execution execution, int[] rows, double[]... values) {
        if (column == null) {
            return;
        }
        double[] sorted =
                Arrays.stream(rows).mapToDouble(row -> keys[row]).sorted().toArray();
        int[] taken = new int[rows.length];
        int[] targets = new int[rows.length];
        int[] tableOrder = rows.clone();
        RowProgress progress = new RowProgress(execution.silent(), rows.length);
        for (int i = 0; i < rows.length; i++) {
            progress.next();
            int first = countBelow(sorted, keys[tableOrder[i]]);
            targets[i] = first + taken[first]++;
            rows[targets[i]] = tableOrder[i];
        }
        for (double[] series : values) {
            execution.checkCancelled();
            double[] source = series.clone();
            for (int i = 0; i < targets.length; i++) {
                series[targets[i]] = source[i];
            }
        }
    }

    private static int countBelow(double[] sorted, double key) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
