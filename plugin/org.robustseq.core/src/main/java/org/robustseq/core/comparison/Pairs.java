package org.robustseq.core.comparison;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.location.Logarithms;
import org.robustseq.core.location.Readings;

/**
 * Two readings of each item, in the order of collection. A pair with a NaN is incomplete, and left out. The arrays are
 * not copied, so they must not change while they are in use.
 *
 * @since 1.1
 */
public final class Pairs {
    /** No instrument gives more digits. */
    private static final int MEASURED_DIGITS = 13;

    /** A double holds the powers of ten up to this one exactly. */
    private static final int EXACT_POWERS = 22;

    private final double[] reference;
    private final double[] group;
    private final int @Nullable [] batches;

    private Pairs(double[] reference, double[] group, int @Nullable [] batches) {
        this.reference = reference;
        this.group = group;
        this.batches = batches;
    }

    /**
     * The pairs whose readings have the same index.
     *
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public static Pairs of(double[] reference, double[] group) {
        requireLength(reference, group.length);
        return new Pairs(reference, group, null);
    }

    /**
     * Returns a copy in which pairs with the same label share a batch.
     *
     * @throws IllegalArgumentException if the labels are not as many as the pairs
     */
    public Pairs withBatches(int[] labels) {
        requireLength(reference, labels.length);
        return new Pairs(reference, group, labels);
    }

    private static void requireLength(double[] reference, int length) {
        if (length != reference.length) {
            throw new IllegalArgumentException("There are " + reference.length + " pairs, not " + length + ".");
        }
    }

    /**
     * The group's reading less the reference's, or the difference of their logarithms, for each complete pair.
     *
     * @throws InvalidInputException if a difference is infinite, or a reading is not positive under logarithms
     */
    public Readings differences(boolean ofLogarithms) {
        return readings(i -> ofLogarithms
                ? Logarithms.of(group[i]) - Logarithms.of(reference[i])
                : subtract(group[i], reference[i]));
    }

    /**
     * In binary, 100.3 − 100.2 and 900.3 − 900.2 differ in their last digits, which would pass for a tiny spread. So a
     * difference that is a short decimal but for the rounding error of its two readings becomes that decimal.
     */
    private static double subtract(double value, double other) {
        double difference = value - other;
        double size = Math.max(Math.abs(value), Math.abs(other));
        double decimals = MEASURED_DIGITS - Math.ceil(StrictMath.log10(size));
        if (!(decimals >= 0 && decimals <= EXACT_POWERS)) {
            return difference;
        }
        double unit = StrictMath.pow(10, decimals);
        double decimal = Math.rint(difference * unit) / unit;
        return Math.abs(decimal - difference) <= 2 * Math.ulp(size) ? decimal : difference;
    }

    /** The reference's readings in the complete pairs. */
    double[] reference() {
        return complete().mapToDouble(i -> reference[i]).toArray();
    }

    /** The group's readings in the complete pairs. */
    double[] group() {
        return complete().mapToDouble(i -> group[i]).toArray();
    }

    /** All readings of the complete pairs. */
    double[] both() {
        return DoubleStream.concat(Arrays.stream(reference()), Arrays.stream(group()))
                .toArray();
    }

    private Readings readings(IntToDoubleFunction ofPair) {
        Readings readings = Readings.of(complete().mapToDouble(ofPair).toArray());
        int[] labels = batches;
        return labels == null
                ? readings
                : readings.withBatches(complete().map(i -> labels[i]).toArray());
    }

    private IntStream complete() {
        return IntStream.range(0, reference.length).filter(i -> !Double.isNaN(reference[i]) && !Double.isNaN(group[i]));
    }
}
