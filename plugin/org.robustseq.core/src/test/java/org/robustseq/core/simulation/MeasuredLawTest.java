package org.robustseq.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.ScaleMethod;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.ThreeStagePlanner;

class MeasuredLawTest {
    private static final Execution EXECUTION = Execution.oneThread();
    private static final LocationEstimator HUBER = LocationEstimator.withDefaults();
    private static final LocationProcedure DEFAULT = LocationProcedure.withDefaults();

    private static double[] draw(Law law, long seed, int count) {
        return DoubleStream.generate(law.sampler(new Seed(seed))).limit(count).toArray();
    }

    @ParameterizedTest
    @CsvSource({"HUBER, MAD, 0", "HUBER, JOINT, 0", "HUBER, KNOWN, 0", "MEAN, MAD, 0", "HUBER, KNOWN, 0.6"})
    void estimatesScatterAsTheEstimandSays(Estimator kind, ScaleMethod scale, double correlation) {
        LocationEstimator estimator =
                (scale == ScaleMethod.KNOWN ? HUBER.withKnownScale(1) : HUBER.withScale(scale)).withEstimator(kind);
        Law law = Law.lognormal(1).withAutocorrelation(correlation);
        double[] estimates = IntStream.range(0, 2000)
                .mapToDouble(run -> estimator.estimate(draw(law, run, 250)).location())
                .toArray();
        Estimand estimand = law.estimand(estimator, EXECUTION);
        assertThat(StatUtils.mean(estimates)).isCloseTo(estimand.location(), within(0.012));
        assertThat(Math.sqrt(250 * StatUtils.variance(estimates))).isCloseTo(estimand.sigma(), withinPercentage(4));
    }

    // R: s <- uniroot(function(d) plnorm(1 + d) - plnorm(1 - d) - 0.5, 0:1, tol = 1e-14)$root / qnorm(0.75); then the
    // root in m of integrate(function(x) 1 - plnorm(x), 0, m + 1.5 * s)$value - m
    @Test
    void huberAimsBetweenTheMedianAndTheMeanOfALognormalLaw() {
        assertThat(Law.lognormal(1).estimand(HUBER, EXECUTION).location()).isCloseTo(1.22956827099, within(1e-9));
        assertThat(Law.lognormal(1).estimand(HUBER.withH(1e-20), EXECUTION).location())
                .isCloseTo(1, within(1e-6));
        assertThat(Law.lognormal(1)
                        .estimand(HUBER.withKnownScale(1e300), EXECUTION)
                        .location())
                .isCloseTo(Math.exp(0.5), within(1e-9));
    }

    @Test
    void anAutocorrelationKeepsTheLawAndRaisesTheVarianceOfTheMean() {
        Law law = Law.normal().withAutocorrelation(0.6);
        double[] x = draw(law, 1, 100_000);
        assertThat(StatUtils.variance(x)).isCloseTo(1, within(0.02));
        assertThat(new PearsonsCorrelation()
                        .correlation(Arrays.copyOf(x, x.length - 1), Arrays.copyOfRange(x, 1, x.length)))
                .isCloseTo(0.6, within(0.01));
        assertThat(law.estimand(HUBER.withEstimator(Estimator.MEAN), EXECUTION).sigma())
                .isCloseTo(2, within(1e-9));
        assertThatThrownBy(() -> Law.cauchy().withAutocorrelation(0.5))
                .hasMessageContainingAll("autocorrelation", "normal");
    }

    @Test
    void roundingMovesEachValueToTheNearestOfMarksThatEachStreamPlacesAnew() {
        double[] exact = draw(Law.normal(), 1, 100);
        double[] rounded = draw(Law.normal().withRounding(0.5), 1, 100);
        for (int i = 0; i < exact.length; i++) {
            assertThat(rounded[i]).isCloseTo(exact[i], within(0.25));
            assertThat(Math.IEEEremainder(rounded[i] - rounded[0], 0.5)).isCloseTo(0, within(1e-12));
        }
        assertThat(Math.abs(Math.IEEEremainder(draw(Law.normal().withRounding(0.5), 2, 1)[0] - rounded[0], 0.5)))
                .isGreaterThan(1e-6);
        assertThat(StatUtils.min(draw(Law.lognormal(2).withRounding(1), 1, 1000)))
                .isPositive();
    }

    @Test
    void aPlanOnLogarithmsMeetsTheNormalLaw() {
        LocationProcedure logarithms = DEFAULT.withLogarithms(true);
        Simulator simulator = Simulator.withDefaults().withRuns(200);
        Simulation skewed = simulator
                .withLaw(Law.lognormal(1))
                .prepare(ThreeStagePlanner.of(HalfWidth.percent(30), logarithms, Sizing.withDefaults()), EXECUTION);
        Simulation normal = simulator.prepare(
                ThreeStagePlanner.of(HalfWidth.of(Math.log(1.3)), DEFAULT, Sizing.withDefaults()), EXECUTION);
        assertThat(skewed.trueValue()).isOne();
        assertThat(skewed.optimalSize()).isEqualTo(normal.optimalSize());
        assertThat(skewed.run(EXECUTION).covered())
                .isEqualTo(normal.run(EXECUTION).covered());
        assertThatThrownBy(() -> Law.normal().estimand(logarithms, EXECUTION)).hasMessageContaining("lognormal");
    }

    @Test
    void aResolutionGivesATiedColumnSomethingToAimAt() {
        Law column = Law.resampling(new double[] {7, 7, 7, 7, 8});
        assertThat(column.estimand(DEFAULT, EXECUTION).degeneracy()).isNotNull();
        Estimand rounded = column.estimand(DEFAULT.withResolution(1), EXECUTION);
        assertThat(rounded.location()).isCloseTo(7.2, within(1e-12));
        assertThat(rounded.sigma()).isCloseTo(0.4, within(1e-12));
    }
}
