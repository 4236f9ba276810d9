package org.robustseq.core.sequential;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.location.PresentValues;
import org.robustseq.core.location.Readings;

/** Observations in the order of collection, which a planner takes as it needs them. For use by one thread. */
public final class Observations {
    private final DoubleSupplier source;
    private final int available;
    private double[] values = new double[0];
    private int taken;

    /** The same values, where some lie beyond a limit. */
    private @Nullable Readings limited;

    /** How many of the first so many lie beyond a limit, by that number. */
    private int[] beyondLimit = {};

    private Observations(DoubleSupplier source, int available) {
        this.source = source;
        this.available = available;
    }

    /**
     * The values of an array, but for NaN, which is missing. The array must not change while it is planned on.
     *
     * @throws InvalidInputException if a value is infinite
     */
    public static Observations of(double[] values) {
        PresentValues present = PresentValues.of(values, values.length);
        Observations observations = new Observations(() -> Double.NaN, present.size());
        observations.values = present.array();
        observations.taken = present.size();
        return observations;
    }

    static Observations of(Readings readings) {
        Observations observations = of(readings.toArray());
        if (readings.beyondLimitCount() > 0) {
            int[] counts = new int[readings.size() + 1];
            for (int i = 0; i < readings.size(); i++) {
                counts[i + 1] = counts[i] + (readings.isBeyondLimit(i) ? 1 : 0);
            }
            observations.limited = readings;
            observations.beyondLimit = counts;
        }
        return observations;
    }

    /**
     * Finite values that are drawn only when a planner looks at them. A plan that is not finished within the available
     * number looks at them all, as does one that uses its surplus.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public static Observations drawn(DoubleSupplier source, int available) {
        if (available < 0) {
            throw new IllegalArgumentException("The number of available observations cannot be negative.");
        }
        return new Observations(Objects.requireNonNull(source, "source"), available);
    }

    /** The number of observations that a planner can take. */
    int available() {
        return available;
    }

    /** An array that starts with the first so many observations. It is shared, so never change it. */
    double[] first(int count) {
        if (count > values.length) {
            values = Arrays.copyOf(values, (int) Math.min(available, Math.max(count, 2L * values.length)));
        }
        while (taken < count) {
            values[taken++] = requireFinite(source.getAsDouble());
        }
        return values;
    }

    /** The first so many observations, with their limits. */
    Readings readings(int count) {
        return limited != null ? limited.first(count) : Readings.of(first(count), count);
    }

    /** Whether half of the first so many, or more, lie beyond a limit. */
    boolean areMostlyBeyondLimit(int count) {
        return limited != null && 2L * beyondLimit[count] >= count;
    }

    private static double requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("An observation is " + value + ", which is not a finite number.");
        }
        return value;
    }
}
