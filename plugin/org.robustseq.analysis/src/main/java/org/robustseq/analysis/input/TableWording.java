package org.robustseq.analysis.input;

/** The words for the options of grouping and ordering the rows. */
public final class TableWording {
    public static final String GROUP_LABEL = "Group column";
    public static final String GROUP_HELP =
            "Treats the rows of each value of this column apart. A group that fails gets a Note and does not stop the others.";

    public static final String ORDER_LABEL = "Order column";
    public static final String ORDER_HELP =
            "Gives the order of collection: numbers, dates, or labels such as S1 and S2. Without it the rows are taken in table order.";

    private TableWording() {}
}
