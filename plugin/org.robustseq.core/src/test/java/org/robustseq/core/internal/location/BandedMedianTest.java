package org.robustseq.core.internal.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.core.internal.Selection;

class BandedMedianTest {
    private static double bySorting(double[] values, int size, DoubleUnaryOperator key) {
        double[] sorted = Arrays.stream(values, 0, size).map(key).sorted().toArray();
        return (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
    }

    @Property(seed = "13", tries = 40)
    void agreesWithASortAndLeavesTheValuesAlone(
            @ForAll @IntRange(max = 7) int shape,
            @ForAll @IntRange(min = 32_000, max = 50_000) int size,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] values = IntStream.range(0, size + 5)
                .mapToDouble(i -> switch (shape) {
                    case 0 -> random.nextGaussian();
                    case 1 -> i;
                    case 2 -> random.nextInt(3);
                    case 3 -> random.nextInt(200);
                    case 4 -> random.nextInt(3) * (random.nextBoolean() ? 1.0 : -1.0);
                    case 5 -> 1e9 + random.nextInt(5) - i % 2;
                    case 6 -> random.nextGaussian() * (i % 3 == 0 ? 1e307 : 1e-320);
                    default -> i % 2 * 100 + random.nextDouble();
                })
                .toArray();
        double[] before = values.clone();

        assertThat(BandedMedian.of(values, size)).isEqualTo(bySorting(values, size, value -> value + 0.0));
        for (double centre : new double[] {0, 0.7, values[0]}) {
            assertThat(BandedMedian.ofDistances(values, size, centre))
                    .isEqualTo(bySorting(values, size, value -> Math.abs(value - centre)));
        }
        assertThat(values).isEqualTo(before);
    }

    @Test
    void distancesMayOverflow() {
        double[] values = IntStream.range(0, 40_000)
                .mapToDouble(i -> i % 100 < 51 ? -i * 1e300 : 1.7e308)
                .toArray();

        assertThat(BandedMedian.ofDistances(values, values.length, -5e307))
                .isEqualTo(bySorting(values, values.length, value -> Math.abs(value + 5e307)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e6, 1e6})
    void isExactWhereTheSampleMisleads(double shift) {
        double[] values = IntStream.range(0, 40_000).asDoubleStream().toArray();
        for (double sampled : Selection.sample(values, 0, values.length, 1600)) {
            values[(int) sampled] += shift;
        }

        assertThat(BandedMedian.of(values, values.length)).isEqualTo(bySorting(values, values.length, value -> value));
    }
}
