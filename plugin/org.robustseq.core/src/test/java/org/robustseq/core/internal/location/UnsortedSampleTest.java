package org.robustseq.core.internal.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.robustseq.core.Execution;

class UnsortedSampleTest {
    /** Origin, scale and bounds: windows close to the last, further off, in other units, and of no width. */
    private static final double[][] WINDOWS = {
        {0, 1, -2, 2},
        {0, 1, -1.95, 2.05},
        {0, 1, -2.06, 1.94},
        {0, 1, -2.1, 2.1},
        {0, 1, -1.8, 1.8},
        {0, 1, -1.5, 2.5},
        {0, 2, -1.5, 2.5},
        {0.5, 2, -1.5, 2.5},
        {0, 1, 0, 0},
        {0, 1, -2, 2}
    };

    @Property(seed = "14", tries = 12)
    void splitsManyValuesAsAFilterDoesWhateverItWasAskedBefore(
            @ForAll @IntRange(max = 3) int shape, @ForAll long seed) {
        Random random = new Random(seed);
        int size = 33_000 + random.nextInt(2000);
        double[] values = IntStream.range(0, size + 3)
                .mapToDouble(i -> switch (shape) {
                    case 0 -> random.nextGaussian();
                    case 1 -> Math.rint(100 * random.nextGaussian()) / 100;
                    case 2 -> Math.rint(random.nextGaussian());
                    default -> random.nextGaussian() * (i % 9 == 0 ? 1e300 : 1);
                })
                .toArray();
        UnsortedSample sample = new UnsortedSample(values, size, Execution.oneThread());

        for (double[] asked : WINDOWS) {
            Window window = sample.between(asked[0], asked[1], asked[2], asked[3]);

            double[] all = Arrays.stream(values, 0, size)
                    .map(x -> (x - asked[0]) / asked[1])
                    .toArray();
            double[] inside = Arrays.stream(all)
                    .filter(y -> asked[2] <= y && y <= asked[3])
                    .toArray();
            assertThat(window.below())
                    .isEqualTo(Arrays.stream(all).filter(y -> y < asked[2]).count());
            assertThat(window.above())
                    .isEqualTo(Arrays.stream(all).filter(y -> y > asked[3]).count());
            assertThat(window.inside()).isEqualTo(inside.length);
            assertThat(window.sum()).isCloseTo(Arrays.stream(inside).sum(), within(1e-8));
            assertThat(window.squares())
                    .isCloseTo(Arrays.stream(inside).map(y -> y * y).sum(), within(1e-7));
        }
    }
}
