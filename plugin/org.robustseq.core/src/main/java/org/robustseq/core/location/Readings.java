package org.robustseq.core.location;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.location.PresentValues;
import org.robustseq.core.internal.location.UnsortedSample;

/**
 * A sample in the order of collection, with each reading's batch and whether it lies beyond a limit. The arrays are not
 * copied, so they must not change while it is in use.
 *
 * @since 1.1
 */
public final class Readings {
    /** Where a reading beyond a limit is tried: so many ranges of the sample further out. */
    private static final double FAR_OUT = 1e6;

    /** Leaves room to subtract any two values. */
    private static final double FARTHEST = Double.MAX_VALUE / 4;

    private static final BitSet NONE = new BitSet(0);

    /** The caller's values, by which batches and limits are given. */
    private final double[] given;

    /** These four hold only the values that are not missing. */
    private final double[] values;

    private final int @Nullable [] batches;
    private final BitSet below;
    private final BitSet above;
    private final int size;

    private Readings(double[] given, double[] values, int size, int @Nullable [] batches, BitSet below, BitSet above) {
        this.given = given;
        this.values = values;
        this.size = size;
        this.batches = batches;
        this.below = below;
        this.above = above;
    }

    /**
     * Independent readings, none beyond a limit. NaN is missing, and skipped.
     *
     * @throws InvalidInputException if a value is infinite
     */
    public static Readings of(double[] values) {
        return of(values, values.length);
    }

    /**
     * As {@link #of(double[])}, on the first {@code count} values.
     *
     * @throws InvalidInputException if a value is infinite
     * @throws IndexOutOfBoundsException if the array has fewer values
     */
    public static Readings of(double[] values, int count) {
        PresentValues present = PresentValues.of(values, count);
        return new Readings(values, present.array(), present.size(), null, NONE, NONE);
    }

    /**
     * Returns a copy in which readings with the same label share a batch, such as a day or a run.
     *
     * @param labels any number for each index of the values
     * @throws IllegalArgumentException if the labels are not as many as the values
     */
    public Readings withBatches(int[] labels) {
        if (labels.length != given.length) {
            throw new IllegalArgumentException(
                    "There are " + given.length + " values, but " + labels.length + " batch labels.");
        }
        int[] kept = isWhole() ? labels : presentIndices().map(i -> labels[i]).toArray();
        return new Readings(given, values, size, kept, below, above);
    }

    /**
     * Returns a copy in which some values are limits that the true readings lie beyond.
     *
     * @param below the indices of readings such as {@code <0.05}, whose value is 0.05
     * @param above the indices of readings such as {@code >300}
     * @throws IllegalArgumentException if an index is in both sets, or past the values
     */
    public Readings withLimits(BitSet below, BitSet above) {
        if (below.intersects(above) || Math.max(below.length(), above.length()) > given.length) {
            throw new IllegalArgumentException("Each limit must belong to one of the values, and to one side only.");
        }
        return new Readings(given, values, size, batches, present(below), present(above));
    }

    /**
     * Returns the first so many readings, not counting the missing ones.
     *
     * @throws IndexOutOfBoundsException if there are fewer
     */
    public Readings first(int count) {
        Objects.checkFromToIndex(0, count, size);
        return new Readings(given, values, count, batches, below.get(0, count), above.get(0, count));
    }

    /** The number of readings, without the missing ones. */
    public int size() {
        return size;
    }

    /** A copy of the values, without the missing ones. */
    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The median of the values, or NaN if there are none. It takes O(n) time. */
    public double median() {
        return size == 0 ? Double.NaN : new UnsortedSample(values, size, Execution.oneThread()).median();
    }

    /** Whether the readings come in batches. */
    public boolean hasBatches() {
        return batches != null;
    }

    /** The number of readings beyond a limit. */
    public int beyondLimitCount() {
        return below.cardinality() + above.cardinality();
    }

    /**
     * Whether the reading at this place, not counting the missing ones, lies beyond a limit.
     *
     * @throws IndexOutOfBoundsException if there is no such reading
     */
    public boolean isBeyondLimit(int place) {
        return below.get(Objects.checkIndex(place, size)) || above.get(place);
    }

    double[] values() {
        return values;
    }

    Batches batches() {
        return new Batches(Objects.requireNonNull(batches), size);
    }

    /** The readings with those beyond a limit moved far out: each side alone, and both. */
    Readings[] extremes(boolean onLogarithms) {
        if (below.isEmpty() || above.isEmpty()) {
            return beyondLimitCount() == 0 ? new Readings[0] : new Readings[] {moved(below, above, onLogarithms)};
        }
        return new Readings[] {
            moved(below, NONE, onLogarithms), moved(NONE, above, onLogarithms), moved(below, above, onLogarithms)
        };
    }

    private Readings moved(BitSet down, BitSet up, boolean onLogarithms) {
        double[] moved = toArray();
        double least = Arrays.stream(moved).min().orElseThrow();
        double greatest = Arrays.stream(moved).max().orElseThrow();
        if (onLogarithms) {
            double factor = StrictMath.pow(greatest / least, FAR_OUT);
            down.stream().forEach(i -> moved[i] = Math.max(moved[i] / factor, Double.MIN_NORMAL));
            up.stream().forEach(i -> moved[i] = Math.min(moved[i] * factor, FARTHEST));
        } else {
            double distance = FAR_OUT * (greatest - least);
            down.stream().forEach(i -> moved[i] = Math.max(moved[i] - distance, -FARTHEST));
            up.stream().forEach(i -> moved[i] = Math.min(moved[i] + distance, FARTHEST));
        }
        return new Readings(moved, moved, size, batches, NONE, NONE);
    }

    private boolean isWhole() {
        return Arrays.stream(given, 0, size).noneMatch(Double::isNaN);
    }

    private IntStream presentIndices() {
        return IntStream.range(0, given.length)
                .filter(i -> !Double.isNaN(given[i]))
                .limit(size);
    }

    /** The same readings, by their place among those that are not missing. */
    private BitSet present(BitSet indices) {
        if (indices.isEmpty()) {
            return NONE;
        }
        int[] places = presentIndices().toArray();
        BitSet kept = new BitSet();
        for (int i = 0; i < size; i++) {
            kept.set(i, indices.get(places[i]));
        }
        return kept;
    }
}
