package org.robustseq.core.internal.location;

import org.robustseq.core.internal.Selection;

/** A sample whose order statistics are at hand, so that the median, the MAD and a split take binary searches. */
public abstract class SortedSample implements SampleView {
    /** The value of this rank, counted from 0. */
    public abstract double value(int rank);

    /**
     * The window of the ranks from {@code from} to below {@code to}. No value before it lies above the origin, and none
     * after it below. Values outside it must not enter the sums even to be taken out again, as they may be huge.
     */
    protected abstract Window window(int from, int to, double origin, double scale);

    /** The number of values with (x − origin)/scale &lt; bound. */
    protected int countBelow(double origin, double scale, double bound) {
        double factor = 1 / scale;
        int first = 0;
        for (int length = size(); length > 1; length -= length / 2) {
            int probe = first + length / 2;
            first = (value(probe) - origin) * factor < bound ? probe : first;
        }
        return (value(first) - origin) * factor < bound ? first + 1 : first;
    }

    /** The rank at which the run of the ⌈n/2⌉ values nearest the centre starts, among so many from {@code from}. */
    protected int nearerHalf(double centre, int from, int candidates) {
        int span = (size() - 1) / 2;
        int first = from;
        for (int length = candidates; length > 1; length -= length / 2) {
            int probe = first + length / 2;
            first = centre - value(probe - 1) > value(probe + span) - centre ? probe : first;
        }
        return first;
    }

    @Override
    public final double median() {
        return Selection.midpoint(value((size() - 1) / 2), value(size() / 2));
    }

    /** The nearer half of the values are neighbours in rank: this finds their run, and the next nearest value. */
    @Override
    public final double medianDeviation(double centre) {
        int size = size();
        int span = (size - 1) / 2;
        int first = nearerHalf(centre, 0, size - span);
        double farthest = Math.max(centre - value(first), value(first + span) - centre);
        if (size % 2 == 1) {
            return farthest;
        }
        double before = first > 0 ? centre - value(first - 1) : Double.POSITIVE_INFINITY;
        double after = first + span + 1 < size ? value(first + span + 1) - centre : Double.POSITIVE_INFINITY;
        return Selection.midpoint(farthest, Math.min(before, after));
    }

    @Override
    public final double largestDeviation(double centre) {
        return Math.max(centre - value(0), value(size() - 1) - centre);
    }

    @Override
    public final Window between(double origin, double scale, double lower, double upper) {
        return window(countBelow(origin, scale, lower), countBelow(origin, scale, Math.nextUp(upper)), origin, scale);
    }

    @Override
    public final void addTo(ScaleError sums) {
        sums.addAll(this);
    }
}
