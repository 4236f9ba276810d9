package org.robustseq.cli.read.options;

import java.util.List;
import org.robustseq.analysis.input.Schema;

/**
 * What a run does with a file's columns.
 *
 * @param names the columns that it asks for, which point to the header and to the code page
 * @param labels those of them that name groups or levels, so that "5 mg" is a label and no number
 * @param takesDefaults whether it chooses its measurements or predictors itself
 * @param showsAll whether its output may hold the other columns too
 */
public record ColumnUse(List<String> names, List<String> labels, boolean takesDefaults, boolean showsAll) {
    /** Whether the run asks for a column of this name, in any letter case. */
    public boolean isAsked(String name) {
        return isAmong(name, names);
    }

    /** Whether the column of this name holds the labels of groups or levels. */
    public boolean isLabel(String name) {
        return isAmong(name, labels);
    }

    private static boolean isAmong(String name, List<String> list) {
        for (String asked : list) {
            if (Schema.differOnlyInCase(asked, name)) {
                return true;
            }
        }
        return false;
    }
}
