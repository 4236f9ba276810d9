package org.robustseq.analysis.input;

/**
 * A column of the input table, at its position from 0.
 *
 * @param hasLimits whether the host knows that this text column holds {@link Reading}s, some of them beyond a limit
 */
public record Column(int index, String name, ColumnType type, boolean hasLimits) {
    /** A column that is not known to hold readings beyond a limit. */
    public Column(int index, String name, ColumnType type) {
        this(index, name, type, false);
    }
}
