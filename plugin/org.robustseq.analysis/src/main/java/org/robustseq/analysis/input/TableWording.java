package org.robustseq.analysis.input;

/** The words for the options of reading any table. */
public final class TableWording {
    public static final String GROUP_LABEL = "Group column";
    public static final String GROUP_HELP =
            "Treats the rows of each value of this column apart. A group that fails gets a Note and does not stop the others.";

    public static final String FURTHER_GROUPS_LABEL = "Further group columns";
    public static final String FURTHER_GROUPS_HELP = "Each combination of the group columns' values is then a group.";

    public static final String POOL_LABEL = "Pool replicate columns";
    public static final String POOL_HELP = "Takes replicates that stand side by side as one sample for each group.";

    public static final String BY_ROW_LABEL = "Pool each row by itself";
    public static final String BY_ROW_HELP = "Takes each row's replicates as one sample, which its other columns name.";

    public static final String REPLICATES_LABEL = "Further replicate columns";
    public static final String REPLICATES_HELP = "The columns that are pooled with the column of measurements.";

    public static final String MISSING_LABEL = "Codes for missing";
    public static final String MISSING_HELP =
            "Numbers or words that stand for no value in any column in use, as in -9999; n.d.";
    public static final String MISSING_PLACEHOLDER = "None. For example: -9999; n.d.";

    public static final String ORDER_LABEL = "Order column";
    public static final String ORDER_HELP =
            "Gives the order of collection: numbers, dates, or labels such as S1 and S2. Without it the rows are taken in table order.";

    private TableWording() {}
}
