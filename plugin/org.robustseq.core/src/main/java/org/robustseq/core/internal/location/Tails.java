package org.robustseq.core.internal.location;

import org.jspecify.annotations.Nullable;

/**
 * A sample as the sums of its middle and a copy of the other values. Any window that holds the middle, as the next steps
 * towards a root do, then takes a pass over the tails alone.
 */
final class Tails {
    /** The values that are sifted between two tests for room. */
    private static final int CHUNK = 1024;

    private final double origin;
    private final double scale;
    private final double lower;
    private final double upper;
    private final double[] outside;
    private int outsideCount;
    private int middleCount;
    private double sum;
    private double squares;

    private Tails(double origin, double scale, double lower, double upper, int room) {
        this.origin = origin;
        this.scale = scale;
        this.lower = lower;
        this.upper = upper;
        outside = new double[room + CHUNK];
    }

    /** Takes as the middle the y = (x − origin)/scale between two bounds. It is null if over a third lie outside. */
    static @Nullable Tails of(double[] values, int size, double origin, double scale, double lower, double upper) {
        int room = size / 3;
        Tails tails = new Tails(origin, scale, lower, upper, room);
        for (int done = 0; done < size; ) {
            int count = Math.min(CHUNK, size - done);
            tails.sift(values, done, done + count);
            done += count;
            if (tails.outsideCount > room) {
                return null;
            }
        }
        tails.middleCount = size - tails.outsideCount;
        return tails;
    }

    private void sift(double[] values, int from, int to) {
        double[] into = outside;
        double centre = origin;
        double factor = 1 / scale;
        double least = lower;
        double greatest = upper;
        int count = outsideCount;
        double ones = 0;
        double twos = 0;
        for (int i = from; i < to; i++) {
            double value = values[i];
            double y = (value - centre) * factor;
            // A value on a bound may go either way, as it is inside every window that is served.
            long isOutside = (Double.doubleToRawLongBits(y - least) | Double.doubleToRawLongBits(greatest - y)) >>> 63;
            double kept = Double.longBitsToDouble(Double.doubleToRawLongBits(y) & (isOutside - 1));
            into[count] = value;
            count += (int) isOutside;
            ones += kept;
            twos += kept * kept;
        }
        outsideCount = count;
        sum += ones;
        squares += twos;
    }

    /** Whether this window is in the same units, and holds the middle. */
    boolean serves(double windowOrigin, double windowScale, double from, double to) {
        return windowOrigin == origin && windowScale == scale && from <= lower && upper <= to;
    }

    /** The whole sample's window between bounds that it {@link #serves}. */
    Window between(double from, double to) {
        Window rest = Window.of(outside, outsideCount, origin, scale, from, to);
        return new Window(
                rest.below(), rest.inside() + middleCount, rest.above(), rest.sum() + sum, rest.squares() + squares);
    }
}
