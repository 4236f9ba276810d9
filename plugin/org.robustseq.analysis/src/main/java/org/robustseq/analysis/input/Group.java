package org.robustseq.analysis.input;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Seed;

/**
 * The rows that share their values of the group columns, or all rows where there are none.
 *
 * @param label the shared value; null for the rows where it is missing, and where there is no group column
 * @param firstRow holds the group's cells, as the host has them; null where there is no group column
 */
public record Group(@Nullable String label, @Nullable InputRow firstRow) {
    /** The one group of a table that is not split. */
    public static final Group ALL = new Group(null, null);

    /** The group's own seed, which depends on its label and not on the other groups. */
    public Seed seed(Seed seed) {
        return label == null ? seed : seed.derive(label);
    }

    /** The group's name on an axis. */
    public String axisLabel() {
        return label != null ? label : firstRow == null ? "all rows" : "(no group)";
    }

    /** Starts a message about this group, such as {@code Group "A": }; empty for {@link #ALL}. */
    public String prefix() {
        if (firstRow == null) {
            return "";
        }
        return label == null ? "Rows without a group: " : "Group " + Words.quote(label) + ": ";
    }
}
