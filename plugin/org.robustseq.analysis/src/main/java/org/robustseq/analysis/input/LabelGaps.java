package org.robustseq.analysis.input;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;

/** Notices a group column that has each label on the first row of its block alone, as merged cells leave it. */
final class LabelGaps {
    private final Column column;
    private @Nullable String previous;
    private long labelled;
    private long gaps;
    private boolean possible = true;

    LabelGaps(Column column) {
        this.column = column;
    }

    /** Notes the next row's label, or null. Such a column starts with a label, and has none on two rows running. */
    void add(@Nullable String label) {
        if (!possible) {
            return;
        }
        if (label == null) {
            gaps++;
            possible = labelled > 0;
        } else {
            labelled++;
            // Two rows for each of a hundred labels would have shown a gap by now.
            possible = !label.equals(previous) && (gaps > 0 || labelled < 100);
        }
        previous = label;
    }

    void warn(Warnings warnings) {
        if (possible && gaps >= Math.max(2, labelled / 2)) {
            warnings.add("Column " + Words.quote(column.name())
                    + " has a label on only the first row of each block, so "
                    + Words.count(gaps) + " of " + Words.count(gaps + labelled, "row") + " are in no block's group. "
                    + "Fill the labels down: in KNIME, with Missing Value set to Previous Value.");
        }
    }
}
