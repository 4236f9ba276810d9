package org.knime.core.node;

import java.util.Set;
import org.knime.core.node.config.ConfigWO;
import org.knime.core.node.config.base.AbstractConfigEntry;

public final class NodeSettings extends AbstractConfigEntry implements NodeSettingsRO, NodeSettingsWO {
    public NodeSettings(String key) {}

    @Override
    public native void copyTo(ConfigWO target);

    public native Set<String> keySet();

    public native boolean containsKey(String key);

    public native AbstractConfigEntry getEntry(String key);

    public native String getString(String key, String byDefault);

    public native boolean getBoolean(String key, boolean byDefault);

    public native void addBoolean(String key, boolean value);
}
