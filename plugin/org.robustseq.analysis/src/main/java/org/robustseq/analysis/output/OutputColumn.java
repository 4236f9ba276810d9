package org.robustseq.analysis.output;

/**
 * A column that an analysis adds.
 *
 * @param meaning a plain sentence, for node descriptions and the manual
 */
public record OutputColumn(String name, Type type, String meaning) {
    /** What the cells hold. Any cell may be null, for missing. */
    public enum Type {
        /** A {@link Double}, which may be infinite but is never NaN. */
        NUMBER,
        /** A {@link Double} that is shown in scientific notation where it is tiny. */
        P_VALUE,
        /** A {@link Long}. */
        COUNT,
        /** A {@link Boolean}. */
        BOOLEAN,
        /** A {@link String}. */
        TEXT
    }
}
