package org.robustseq.core.internal;

import org.robustseq.core.Execution;

/** Ranks in which tied values share their mean. */
public final class MidRanks {
    private MidRanks() {}

    /** Each value's mid-rank less (n + 1)/2. A value within the tolerance of the first of a run is tied with it. */
    public static double[] centred(double[] values, double tolerance) {
        double[] sorted = values.clone();
        int[] rows = new RadixSort(Execution.oneThread()).sortWithIndex(sorted);
        double[] ranks = new double[values.length];
        for (int from = 0; from < sorted.length; ) {
            int to = from + 1;
            while (to < sorted.length && sorted[to] <= sorted[from] + tolerance) {
                to++;
            }
            double rank = (from + to - sorted.length) / 2.0;
            for (; from < to; from++) {
                ranks[rows[from]] = rank;
            }
        }
        return ranks;
    }
}
