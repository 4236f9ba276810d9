package org.robustseq.analysis.regression;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.Reading;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/** The levels of one factor, and whether it can be a predictor. */
final class LevelCensus {
    /** KNIME keeps as many values in a column's domain, and its learners leave out a column with more. */
    private static final int MOST_LEVELS = 60;

    private static final Pattern NUMBER = Pattern.compile("\\s*+[-+−]?+[.,]?+\\d[\\d.,]*+([eE][-+]?+\\d++)?+\\s*+");

    private final Column column;
    private final Set<String> levels = new HashSet<>();
    private long values;
    private long numbers;
    private long limits;
    private @Nullable InvalidInputException firstLimit;
    private boolean sawMissing;
    private @Nullable String firstWord;
    private @Nullable String firstSpelledGap;

    LevelCensus(Column column) {
        this.column = column;
    }

    void add(InputRow row) {
        String text = row.label(column);
        if (text == null) {
            sawMissing = true;
            if (firstSpelledGap == null && row.text(column) != null) {
                firstSpelledGap = row.describe(column);
            }
            return;
        }
        values++;
        if (levels.size() <= MOST_LEVELS) {
            levels.add(
                    column.type() == ColumnType.NUMBER && row.finiteNumber(column) == 0 ? text.replace("-", "") : text);
        }
        if (!Character.isLetter(text.charAt(0)) && NUMBER.matcher(text).matches()) {
            numbers++;
            return;
        }
        if (firstWord == null) {
            firstWord = row.describe(column);
        }
        if (numbers + limits == values - 1 && Reading.isBeyondLimit(text) && limits++ == 0) {
            firstLimit = BeyondLimits.refusal(row, column, "predictors");
        }
    }

    /** Refuses numbers mixed with readings beyond a limit. Limits alone, or among words, are names of classes. */
    void refuseLimits() {
        if (firstLimit != null && numbers > 0 && numbers + limits == values) {
            throw firstLimit;
        }
    }

    Column column() {
        return column;
    }

    boolean sawMissing() {
        return sawMissing;
    }

    List<String> levels() {
        return List.copyOf(levels);
    }

    /** Why the column cannot be a predictor, or null if it can. */
    @Nullable
    String objection() {
        String subject = (column.type() == ColumnType.TEXT ? "Text column " : "Column ") + Words.quote(column.name());
        if (column.type() != ColumnType.BOOLEAN && values > 2 && values == levels.size() && values <= MOST_LEVELS) {
            return subject + " is different in every row, so it is left out.";
        }
        return levels.size() > MOST_LEVELS
                ? subject + " has over " + MOST_LEVELS + " levels, so it is left out."
                : null;
    }

    void warn(Warnings warnings) {
        if (firstSpelledGap != null) {
            warnings.add(firstSpelledGap + ", which counts as missing. If it is a level, rename it. If not, make it a "
                    + "missing value, or KNIME's Regression Predictor takes it for the reference level.");
        }
        if (firstWord != null && numbers > values - numbers) {
            warnings.add(firstWord + ", though it is mostly numbers, and so it counts as text. "
                    + "Correct the value or make it missing, and convert the column to numbers.");
        }
    }
}
