package org.robustseq.core.comparison;

/**
 * What the data show of a group against the reference.
 *
 * @since 1.1
 */
public enum Verdict {
    /** The adjusted p-value is below α and, if there is a margin, the difference is shown to lie beyond it. */
    DIFFERENT,
    /** The difference is shown to lie within the margin. There is no such verdict without a margin. */
    EQUIVALENT,
    /** Neither is shown. This is no evidence that the groups are alike. */
    UNDECIDED
}
