package org.robustseq.analysis.ppoint;

/** The words for {@link PPointOptions}. */
public final class PPointWording {
    public static final String DIVISION_LABEL = "Split the rows by";
    public static final String DIVISION_HELP = "How the rows are divided into groups, once for each predictor.";

    public static final String DIVISION_COLUMNS_LABEL = "Columns that split the rows";
    public static final String DIVISION_COLUMNS_HELP =
            "A true/false column for each numeric predictor, paired with them in order.";

    private PPointWording() {}
}
