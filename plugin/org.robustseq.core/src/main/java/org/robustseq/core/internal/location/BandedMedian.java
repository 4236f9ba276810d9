package org.robustseq.core.internal.location;

import org.robustseq.core.internal.Selection;

/**
 * The exact median of the values, or of their distances from a centre: the keys. The values are left as they are. Of many,
 * a sample gives a narrow band that should hold the median, and only that band is copied. Ties at its ends are only
 * counted. Where it misses the median, all keys are copied.
 */
final class BandedMedian {
    private static final int BANDED_FROM = 1 << 15;

    /** The band reaches so many standard errors of the sample median's rank to either side. */
    private static final int REACH = 4;

    /** The values that are sifted at once, of which those in the band wait in the first-level cache. */
    private static final int CHUNK = 1024;

    private final double[] values;
    private final int size;
    private final double centre;
    private final boolean ofDistances;

    private BandedMedian(double[] values, int size, double centre, boolean ofDistances) {
        this.values = values;
        this.size = size;
        this.centre = centre;
        this.ofDistances = ofDistances;
    }

    /** The median of the first {@code size} values, which are finite and at least one. */
    static double of(double[] values, int size) {
        return new BandedMedian(values, size, 0, false).median();
    }

    /** The same for their distances from a finite centre. */
    static double ofDistances(double[] values, int size, double centre) {
        return new BandedMedian(values, size, centre, true).median();
    }

    private double key(double value) {
        return ofDistances ? Math.abs(value - centre) : value;
    }

    private double median() {
        double banded = size < BANDED_FROM ? Double.NaN : withinBand();
        if (!Double.isNaN(banded)) {
            return banded;
        }
        double[] keys = new double[size];
        for (int i = 0; i < size; i++) {
            keys[i] = key(values[i]);
        }
        return Selection.median(keys, 0, size);
    }

    /** NaN where the band fails. */
    private double withinBand() {
        double[] sample = Selection.sample(values, 0, size, 8 * (int) Math.sqrt(size));
        for (int i = 0; i < sample.length; i++) {
            sample[i] = key(sample[i]);
        }
        int margin = (int) (REACH * Math.sqrt(sample.length) / 2);
        double low = Selection.select(sample, 0, sample.length, sample.length / 2 - margin);
        double high = Selection.select(sample, 0, sample.length, sample.length / 2 + margin);
        if (Double.isInfinite(high)) {
            return Double.NaN;
        }
        int room = 3 * margin * (size / sample.length + 1);
        Band band = new Band(low, high, room + CHUNK);
        for (int done = 0; done < size && band.inside < room; ) {
            int count = Math.min(CHUNK, size - done);
            band.sortOut(band.sift(done, done + count));
            done += count;
        }
        return band.inside < room ? Selection.midpoint(band.at((size - 1) / 2), band.at(size / 2)) : Double.NaN;
    }

    /** The keys so far, by where they lie. The sign bits of differences stand in for branches that nothing predicts. */
    private final class Band {
        private final double low;
        private final double high;
        private final double[] waiting = new double[CHUNK];

        /** Starts with the keys strictly inside. */
        private final double[] keys;

        private int below;
        private int atLow;
        private int inside;
        private int atHigh;

        Band(double low, double high, int capacity) {
            // With these signs of a bound of 0, neither key − low nor high − key can be −0.
            this.low = low == 0 ? -0.0 : low;
            this.high = high + 0.0;
            keys = new double[capacity];
        }

        /** Counts the keys below the band, and returns how many wait, as they lie inside it or at its ends. */
        int sift(int from, int to) {
            double[] source = values;
            double[] into = waiting;
            double lower = low;
            double upper = high;
            int under = 0;
            int count = 0;
            for (int i = from; i < to; i++) {
                double key = key(source[i]);
                long fromLow = Double.doubleToRawLongBits(key - lower);
                into[count] = key;
                under += (int) (fromLow >>> 63);
                count += (int) (~(fromLow | Double.doubleToRawLongBits(upper - key)) >>> 63);
            }
            below += under;
            return count;
        }

        /** Takes so many waiting keys, whose distances from both ends have bits of 0 or more. */
        void sortOut(int count) {
            int lows = 0;
            int end = inside;
            for (int i = 0; i < count; i++) {
                double key = waiting[i];
                long isLow = (Double.doubleToRawLongBits(key - low) - 1) >>> 63;
                long isHigh = (Double.doubleToRawLongBits(high - key) - 1) >>> 63;
                keys[end] = key;
                lows += (int) isLow;
                end += 1 - (int) (isLow | isHigh);
            }
            atLow += lows;
            atHigh += count - lows - (end - inside);
            inside = end;
        }

        /** The key of this rank among all, or NaN if it lies outside the band. */
        double at(int rank) {
            int within = rank - below - atLow;
            if (rank < below || within >= inside + atHigh) {
                return Double.NaN;
            }
            if (within < 0) {
                return low + 0.0;
            }
            return within < inside ? Selection.select(keys, 0, inside, within) : high;
        }
    }
}
