package org.robustseq.analysis;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something that a check saw in the data. It is worded once, for the Note, the warning and the answer.
 *
 * @param kind what findings of this kind have in common, without figures or names, such as "the values are skewed"
 * @param note what was seen and the remedy, in full sentences
 */
public record Finding(String kind, String note, Reach reach) {
    /** Where a finding is told. */
    public enum Reach {
        /** In the Note alone. */
        NOTE,
        /** In a warning alone. */
        ADVICE,
        /** In the Note and a warning. */
        WARNING,
        /** In the Note and a warning, and by its kind in the answer. */
        ANSWER
    }

    /** A reason to doubt a result. The clause completes "Take care: …" in the answer, and holds no figures. */
    public static Finding caveat(String clause, String note) {
        return new Finding(clause, note, Reach.ANSWER);
    }

    /** Something to warn of that the answer says in its own way, such as why there is no interval. */
    public static Finding warning(String kind, String note) {
        return new Finding(kind, note, Reach.WARNING);
    }

    /** Advice on the options, which leaves the tables as they are. */
    public static Finding advice(String kind, String text) {
        return new Finding(kind, text, Reach.ADVICE);
    }

    /** Something worth a Note that calls for no action. */
    public static Finding remark(String note) {
        return new Finding(note, note, Reach.NOTE);
    }

    /** The cell of a Note column; null where nothing was found. */
    public static @Nullable String noteOf(List<Finding> findings) {
        if (findings.isEmpty()) {
            return null;
        }
        String note = findings.stream()
                .filter(finding -> finding.reach != Reach.ADVICE)
                .map(Finding::note)
                .collect(Collectors.joining(" "));
        return note.isEmpty() ? null : note;
    }
}
