package org.robustseq.core.internal.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.location.Degeneracy;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.ScaleMethod;

class HuberSolverTest {
    private static final LocationEstimator HUBER = LocationEstimator.withDefaults();

    /** Normal, contaminated, two-cluster or rounded values. */
    private static double[] sample(Random random) {
        int shape = random.nextInt(4);
        return DoubleStream.generate(() -> switch (shape) {
                    case 0 -> random.nextGaussian();
                    case 1 -> random.nextGaussian() * (random.nextInt(4) == 0 ? 100 : 1);
                    case 2 -> random.nextGaussian() + 30 * random.nextInt(2);
                    default -> Math.rint(random.nextGaussian());
                })
                .limit(2 + random.nextInt(random.nextBoolean() ? 8 : 60))
                .toArray();
    }

    private static double anyH(Random random) {
        return new double[] {0.1, 0.5, 1, 1.5, 3}[random.nextInt(5)];
    }

    private static SortedArray sorted(double[] values) {
        return new SortedArray(Arrays.stream(values).sorted().toArray(), values.length);
    }

    private static List<HuberFit> fits(LocationEstimator estimator, double[] values) {
        HuberSolver solver = Solvers.of(estimator);
        return List.of(
                solver.fit(new UnsortedSample(values, values.length, Execution.oneThread())),
                solver.fit(sorted(values)));
    }

    private static void assertSolves(HuberFit fit, DirectHuber direct, double scale) {
        double location = direct.root(scale, 0);
        long inside = Arrays.stream(direct.values())
                .filter(x -> Math.abs(x - location) / scale <= direct.h() + 1e-8)
                .count();
        double a = direct.scoreSum(location, scale, 2) / fit.size();
        assertThat(fit.scale()).isCloseTo(scale, withinPercentage(1e-6));
        assertThat(fit.location()).isCloseTo(location, within(1e-8 * scale));
        assertThat(fit.size() - fit.clipped()).isEqualTo(inside);
        if (inside == 0 || a < 1e-16) {
            assertThat(fit.sigma()).isNaN();
        } else {
            assertThat(fit.sigma()).isCloseTo(scale * Math.sqrt(a) * fit.size() / inside, withinPercentage(1e-6));
        }
    }

    @Property(seed = "21", tries = 1000)
    void solvesOnTheMad(@ForAll long seed) {
        Random random = new Random(seed);
        DirectHuber direct = new DirectHuber(sample(random), anyH(random));
        for (HuberFit fit : fits(HUBER.withH(direct.h()), direct.values())) {
            if (direct.mad() == 0) {
                assertThat(fit.degeneracy()).isEqualTo(Degeneracy.ZERO_MAD);
                assertThat(fit.location()).isEqualTo(DirectHuber.median(direct.values()));
            } else {
                assertSolves(fit, direct, direct.mad());
            }
        }
    }

    @Property(seed = "22", tries = 1000)
    void solvesOnAKnownScale(@ForAll long seed) {
        Random random = new Random(seed);
        DirectHuber direct = new DirectHuber(sample(random), anyH(random));
        double scale = new double[] {0.01, 1 / 3.0, 1, 20}[random.nextInt(4)];
        fits(HUBER.withH(direct.h()).withKnownScale(scale), direct.values())
                .forEach(fit -> assertSolves(fit, direct, scale));
    }

    @Property(seed = "23", tries = 400)
    void solvesProposalTwo(@ForAll long seed) {
        Random random = new Random(seed);
        DirectHuber direct = new DirectHuber(sample(random), anyH(random));
        double scale = direct.mad() == 0 ? 0 : direct.jointScale();
        for (HuberFit fit : fits(HUBER.withH(direct.h()).withScale(ScaleMethod.JOINT), direct.values())) {
            if (scale < 2e-5) {
                assertThat(fit.degeneracy()).isEqualTo(scale == 0 ? Degeneracy.ZERO_MAD : Degeneracy.ZERO_JOINT_SCALE);
                assertThat(fit.location()).isEqualTo(DirectHuber.median(direct.values()));
            } else {
                assertSolves(fit, direct, scale);
            }
        }
    }

    @Property(seed = "24", tries = 500)
    void invertsTheScoreTest(@ForAll long seed) {
        Random random = new Random(seed);
        DirectHuber direct = new DirectHuber(sample(random), anyH(random));
        HuberSolver solver = Solvers.of(
                random.nextBoolean()
                        ? HUBER.withH(direct.h())
                        : HUBER.withH(direct.h()).withKnownScale(0.2));
        SortedArray sample = sorted(direct.values());
        HuberFit fit = solver.fit(sample);
        double target = 1.96 * Math.sqrt(fit.size() * fit.meanSquaredScore());

        Interval interval = solver.scoreInterval(sample, fit, 1.96);

        if (fit.degeneracy() != null) {
            assertThat(interval.isMissing()).isTrue();
        } else if (target > fit.size() * direct.h()) {
            assertThat(interval.halfWidth()).isInfinite();
        } else {
            assertThat(interval.lower()).isCloseTo(direct.root(fit.scale(), target), within(1e-7));
            assertThat(interval.upper()).isCloseTo(direct.root(fit.scale(), -target), within(1e-7));
        }
    }

    @Test
    void invertsTheScoreTestOfTheMean() {
        HuberSolver solver = Solvers.of(HUBER.withEstimator(Estimator.MEAN));
        SortedArray sample = sorted(new double[] {1, 2, 3, 10});
        // Σ(x − θ) = ±2·√Σ(x − 4)² = ±2·√50
        assertThat(solver.scoreInterval(sample, solver.fit(sample), 2).lower())
                .isCloseTo(4 - Math.sqrt(50) / 2, within(1e-14));
    }

    @Property(seed = "25", tries = 100)
    void losesNoDigitsToFarOutliers(@ForAll long seed) {
        double[] near = new Random(seed).doubles(40).toArray();
        near[3] = 1e3;
        near[7] = 2e3;
        near[20] = -1e3;
        double[] far =
                Arrays.stream(near).map(x -> Math.abs(x) > 1 ? x * 1e297 : x).toArray();
        for (LocationEstimator estimator : List.of(HUBER, HUBER.withScale(ScaleMethod.JOINT))) {
            assertThat(fits(estimator, far)).isEqualTo(fits(estimator, near));
        }
    }

    @Test
    void followsOutliersThatBreakTheJointScale() {
        double[] values = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 1e300, 2e300, 3e300, 4e300};
        DirectHuber direct = new DirectHuber(new double[] {0, 0, 0, 0, 0, 0, 1, 2, 3, 4}, 1.5);
        for (HuberFit fit : fits(HUBER.withScale(ScaleMethod.JOINT), values)) {
            assertThat(fit.scale()).isCloseTo(direct.jointScale() * 1e300, withinPercentage(1e-8));
        }
    }
}
