package org.robustseq.analysis.input;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The columns that tell groups apart, and so lead a table of results.
 *
 * @param byRow whether each row is a group of its own, whatever these columns hold
 */
public record GroupColumns(List<Column> columns, boolean byRow) {
    /** All rows are one group. */
    public static final GroupColumns NONE = new GroupColumns(List.of(), false);

    /** Stands between the parts of a name or a label. */
    static final String JOINT = " / ";

    /** Whether there can be more than one group. */
    public boolean splits() {
        return byRow || !columns.isEmpty();
    }

    /** The name of an axis of groups. */
    public String name() {
        return byRow ? "" : columns.stream().map(Column::name).collect(Collectors.joining(JOINT));
    }
}
