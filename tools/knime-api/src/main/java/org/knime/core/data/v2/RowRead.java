package org.knime.core.data.v2;

import org.knime.core.data.DataValue;

public interface RowRead {
    @SuppressWarnings("TypeParameterUnusedInFormals")
    <D extends DataValue> D getValue(int column);

    boolean isMissing(int column);
}
