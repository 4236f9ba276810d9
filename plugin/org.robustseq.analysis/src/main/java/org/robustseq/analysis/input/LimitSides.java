package org.robustseq.analysis.input;

import java.util.BitSet;
import org.robustseq.core.location.Readings;

/** The cells, counted row by row, of the readings that lie below and above a limit. */
record LimitSides(BitSet below, BitSet above) {
    /** The readings of these cells, with their limits. */
    Readings addTo(Readings readings, int[] cells) {
        return below.isEmpty() && above.isEmpty()
                ? readings
                : readings.withLimits(among(below, cells), among(above, cells));
    }

    private static BitSet among(BitSet positions, int[] cells) {
        BitSet indices = new BitSet();
        for (int i = 0; i < cells.length; i++) {
            indices.set(i, positions.get(cells[i]));
        }
        return indices;
    }
}
