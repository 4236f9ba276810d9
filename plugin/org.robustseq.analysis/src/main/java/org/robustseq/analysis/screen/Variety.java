package org.robustseq.analysis.screen;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.robustseq.analysis.input.Column;

/** Counts how many of the first rows are sure to differ, from the numbers that an analysis reads anyway. */
final class Variety {
    /** One varied column is enough, and a wide table must not cost a set for each. */
    private static final int MOST_COLUMNS = 8;

    /** Each value sets one of 2^18 bits. Of 10,000 different ones, 2% meet another there and go uncounted. */
    private static final int HASH_BITS = 18;

    private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

    private final long rows;
    private final Map<Integer, BitSet> seen = new HashMap<>();

    /** Looks at the first so many rows. */
    Variety(long rows) {
        this.rows = rows;
    }

    /** Notes the value of the row at this position. */
    void add(Column column, long position, double value) {
        if (position < rows) {
            add(column, position, new double[] {value}, 1);
        }
    }

    /** Notes the values of the rows from this position on. */
    void add(Column column, long start, double[] values, int size) {
        if (start >= rows || (seen.size() == MOST_COLUMNS && !seen.containsKey(column.index()))) {
            return;
        }
        BitSet hashes = seen.computeIfAbsent(column.index(), unseen -> new BitSet());
        for (int i = (int) Math.min(size, rows - start) - 1; i >= 0; i--) {
            if (!Double.isNaN(values[i])) {
                long bits = Double.doubleToRawLongBits(values[i] + 0.0);
                hashes.set((int) (((bits ^ (bits >>> 32)) * GOLDEN_RATIO) >>> (Long.SIZE - HASH_BITS)));
            }
        }
    }

    /** At least so many of those rows have a value, and differ from each other. */
    int leastDistinct() {
        return seen.values().stream().mapToInt(BitSet::cardinality).max().orElse(0);
    }
}
