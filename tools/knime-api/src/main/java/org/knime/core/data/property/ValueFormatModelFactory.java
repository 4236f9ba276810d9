package org.knime.core.data.property;

import org.knime.core.node.config.ConfigRO;

public interface ValueFormatModelFactory<T extends ValueFormatModel> {
    String getDescription();

    T getFormatter(ConfigRO config);

    Class<T> getFormatterClass();
}
