package org.robustseq.core.internal.location;

import org.robustseq.core.Execution;

/**
 * A sample whose rank interval has shrunk to one average. It tells for how long that must last as values are added, so
 * that a growing stage is fitted again only now and then: the interval stays closed while at most c averages lie on
 * either side, even if every new one falls on the fuller side.
 *
 * @param average where the interval has closed, which is the estimate too
 * @param safe the number of averages that are not on the fuller side
 */
public record TiedAverages(double average, long safe) {
    /** Counts the averages of the first {@code size} values on each side of that one. */
    public static TiedAverages of(double[] values, int size, double average, Execution execution) {
        WalshAverages averages = new WalshAverages(values, size, execution);
        long notBelow = WalshAverages.count(size) - averages.countBelow(average);
        return new TiedAverages(average, Math.min(notBelow, averages.countBelow(Math.nextUp(average))));
    }

    /** Whether the interval is sure to be closed still when the sample has grown to this size. */
    public boolean lastsThrough(int size) {
        return WalshAverages.count(size) - safe <= SignedRank.spreadRank(size);
    }
}
