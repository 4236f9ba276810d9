package org.robustseq.analysis.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/** The columns of the input table, in order, with distinct names. */
public record Schema(List<Column> columns) {
    /** The columns that hold numbers, but for an index of the rows. */
    public List<Column> numeric() {
        return columns.stream()
                .filter(c -> c.type() == ColumnType.NUMBER && !c.isRowIndex())
                .toList();
    }

    /** The other columns, such as all but the group column. Each keeps its position in the table. */
    public Schema without(@Nullable Column column) {
        return new Schema(columns.stream().filter(c -> !c.equals(column)).toList());
    }

    /** The column of this name or, failing that, the only one whose name differs just in letter case. */
    public Optional<Column> find(String name) {
        List<Column> alike =
                columns.stream().filter(c -> differOnlyInCase(c.name(), name)).toList();
        return alike.stream()
                .filter(c -> alike.size() == 1 || c.name().equals(name))
                .findFirst();
    }

    /** Whether two names are the same in capitals, where Größe is GRÖSSE. */
    public static boolean differOnlyInCase(String a, String b) {
        return a.equalsIgnoreCase(b) || a.toUpperCase(Locale.ROOT).equals(b.toUpperCase(Locale.ROOT));
    }

    /** The column that an option names. */
    public Column require(String option, String name) {
        return find(name)
                .orElseThrow(() -> new InvalidInputException(
                        option,
                        "The table has no column " + Words.quote(name) + ". "
                                + (columns.isEmpty() ? "It has no columns at all." : choices(columns))));
    }

    /** The column that an option names, or null where it names none. */
    public @Nullable Column optional(String option, @Nullable String name) {
        return name == null ? null : require(option, name);
    }

    /** The numeric column that an option names or, where it names none, the table's only numeric column. */
    public Column requireNumeric(String option, @Nullable String name) {
        List<Column> numeric = numeric();
        if (name == null && numeric.size() == 1) {
            return numeric.get(0);
        }
        String remedy = numeric.isEmpty() ? noNumbers() : choices(numeric);
        if (name == null) {
            throw new InvalidInputException(option, "No " + option + " is selected. " + remedy);
        }
        Column column = require(option, name);
        if (column.word() != null) {
            throw new InvalidInputException(option, ofWord(column, column.word()));
        }
        if (column.type() != ColumnType.NUMBER) {
            throw new InvalidInputException(
                    option,
                    "Column " + Words.quote(column.name()) + " holds "
                            + column.type().contents() + ", not numbers. " + remedy);
        }
        return column;
    }

    /** What to tell a user whose table has no column to measure. */
    public String noNumbers() {
        for (Column column : columns) {
            if (column.word() != null) {
                return ofWord(column, column.word());
            }
        }
        return "The table has no numeric column. Take any units, such as % or $, out of the cells; in KNIME, then convert the column with String to Number.";
    }

    private static String ofWord(Column column, String word) {
        return "Column " + Words.quote(column.name()) + " has the word " + Words.quote(word)
                + " among its numbers, and so counts as text, not numbers. If the word means a value beyond a limit, write that limit, as in >40. If it means that there is no value, give --missing "
                + Words.quote(word) + "; in KNIME, convert the column with String to Number.";
    }

    /** Offers these columns as the remedy of a wrong choice. */
    public static String choices(List<Column> columns) {
        return "Choose from "
                + Words.quotedList(columns.stream().map(Column::name).toList()) + ".";
    }
}
