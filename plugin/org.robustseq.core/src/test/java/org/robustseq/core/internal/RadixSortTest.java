package org.robustseq.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.robustseq.core.Execution;

class RadixSortTest {
    private static final double[] EXTREMES = {
        Double.NEGATIVE_INFINITY,
        -Double.MAX_VALUE,
        -0.0,
        0.0,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY
    };

    enum Values {
        NORMAL,
        FEW_DISTINCT,
        MOSTLY_ONE,
        NEARLY_SORTED,
        FALLING,
        EVERY_MAGNITUDE,
        LAST_DIGITS,
        EXTREME;

        double[] draw(int count, Random random) {
            return IntStream.range(0, count).mapToDouble(i -> value(i, random)).toArray();
        }

        private double value(int i, Random random) {
            return switch (this) {
                case NORMAL -> random.nextGaussian();
                case FEW_DISTINCT -> random.nextInt(5);
                case MOSTLY_ONE -> random.nextInt(10) == 0 ? 1 / random.nextGaussian() : 1;
                case NEARLY_SORTED -> i + random.nextInt(1 + i / 20);
                case FALLING -> -i;
                case EVERY_MAGNITUDE -> Math.scalb(random.nextGaussian(), random.nextInt(2090) - 1074);
                case LAST_DIGITS -> 1e9 * random.nextInt(3) + Math.ulp(1e9) * random.nextInt(100);
                case EXTREME -> EXTREMES[random.nextInt(EXTREMES.length)];
            };
        }
    }

    private final RadixSort sorter = new RadixSort(Execution.oneThread());

    private void assertSortsStably(double[] values) {
        int[] expected = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i] + 0.0))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] indexed = values.clone();
        double[] plain = values.clone();
        assertThat(sorter.sortWithIndex(indexed)).isEqualTo(expected);
        sorter.sort(plain);
        double[] shared = values.clone();
        assertThat(new RadixSort(Execution.allCores()).sortWithIndex(shared)).isEqualTo(expected);
        assertThat(plain)
                .isEqualTo(indexed)
                .isEqualTo(shared)
                .isEqualTo(Arrays.stream(expected).mapToDouble(i -> values[i]).toArray());
    }

    @Property(seed = "1", tries = 300)
    void sortsAsAStableSortDoes(@ForAll Values kind, @ForAll @IntRange(max = 3000) int count, @ForAll long seed) {
        assertSortsStably(kind.draw(count, new Random(seed)));
    }

    @ParameterizedTest
    @EnumSource
    void sortsMoreValuesThanTheCacheHolds(Values kind) {
        assertSortsStably(kind.draw(70_000, new Random(2)));
    }

    @Test
    void leavesWhatIsOutsideTheRange() {
        double[] values = Values.NORMAL.draw(500, new Random(3));
        double[] expected = values.clone();
        Arrays.sort(expected, 100, 400);
        sorter.sort(values, null, 100, 400);
        assertThat(values).isEqualTo(expected);
    }

    @Test
    void stopsOnACancel() {
        RadixSort cancelled = new RadixSort(Execution.oneThread().withCancellation(() -> true));
        assertThatThrownBy(() -> cancelled.sort(Values.NORMAL.draw(5000, new Random(4))))
                .isInstanceOf(CancellationException.class);
    }
}
