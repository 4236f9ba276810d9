package org.robustseq.core.internal.location;

import org.jspecify.annotations.Nullable;

/**
 * A window's sample as the sums of its middle, the counts of its tails, and a copy of the values near its two bounds. A
 * window close by, as the next step towards a root has, then takes a pass over those alone.
 */
final class Fringe {
    /** The fringe reaches this share of the window's width to either side of a bound. */
    private static final double REACH = 0.015;

    /** It may hold one in so many values. */
    private static final int VALUES_PER_PLACE = 20;

    /** The values that are sifted at once, of which those outside the middle wait in the first-level cache. */
    private static final int CHUNK = 1024;

    private final double origin;
    private final double scale;
    private final double outerLower;
    private final double innerLower;
    private final double innerUpper;
    private final double outerUpper;
    private final double[] waiting = new double[CHUNK];
    private final double[] near;
    private int nearCount;
    private int below;
    private int middle;
    private int above;
    private double sum;
    private double squares;

    private Fringe(double origin, double scale, double lower, double upper, int room) {
        this.origin = origin;
        this.scale = scale;
        double reach = REACH * (upper - lower);
        outerLower = lower - reach;
        innerLower = lower + reach;
        innerUpper = upper - reach;
        outerUpper = upper + reach;
        near = new double[room + CHUNK];
    }

    /** The fringe of the y = (x − origin)/scale at two bounds, lower &lt; upper; null if too many lie in it. */
    static @Nullable Fringe of(double[] values, int size, double origin, double scale, double lower, double upper) {
        int room = size / VALUES_PER_PLACE;
        Fringe fringe = new Fringe(origin, scale, lower, upper, room);
        for (int done = 0; done < size; ) {
            int count = Math.min(CHUNK, size - done);
            fringe.sortOut(fringe.sift(values, done, done + count));
            done += count;
            if (fringe.nearCount > room) {
                return null;
            }
        }
        return fringe;
    }

    /** Sums the middle, and returns how many other values wait. One on an inner bound may go either way. */
    private int sift(double[] values, int from, int to) {
        double[] into = waiting;
        double centre = origin;
        double factor = 1 / scale;
        double least = innerLower;
        double greatest = innerUpper;
        int count = 0;
        double ones = 0;
        double twos = 0;
        for (int i = from; i < to; i++) {
            double value = values[i];
            double y = (value - centre) * factor;
            long isOutside = (Double.doubleToRawLongBits(y - least) | Double.doubleToRawLongBits(greatest - y)) >>> 63;
            double kept = Double.longBitsToDouble(Double.doubleToRawLongBits(y) & (isOutside - 1));
            into[count] = value;
            count += (int) isOutside;
            ones += kept;
            twos += kept * kept;
        }
        middle += to - from - count;
        sum += ones;
        squares += twos;
        return count;
    }

    /** Counts those of the waiting values that lie beyond an outer bound, and keeps the others. */
    private void sortOut(int count) {
        double factor = 1 / scale;
        int under = 0;
        int end = nearCount;
        for (int i = 0; i < count; i++) {
            double y = (waiting[i] - origin) * factor;
            int isBelow = (int) (Double.doubleToRawLongBits(y - outerLower + 0.0) >>> 63);
            int isAbove = (int) (Double.doubleToRawLongBits(outerUpper - y + 0.0) >>> 63);
            near[end] = waiting[i];
            under += isBelow;
            end += 1 - isBelow - isAbove;
        }
        below += under;
        above += count - under - (end - nearCount);
        nearCount = end;
    }

    /** Whether this window is in the same units, and has both bounds in the fringe. */
    boolean serves(double windowOrigin, double windowScale, double from, double to) {
        return windowOrigin == origin
                && windowScale == scale
                && outerLower <= from
                && from <= innerLower
                && innerUpper <= to
                && to <= outerUpper;
    }

    /** The whole sample's window between bounds that it {@link #serves}. */
    Window between(double from, double to) {
        Window rest = Window.of(near, nearCount, origin, scale, from, to);
        return new Window(
                rest.below() + below,
                rest.inside() + middle,
                rest.above() + above,
                rest.sum() + sum,
                rest.squares() + squares);
    }
}
