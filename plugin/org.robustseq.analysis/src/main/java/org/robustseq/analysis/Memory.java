package org.robustseq.analysis;

import java.util.concurrent.Callable;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/** Turns a lack of memory into a message that says what to raise. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /** Refuses work that cannot fit, before it fills the heap that other nodes share. */
    public static void require(long rows, long bytesPerRow) {
        double bytes = (double) rows * bytesPerRow;
        if (rows > Integer.MAX_VALUE - 16) {
            throw new InvalidInputException("This method holds its rows in memory, and can take at most 2 billion, not "
                    + Words.count(rows) + ". Filter or sample the rows first.");
        }
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw shortage("The " + Words.count(rows) + " rows need about "
                    + Words.count((long) Math.ceil(bytes / MEGABYTE)) + " MB of memory");
        }
    }

    /** Whether the rows fit into an eighth of the heap, which leaves other nodes theirs. */
    public static boolean isPlentiful(long rows, long bytesPerRow) {
        return (double) rows * bytesPerRow <= Math.min(Runtime.getRuntime().maxMemory() / 8, Integer.MAX_VALUE);
    }

    /** Runs the work, and words an {@link OutOfMemoryError} as bad input. The work's arrays are free by then. */
    public static <T> T guard(Callable<T> work) throws Exception {
        try {
            return work.call();
        } catch (OutOfMemoryError full) {
            throw shortage("The work does not fit in memory");
        }
    }

    private static InvalidInputException shortage(String cause) {
        return new InvalidInputException(cause + ", and Java may use "
                + Words.count(Runtime.getRuntime().maxMemory() / MEGABYTE)
                + " MB. Raise -Xmx: in knime.ini for KNIME, in JAVA_OPTS for the command line.");
    }
}
