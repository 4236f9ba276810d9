package org.robustseq.core.internal;

import org.robustseq.core.Execution;

/** Shares a long loop out among threads. The chunks are the same for any number of threads. */
public final class Chunks {
    /** Worth a task, and a few columns of it stay in the second-level cache. */
    public static final int LENGTH = 1 << 14;

    private Chunks() {}

    /** The number of chunks of a loop of this length; at least one. */
    public static int count(int length) {
        return Math.max(0, length - 1) / LENGTH + 1;
    }

    /** Visits each chunk of the indices below the length. A lone one costs no task. */
    public static void forEach(int length, Execution execution, Visitor visitor) {
        if (length <= LENGTH) {
            visitor.visit(0, length);
            return;
        }
        execution.silent().forEach(count(length), chunk -> {
            int from = chunk * LENGTH;
            visitor.visit(from, from + Math.min(LENGTH, length - from));
        });
    }

    /** The work on the indices from one to below another. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int from, int to);
    }
}
