package org.robustseq.core.internal.location;

import java.util.function.DoubleUnaryOperator;
import org.robustseq.core.internal.Selection;

/**
 * The exact median of a function of the values, which are left as they are. Of many values, a sample gives a narrow band
 * that should hold the median, and only that band is copied. Ties at its ends are only counted. Where it misses the median,
 * all values are copied.
 */
final class BandedMedian {
    private static final int BANDED_FROM = 1 << 15;

    /** The band reaches so many standard errors of the sample median's rank to either side. */
    private static final int REACH = 4;

    private BandedMedian() {}

    /** The median of the keys of the first {@code size} values, at least one. No key may be NaN. */
    static double of(double[] values, int size, DoubleUnaryOperator key) {
        double banded = size < BANDED_FROM ? Double.NaN : withinBand(values, size, key);
        if (!Double.isNaN(banded)) {
            return banded;
        }
        double[] keys = new double[size];
        for (int i = 0; i < size; i++) {
            keys[i] = key.applyAsDouble(values[i]);
        }
        return Selection.median(keys, 0, size);
    }

    /** NaN where the band fails. */
    private static double withinBand(double[] values, int size, DoubleUnaryOperator key) {
        double[] sample = Selection.sample(values, 0, size, 8 * (int) Math.sqrt(size));
        for (int i = 0; i < sample.length; i++) {
            sample[i] = key.applyAsDouble(sample[i]);
        }
        int margin = (int) (REACH * Math.sqrt(sample.length) / 2);
        double low = Selection.select(sample, 0, sample.length, sample.length / 2 - margin);
        double high = Selection.select(sample, 0, sample.length, sample.length / 2 + margin);
        double[] band = new double[3 * margin * (size / sample.length + 1)];
        int below = 0;
        int upToLow = 0;
        int upToHigh = 0;
        int inside = 0;
        for (int i = 0; i < size; i++) {
            double value = key.applyAsDouble(values[i]);
            int isUpToLow = value <= low ? 1 : 0;
            band[inside] = value;
            below += value < low ? 1 : 0;
            upToLow += isUpToLow;
            upToHigh += value <= high ? 1 : 0;
            inside += (value < high ? 1 : 0) & ~isUpToLow;
            if (inside == band.length) {
                return Double.NaN;
            }
        }
        if ((size - 1) / 2 < below || size / 2 >= upToHigh) {
            return Double.NaN;
        }
        return Selection.midpoint(
                valueAt((size - 1) / 2 - upToLow, low, band, inside, high),
                valueAt(size / 2 - upToLow, low, band, inside, high));
    }

    /** The value of a rank that counts from the first one strictly inside the band. */
    private static double valueAt(int rank, double low, double[] band, int inside, double high) {
        if (rank < 0) {
            return low;
        }
        return rank < inside ? Selection.select(band, 0, inside, rank) : high;
    }
}
