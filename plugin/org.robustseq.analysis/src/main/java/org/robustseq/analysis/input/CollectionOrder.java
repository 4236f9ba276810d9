package org.robustseq.analysis.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** The order in which rows were collected: by an order column, and in table order where that is tied or absent. */
public final class CollectionOrder {
    private static final String OPTION = "order";
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern FINE_FRACTION = Pattern.compile("[.,](\\d{7,})");

    private final @Nullable Column column;
    private final double[] keys;

    /** What a double rounds away of each key, such as a timestamp's nanoseconds; empty while that is nothing. */
    private double[] remainders = new double[0];

    private boolean pastMidnight;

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
        double remainder = holdsTimes(column) ? lostFraction(row.text(column), key) : lostDigits(row, column, key);
        if (remainder != 0) {
            remainders = remainders.length == 0 ? new double[keys.length] : remainders;
            remainders[position] = remainder;
        }
    }

    private boolean holdsTimes(Column order) {
        return order.type() == ColumnType.TIME || textOrder.holdsTimes();
    }

    /** A double holds whole numbers exactly only up to 2⁵³. The cell's text has all digits. */
    private static double lostDigits(InputRow row, Column order, double key) {
        String text = Math.abs(key) < 0x1p53 ? null : row.text(order);
        return text != null && WHOLE.matcher(text).matches()
                ? new BigDecimal(text).subtract(new BigDecimal(key)).doubleValue()
                : 0;
    }

    /** Seconds since 1970 leave a double about seven digits for their fraction. */
    private static double lostFraction(@Nullable String text, double key) {
        Matcher digits = FINE_FRACTION.matcher(text == null ? "" : text);
        return digits.find()
                ? Math.IEEEremainder(Double.parseDouble("0." + digits.group(1)) - (key - Math.floor(key)), 1)
                : 0;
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
        double[] own = keysOf(rows, column);
        double[] sorted = Arrays.stream(own).sorted().toArray();
        int[] taken = new int[rows.length];
        int[] targets = new int[rows.length];
        int[] tableOrder = rows.clone();
        RowProgress progress = new RowProgress(execution.silent(), rows.length);
        for (int i = 0; i < rows.length; i++) {
            progress.next();
            int first = countBelow(sorted, own[i]);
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

    /** Warns if the rows that were arranged had times of day on both sides of a midnight. */
    public void warn(Warnings warnings) {
        if (pastMidnight && column != null) {
            warnings.add(
                    "The times of day in column " + Words.quote(column.name())
                            + " run on past midnight, so the rows after it are kept after those before it. To leave no doubt, add the date to the times, or use table order.");
        }
    }

    /** Numbers that sort as these rows were collected. */
    private double[] keysOf(int[] rows, Column order) {
        double[] own = Arrays.stream(rows).mapToDouble(row -> keys[row]).toArray();
        if (holdsTimes(order) && Midnight.areTimesOfDay(own)) {
            pastMidnight |= Midnight.unwind(own);
        } else if (remainders.length > 0) {
            int[] sorted = IntStream.range(0, rows.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(i -> keys[rows[i]])
                            .thenComparingDouble(i -> remainders[rows[i]]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int rank = 0; rank < sorted.length; rank++) {
                own[sorted[rank]] = rank;
            }
        }
        return own;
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
