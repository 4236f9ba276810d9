package org.robustseq.core.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustseq.core.Confidence;
import org.robustseq.core.Examples;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.Seed;

class HodgesLehmannTest {
    private static final LocationProcedure RANKS = LocationProcedure.withDefaults()
            .withEstimator(LocationEstimator.withDefaults().withEstimator(Estimator.HODGES_LEHMANN));
    private static final double[] FAULTS = Examples.column("telephone-faults.csv", "difference");

    /** R: wilcox.test(x, conf.int = TRUE, conf.level = level). */
    @ParameterizedTest
    @CsvSource({"80,34.5,157", "95,-21,196", "99,-359.5,216"})
    void agreesWithTheExactSignedRankInterval(double level, double lower, double upper) {
        LocationResult result = RANKS.withConfidence(Confidence.percent(level)).estimate(FAULTS);
        assertThat(result.estimate()).isEqualTo(100);
        assertThat(result.interval()).isEqualTo(new Interval(lower, upper));
        assertThat(result.fit().hasCoarseTies()).isFalse();
    }

    /** R: wilcox.test(3 * sin(1:49) + (1:49) / 10, conf.int = TRUE), the largest size at which R is exact. */
    @Test
    void agreesAtFortyNineValuesAndOnTheirExponentials() {
        double[] x = IntStream.rangeClosed(1, 49)
                .mapToDouble(i -> 3 * Math.sin(i) + i / 10.0)
                .toArray();
        LocationResult result = RANKS.withLogarithms(true)
                .estimate(Arrays.stream(x).map(Math::exp).toArray());
        assertThat(new double[] {
                    result.estimate(),
                    result.interval().lower(),
                    result.interval().upper()
                })
                .containsExactly(
                        new double[] {Math.exp(2.460489336464), Math.exp(1.764706763672), Math.exp(3.313361408107)},
                        within(1e-9));
    }

    @Test
    void hasNoIntervalForFewOrEqualValues() {
        assertThat(RANKS.estimate().degeneracy()).contains(Degeneracy.NO_VALUES);
        assertThat(RANKS.estimate(4).degeneracy()).contains(Degeneracy.ONE_VALUE);
        assertThat(RANKS.estimate(1, 2, 4, 8, 16).degeneracy()).contains(Degeneracy.TOO_FEW_VALUES);
        assertThat(RANKS.estimate(1, 2, 4, 8, 16).estimate()).isEqualTo(5);
        assertThat(RANKS.estimate(1, 2, 4, 8, 16, 32).interval()).isEqualTo(new Interval(1, 32));
        assertThat(RANKS.estimate(3, 3, 3, 3, 3, 3, 3).degeneracy()).contains(Degeneracy.TIED_AVERAGES);
        assertThat(RANKS.withConfidence(Confidence.percent(20))
                        .estimate(2, 3, 3, 3, 3, 3, 4)
                        .degeneracy())
                .contains(Degeneracy.TIED_AVERAGES);
    }

    @Test
    void noticesCoarseTiesWhichTheSeededNoiseOfAResolutionBreaks() {
        Random random = new Random(3);
        double[] rounded =
                random.doubles(60).map(x -> Math.rint(4 * x) / 10 + 20).toArray();
        LocationProcedure noisy = RANKS.withResolution(0.1);

        assertThat(RANKS.estimate(rounded).fit().hasCoarseTies()).isTrue();
        assertThat(noisy.estimate(rounded).fit().hasCoarseTies()).isFalse();
        assertThat(noisy.estimate(rounded)).isEqualTo(noisy.estimate(rounded));
        assertThat(noisy.withSeed(new Seed(2)).estimate(rounded)).isNotEqualTo(noisy.estimate(rounded));
    }

    @Test
    void aReadingBeyondALimitMattersOnlyIfItsAveragesReachTheInterval() {
        BitSet first = BitSet.valueOf(new long[] {1});
        double[] far =
                IntStream.range(0, 20).mapToDouble(i -> i == 0 ? -100 : i).toArray();
        double[] near = IntStream.range(0, 20).asDoubleStream().toArray();

        assertThat(RANKS.estimate(Readings.of(far).withLimits(first, new BitSet()), Execution.oneThread())
                        .limitEffect())
                .isEqualTo(LimitEffect.HARMLESS);
        assertThat(RANKS.estimate(Readings.of(near).withLimits(first, new BitSet()), Execution.oneThread())
                        .limitEffect())
                .isEqualTo(LimitEffect.MATTERS);
    }

    @Test
    void aBoundThatWouldFollowAReadingBeyondALimitIsInfinite() {
        Readings six =
                Readings.of(new double[] {1, 2, 4, 8, 16, 32}).withLimits(BitSet.valueOf(new long[] {1}), new BitSet());
        assertThat(RANKS.estimate(six, Execution.oneThread()).interval())
                .isEqualTo(new Interval(Double.NEGATIVE_INFINITY, 32));
        assertThat(RANKS.withLogarithms(true)
                        .estimate(six, Execution.oneThread())
                        .interval()
                        .lower())
                .isZero();
    }

    @Test
    void isRefusedByNameWhereItHasNoRule() {
        assertThatThrownBy(() -> RANKS.withInterval(IntervalMethod.SERIAL))
                .hasMessageContainingAll("hodges-lehmann", "serial");
        assertThatThrownBy(RANKS::requireRuleForBatches).hasMessageContainingAll("hodges-lehmann", "batch");
    }
}
