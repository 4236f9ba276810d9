package org.robustseq.analysis.input;

import java.util.BitSet;
import org.robustseq.core.location.Readings;

/** The positions in the table of the readings that lie below and above a limit. */
record LimitSides(BitSet below, BitSet above) {
    /** The readings of these rows, with their limits. */
    Readings addTo(Readings readings, int[] rows) {
        return below.isEmpty() && above.isEmpty()
                ? readings
                : readings.withLimits(among(below, rows), among(above, rows));
    }

    private static BitSet among(BitSet positions, int[] rows) {
        BitSet indices = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            indices.set(i, positions.get(rows[i]));
        }
        return indices;
    }
}
