package org.robustseq.analysis.input;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which values make one sample.
 *
 * @param columns each combination of their values is a group
 * @param pooled whether the columns of measurements are replicates, which a group takes together
 * @param byRow whether each row is a group of its own; it pools as well
 * @param replicates the further columns to pool, for a node that otherwise reads one
 */
public record GroupOptions(List<String> columns, boolean pooled, boolean byRow, List<String> replicates) {
    /** One sample of all rows for each column. */
    public static final GroupOptions NONE = by(null);

    public GroupOptions {
        pooled |= byRow;
    }

    /** Groups by one column, or by none. */
    public static GroupOptions by(@Nullable String column) {
        return new GroupOptions(Stream.ofNullable(column).toList(), false, false, List.of());
    }
}
