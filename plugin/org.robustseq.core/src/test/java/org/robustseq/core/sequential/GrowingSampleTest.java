package org.robustseq.core.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.location.HuberFit;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.Window;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimate;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.ScaleMethod;

class GrowingSampleTest {
    private static final List<LocationEstimator> ESTIMATORS = List.of(
            LocationEstimator.withDefaults(),
            LocationEstimator.withDefaults().withScale(ScaleMethod.JOINT),
            LocationEstimator.withDefaults().withEstimator(Estimator.MEAN));

    enum Shape {
        RANDOM,
        RISING,
        FALLING,
        TIED,
        DOWN_TO_TIES,
        UP_TO_TIES,
        TWO_CLUSTERS,
        FAR_OUTLIERS,
        LARGE_OFFSET,
        TINY_UNIT,
        HUGE_UNIT;

        double value(int i, Random random) {
            double z = random.nextGaussian();
            return switch (this) {
                case RANDOM -> z;
                case RISING -> i + z / 10;
                case FALLING -> -i + z / 10;
                case TIED -> Math.rint(z);
                case DOWN_TO_TIES -> i % 3 == 0 ? 1.0 / (1 + i) : 0;
                case UP_TO_TIES -> i % 3 == 0 ? -1.0 / (1 + i) : 0;
                case TWO_CLUSTERS -> i % 2 * 1e6 + z;
                case FAR_OUTLIERS -> i % 7 == 0 ? z * 1e200 : z;
                case LARGE_OFFSET -> i < 5 ? z : 1e9 + z;
                case TINY_UNIT -> z * 1e-200;
                case HUGE_UNIT -> z * 1e200;
            };
        }
    }

    @Property(seed = "11", tries = 45)
    void fitsAsAFreshEstimateDoesAtEverySize(@ForAll Shape shape, @ForAll long seed) {
        Random random = new Random(seed);
        double[] values =
                IntStream.range(0, 300).mapToDouble(i -> shape.value(i, random)).toArray();
        GrowingSample sample = new GrowingSample();
        for (int n = 1; n <= values.length; n++) {
            sample.add(values[n - 1]);
            for (LocationEstimator estimator : ESTIMATORS) {
                HuberFit fit = Solvers.of(estimator).fit(sample);
                LocationEstimate fresh = estimator.estimate(values, n, Execution.oneThread());
                assertThat(fit.degeneracy()).isEqualTo(fresh.degeneracy().orElse(null));
                if (fit.degeneracy() == null) {
                    assertThat(fit.sigma() / fresh.sigma()).isCloseTo(1, within(1e-9));
                    assertThat(fit.location())
                            .isCloseTo(fresh.location(), within(1e-11 * fresh.sigma() + Math.ulp(fresh.location())));
                }
            }
        }
    }

    /** Between the questions, values pile up unsorted. */
    @Property(seed = "12", tries = 110)
    void answersAsASortedArrayDoesAfterAnyNumberOfValues(@ForAll Shape shape, @ForAll long seed) {
        Random random = new Random(seed);
        double[] values = IntStream.range(0, 4000)
                .mapToDouble(i -> shape.value(i, random) + 0.0)
                .toArray();
        GrowingSample sample = new GrowingSample();
        for (int n = 1; n <= values.length; n += 1 + random.nextInt(600)) {
            Arrays.stream(values, sample.size(), n).forEach(sample::add);
            double[] sorted = Arrays.stream(values, 0, n).sorted().toArray();
            int from = random.nextInt(n);
            int to = from + 1 + random.nextInt(n - from);
            double origin = sorted[from];
            double scale = sorted[to - 1] > origin ? sorted[to - 1] - origin : 1;
            double[] inside = Arrays.stream(sorted, from, to)
                    .map(x -> (x - origin) / scale)
                    .toArray();

            Window window = sample.window(from, to, origin, scale);

            assertThat(window.sum()).isCloseTo(Arrays.stream(inside).sum(), within(1e-10));
            assertThat(window.squares())
                    .isCloseTo(Arrays.stream(inside).map(y -> y * y).sum(), within(1e-10));
            int rank = random.nextInt(n);
            assertThat(sample.countBelow(sorted[rank], 1, 0))
                    .isEqualTo(
                            Arrays.stream(sorted).filter(x -> x < sorted[rank]).count());
            assertThat(sample.value(n - 1 - rank)).isEqualTo(sorted[n - 1 - rank]);
        }
    }

    /** An unbalanced tree would overflow the stack on these. */
    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "RISING", "FALLING", "TIED", "DOWN_TO_TIES", "UP_TO_TIES"})
    void keepsManyValuesInOrder(Shape shape) {
        Random random = new Random(1);
        double[] values = IntStream.range(0, 300_000)
                .mapToDouble(i -> shape.value(i, random) + 0.0)
                .toArray();
        GrowingSample sample = new GrowingSample();
        Arrays.stream(values).forEach(sample::add);
        Arrays.sort(values);
        assertThat(Arrays.mismatch(
                        IntStream.range(0, sample.size())
                                .mapToDouble(sample::value)
                                .toArray(),
                        values))
                .isEqualTo(-1);
    }
}
