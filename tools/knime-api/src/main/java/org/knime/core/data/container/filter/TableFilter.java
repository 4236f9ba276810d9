package org.knime.core.data.container.filter;

public final class TableFilter {
    public static native TableFilter materializeCols(int... indices);

    public static final class Builder {
        public native Builder withFromRowIndex(long index);

        public native Builder withToRowIndex(long index);

        public native Builder withMaterializeColumnIndices(int... indices);

        public native TableFilter build();
    }
}
