package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;

/**
 * The rows that a check looks at: all of a small table, and evenly spaced ones of a large one, on which a test would
 * reject for effects that do no harm.
 */
final class CheckedRows {
    static final int MOST = 5000;

    private CheckedRows() {}

    /** Picks from so many rows, in one pass. */
    static RegressionData of(RegressionRows rows, long rowCount, Execution execution) {
        long picks = Math.min(MOST, rowCount);
        List<RegressionData> parts = new ArrayList<>();
        long[] passed = {0};
        rows.forEachBlock(execution, (block, blockExecution) -> {
            long first = passed[0];
            passed[0] += block.rowCount();
            parts.add(block.select(LongStream.range(0, picks)
                    .map(pick -> position(pick, picks, rowCount))
                    .filter(row -> row >= first && row < passed[0])
                    .mapToInt(row -> (int) (row - first))
                    .toArray()));
        });
        return RegressionData.join(parts);
    }

    /**
     * One row of each of the equal stretches. Its place in the stretch is scattered, or a design that repeats, such as
     * standards in turn, could show one of its levels only.
     */
    private static long position(long pick, long picks, long rowCount) {
        long start = pick * rowCount / picks;
        long length = (pick + 1) * rowCount / picks - start;
        return start + Math.floorMod(Seed.DEFAULT.derive(pick).value(), length);
    }
}
