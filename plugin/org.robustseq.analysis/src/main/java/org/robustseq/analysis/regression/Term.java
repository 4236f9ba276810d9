package org.robustseq.analysis.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.core.regression.RegressionData;

/**
 * A predictor column, and the slopes that stand for it: one for numbers or dates, and for a factor a dummy for each level
 * but the first. A factor of a single level has one dummy that is always 0, so that it is treated as any constant
 * predictor.
 */
public final class Term {
    private static final double SECONDS_A_DAY = 86_400;

    private final Column column;
    private final boolean numeric;
    private final List<String> levels;
    private final int first;

    /** By text or, for number codes, by value: another table may write 1 as 1.0. */
    private final Map<Object, Integer> placeOfLevel = new HashMap<>();

    private Term(Column column, boolean numeric, List<String> levels, int first) {
        this.column = column;
        this.numeric = numeric;
        this.levels = levels;
        this.first = first;
        for (String level : levels) {
            placeOfLevel.put(hasCodes() ? code(level) : level, placeOfLevel.size());
        }
    }

    static Term slope(Column column, int first) {
        return new Term(column, true, List.of(), first);
    }

    /** The first of the levels is the reference. */
    static Term factor(Column column, List<String> levels, int first) {
        return new Term(column, false, levels, first);
    }

    /** The value of a level of a numeric column. */
    static Double code(String level) {
        return Double.parseDouble(level) + 0.0;
    }

    private boolean hasCodes() {
        return column.type() == ColumnType.NUMBER;
    }

    /** The column. */
    public Column column() {
        return column;
    }

    /** A factor's levels: the reference, and then the others in sorted order. Other terms have none. */
    public List<String> levels() {
        return levels;
    }

    /** The index of its first slope. */
    public int first() {
        return first;
    }

    /** Whether it has one slope on the column's value, and so is no factor. */
    public boolean isNumeric() {
        return numeric;
    }

    /** Whether its slope is per day. */
    public boolean isDate() {
        return column.type() == ColumnType.TIME;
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

    /** What the slope multiplies, from the cell's {@link InputRow#number}: a date counts the days since 1970. */
    double value(double cell) {
        return isDate() ? cell / SECONDS_A_DAY : cell;
    }

    /** Writes the row's values into the slopes' columns. Returns false if its cell is missing or an unknown level. */
    boolean encode(InputRow row, double[][] columns, int at) {
        if (numeric) {
            columns[first][at] = value(row.finiteNumber(column));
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
        return placeOfLevel.getOrDefault(hasCodes() ? (Object) (row.number(column) + 0.0) : row.label(column), -1);
    }

    /** The same term, read from a column of another table. */
    Term on(Column other) {
        return new Term(other, numeric, levels, first);
    }

    /** How many of these rows each level has. */
    public long[] rowsByLevel(RegressionData data) {
        long[] counts = new long[levels.size()];
        Arrays.setAll(
                counts,
                level -> level == 0
                        ? 0
                        : (long)
                                Arrays.stream(data.predictor(first + level - 1)).sum());
        if (counts.length > 0) {
            counts[0] = data.rowCount() - Arrays.stream(counts).sum();
        }
        return counts;
    }
}
