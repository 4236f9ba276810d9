package org.knime.core.node;

@SuppressWarnings("serial")
public final class KNIMEException extends Exception {}
