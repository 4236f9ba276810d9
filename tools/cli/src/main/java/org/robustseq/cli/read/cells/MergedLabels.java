package org.robustseq.cli.read.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;

/** Warns where labels such as 1.1 and 1.10 fall into one group, because their column holds numbers. */
final class MergedLabels {
    private final String column;
    private final Warnings warnings;
    private final Map<String, String> labelOfNumber = new HashMap<>();
    private boolean warned;

    MergedLabels(String column, Warnings warnings) {
        this.column = column;
        this.warnings = warnings;
    }

    void add(String number, String label) {
        String earlier = warned ? null : labelOfNumber.putIfAbsent(number, label);
        if (earlier != null && !earlier.equals(label)) {
            warned = true;
            warnings.add("Column " + Words.quote(column) + " has both " + Words.quotedList(List.of(earlier, label))
                    + ", which are one number and so one group. To keep them apart, put a letter before each label.");
        }
    }
}
