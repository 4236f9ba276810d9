package org.robustseq.analysis.input;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column of the input table, at its position from 0.
 *
 * @param isRowIndex whether it only numbers the rows of a file, so that it is used only if it is named
 * @param word the one word that makes text of a column of numbers, such as Undetermined, if the host knows of it
 */
public record Column(
        int index,
        String name,
        ColumnType type,
        Limits limits,
        boolean isRowIndex,
        @Nullable String word) {
    /** What a host knows, before any row is read, of {@link Reading}s beyond a limit in a text column. */
    public enum Limits {
        NONE,
        POSSIBLE,
        PRESENT;

        /** What follows from a text column's distinct values, which are null where the host does not know them. */
        static Limits among(@Nullable Collection<String> values) {
            if (values == null) {
                return POSSIBLE;
            }
            List<String> present =
                    values.stream().filter(text -> !InputRow.isMissing(text)).toList();
            if (present.stream().anyMatch(Reading::isBeyondLimit)) {
                return PRESENT;
            }
            // Words among numbers may be codes for missing.
            return present.isEmpty()
                            || present.stream()
                                    .anyMatch(text -> Reading.parse(text).isPresent())
                    ? POSSIBLE
                    : NONE;
        }
    }

    /** A column of data. */
    public Column(int index, String name, ColumnType type, Limits limits) {
        this(index, name, type, limits, false, null);
    }

    /** A text column with these distinct values, which are null where the host does not know them. */
    public static Column ofText(int index, String name, @Nullable Collection<String> values) {
        Limits limits = Limits.among(values);
        List<String> words = values == null || limits == Limits.NONE
                ? List.of()
                : values.stream()
                        .filter(text ->
                                !InputRow.isMissing(text) && Reading.parse(text).isEmpty())
                        .toList();
        return new Column(index, name, ColumnType.TEXT, limits, false, words.size() == 1 ? words.get(0) : null);
    }

    /** A column without readings beyond a limit. */
    public Column(int index, String name, ColumnType type) {
        this(index, name, type, false);
    }

    /** A column of a host that has seen every cell. */
    public Column(int index, String name, ColumnType type, boolean hasLimits) {
        this(index, name, type, hasLimits ? Limits.PRESENT : Limits.NONE);
    }

    /** Whether this is a text column that is known to hold readings beyond a limit. */
    public boolean hasLimits() {
        return limits == Limits.PRESENT;
    }

    /** Written out, as Java takes 20 ms to generate this pair of methods, at every start of the command line. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column that
                && index == that.index
                && name.equals(that.name)
                && type == that.type
                && limits == that.limits
                && isRowIndex == that.isRowIndex
                && Objects.equals(word, that.word);
    }

    @Override
    public int hashCode() {
        return index;
    }

    /** Whether a user may choose this column as the measurements of a sample. */
    public boolean isMeasurable() {
        return type == ColumnType.NUMBER || limits != Limits.NONE;
    }
}
