package org.knime.core.node.config.base;

public abstract class AbstractConfigEntry {}
