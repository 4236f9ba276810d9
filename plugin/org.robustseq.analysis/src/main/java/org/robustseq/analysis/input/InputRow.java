package org.robustseq.analysis.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/** A row of the input table. It is valid only while its visitor runs, and only in the columns of that scan. */
public interface InputRow {
    /** Names the row for a message, such as {@code row "Row7"} or {@code row 7 (line 8)}. */
    String name();

    /** The row's position in the table, from 0. */
    long index();

    /**
     * The cell of a numeric column, 1 or 0 for true or false, or a time in seconds from a fixed start; NaN if it is
     * missing.
     *
     * @throws InvalidInputException if the cell of a numeric column holds a word
     */
    double number(Column column);

    /** The cell of any column as text, {@code true} or {@code false} in a true/false column; null if it is missing. */
    @Nullable
    String text(Column column);

    /** A copy that stays valid after the scan. */
    InputRow snapshot();

    /** As {@link #number}, but refuses an infinite value. */
    default double finiteNumber(Column column) {
        double value = number(column);
        if (Double.isInfinite(value)) {
            throw refusal(
                    null,
                    column,
                    "which is not a finite number.",
                    "Correct the value, or make it missing to skip the row.");
        }
        return value;
    }

    /** As {@link #text}, for a group or a level: a blank text, NA and NaN are missing in every host. */
    default @Nullable String label(Column column) {
        String text = text(column);
        return text == null || isMissing(text) ? null : text;
    }

    /** Whether a text stands for a missing value in every host. */
    static boolean isMissing(String text) {
        return text.isBlank() || text.equals("NA") || text.equals("NaN");
    }

    /** Names the column, the row and the value, to start a message. */
    default String describe(Column column) {
        String text = text(column);
        return "Column " + Words.quote(column.name()) + " has " + (text == null ? "no value" : Words.quote(text))
                + " in " + name();
    }

    /**
     * The refusal of this row's cell, which a host can show in its table.
     *
     * @param option the name of the option that settles it, or null
     * @param complaint follows {@link #describe} and a comma, as "which is not positive." does
     */
    default InvalidInputException refusal(
            @Nullable String option, Column column, String complaint, String... remedies) {
        return new InvalidInputException(
                option,
                describe(column) + ", " + complaint,
                List.of(remedies),
                new InvalidInputException.Cell(index(), column.index()));
    }
}
