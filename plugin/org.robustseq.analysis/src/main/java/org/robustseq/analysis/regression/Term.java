package org.robustseq.analysis.regression;

import java.util.Collections;
import java.util.List;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;

/**
 * A predictor column, and the slopes that stand for it: one for numbers, and otherwise a dummy for each level but the
 * first. A column of a single level has one dummy that is always 0, so that it is treated as any constant predictor.
 *
 * @param levels sorted; none for a numeric column
 * @param first the index of its first slope
 */
public record Term(Column column, List<String> levels, int first) {
    /** Whether the column holds numbers. */
    public boolean isNumeric() {
        return column.type() == ColumnType.NUMBER;
    }

    /** The number of its slopes. */
    public int width() {
        return Math.max(1, levels.size() - 1);
    }

    List<String> labels() {
        return levels.size() < 2
                ? List.of(column.name())
                : levels.stream()
                        .skip(1)
                        .map(level -> column.name() + "=" + level)
                        .toList();
    }

    /** Writes the row's values into the slopes' columns. Returns false if its cell is missing or an unknown level. */
    boolean encode(InputRow row, double[][] columns, int at) {
        if (isNumeric()) {
            columns[first][at] = row.finiteNumber(column);
            return !Double.isNaN(columns[first][at]);
        }
        int level = levelOf(row);
        for (int dummy = 0; dummy < width(); dummy++) {
            columns[first + dummy][at] = level == dummy + 1 ? 1 : 0;
        }
        return level >= 0;
    }

    /** The index of the row's level; negative if it is missing or unknown. */
    int levelOf(InputRow row) {
        String text = row.label(column);
        return text == null ? -1 : Collections.binarySearch(levels, text);
    }

    /** The same term, read from a column of another table. */
    Term on(Column other) {
        return new Term(other, levels, first);
    }
}
