package org.robustseq.analysis.compare;

/** The words for {@link CompareOptions}. */
public final class CompareWording {
    public static final String REFERENCE_LABEL = "Reference group";
    public static final String REFERENCE_HELP =
            "The group to compare with, such as the old lot. Without it, the first in the table.";
    public static final String REFERENCE_PLACEHOLDER = "The first in the table";

    public static final String PAIR_LABEL = "Pair column";
    public static final String PAIR_HELP =
            "Names the item, where each was measured once in every group. Incomplete pairs are counted and left out.";

    public static final String MARGIN_LABEL = "Equivalent within (±)";
    public static final String MARGIN_HELP =
            "The largest difference that does not matter; in percent on logarithms. Without it no group can be shown equivalent.";

    private CompareWording() {}
}
