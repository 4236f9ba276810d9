package org.robustseq.cli.read.cells;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.cli.read.options.DateOrder;

/**
 * The date order of a file, decided once from all the cells of its columns of dates. Where those contradict each other,
 * a column keeps the order that it proves itself.
 */
public final class DateNotation {
    private final @Nullable DateOrder given;
    private final @Nullable DateOrder ofFile;

    /** Decides from the tallies of all columns, unless an order is given. */
    public DateNotation(List<ColumnTally> tallies, @Nullable DateOrder given) {
        List<DateTally> columns = tallies.stream()
                .filter(tally -> tally.type() == ColumnType.TIME)
                .map(ColumnTally::dates)
                .toList();
        this.given = given;
        ofFile = given != null ? given : proved(columns);
    }

    /** The year is taken to come last unless no such order fits. */
    private static @Nullable DateOrder proved(List<DateTally> columns) {
        boolean dayFirst = columns.stream().allMatch(column -> column.allows(DateOrder.DMY));
        boolean monthFirst = columns.stream().allMatch(column -> column.allows(DateOrder.MDY));
        if (dayFirst != monthFirst) {
            return dayFirst ? DateOrder.DMY : DateOrder.MDY;
        }
        return !dayFirst && columns.stream().allMatch(column -> column.allows(DateOrder.YMD)) ? DateOrder.YMD : null;
    }

    /** Null if the file leaves this column's order open, or the column contradicts itself. */
    @Nullable
    DateOrder of(DateTally column) {
        DateOrder order = ofFile != null ? ofFile : proved(List.of(column));
        return order == null && column.allDotted() ? DateOrder.DMY : order;
    }

    /** Whether the year was taken to come last in this column, although it could come first. */
    boolean presumesYearLast(DateTally column) {
        return given == null && of(column) != DateOrder.YMD && column.hasShortYears() && column.allows(DateOrder.YMD);
    }
}
