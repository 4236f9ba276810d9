package org.robustseq.core.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.core.Confidence;
import org.robustseq.core.Examples;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;

/** Figures with twelve digits are from a direct implementation in NumPy. */
class LocationProcedureTest {
    private static final LocationProcedure DEFAULT = LocationProcedure.withDefaults();
    private static final LocationProcedure SERIAL = DEFAULT.withInterval(IntervalMethod.SERIAL);
    private static final LocationEstimator HUBER = LocationEstimator.withDefaults();
    private static final LocationProcedure MEAN = DEFAULT.withEstimator(HUBER.withEstimator(Estimator.MEAN));
    private static final double[] MICHELSON = Examples.column("michelson.csv", "Speed");
    private static final double[] COPPER = Examples.column("flour-copper.csv", "copper");
    private static final double[] LEAD = {12.51, 12, 0.05, 12.63, 12.55, 12.46, 12.68, 0.05, 12.55, 12.54, 11.59, 12.44
    };

    private static void assertBounds(LocationResult result, double lower, double upper) {
        assertThat(result.interval().lower()).isCloseTo(lower, within(1e-10 * Math.abs(lower)));
        assertThat(result.interval().upper()).isCloseTo(upper, within(1e-10 * Math.abs(upper)));
    }

    private static LocationResult estimate(LocationProcedure procedure, Readings readings) {
        return procedure.estimate(readings, Execution.oneThread());
    }

    private static BitSet at(int... indices) {
        BitSet set = new BitSet();
        Arrays.stream(indices).forEach(set::set);
        return set;
    }

    @Test
    void givesTheIntervalsOfPublishedData() {
        assertBounds(DEFAULT.estimate(Examples.column("newcomb.csv", "time")), 26.0778603888, 28.7022041389);
        assertBounds(DEFAULT.withConfidence(Confidence.percent(99)).estimate(COPPER), 2.70943172905, 3.70401589732);
        assertBounds(DEFAULT.withLogarithms(true).estimate(COPPER), 2.83876097298, 3.57134584559);
        assertBounds(SERIAL.estimate(MICHELSON), 816.870906433, 887.438636586);
        int[] experiments = IntStream.range(0, 100).map(i -> -7 * (i / 20)).toArray();
        LocationResult batched = estimate(DEFAULT, Readings.of(MICHELSON).withBatches(experiments));
        assertBounds(batched, 807.157822781, 897.151720237);
        assertThat(batched.degreesOfFreedom()).isEqualTo(4);
    }

    // R: t.test(c(1, 2, 4))$conf.int
    @Test
    void isStudentsIntervalWithNothingClipped() {
        assertBounds(DEFAULT.estimate(1, 2, 4), -1.46124970026, 6.12791636693);
        assertBounds(MEAN.estimate(1, 2, 4), -1.46124970026, 6.12791636693);
    }

    @Test
    void theAsymptoticIntervalIsThatOfTheEstimator() {
        assertThat(DEFAULT.withInterval(IntervalMethod.ASYMPTOTIC)
                        .estimate(COPPER)
                        .interval())
                .isEqualTo(HUBER.estimate(COPPER).interval(Confidence.DEFAULT));
    }

    @Property(seed = "9", tries = 120)
    void agreesWithTheFormulas(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 400) int n, @ForAll @IntRange(max = 3) int quarters) {
        double step = quarters * quarters / 4.0;
        double[] x = DirectCorrected.skewed(seed, n, step);
        DirectCorrected direct = new DirectCorrected(x, n, step);
        LocationResult plain = (step > 0 ? DEFAULT.withResolution(step) : DEFAULT).estimate(x);
        LocationResult serial = (step > 0 ? SERIAL.withResolution(step) : SERIAL).estimate(x);
        double bias = DirectCorrected.U * direct.bias;
        assertThat(plain.estimate()).isCloseTo(direct.location, within(1e-9));
        assertThat(plain.skewFactor()).isCloseTo(direct.skewFactor, within(1e-8));
        assertThat(plain.halfWidth()).isCloseTo(Math.hypot(direct.halfWidth(), bias), within(1e-8));
        assertThat(serial.longRunSigma()).isCloseTo(direct.longRunSigma(), within(1e-8));
        assertThat(serial.halfWidth()).isCloseTo(Math.hypot(direct.serialHalfWidth(), bias), within(1e-8));
    }

    @Test
    void aResolutionGivesEqualReadingsAnInterval() {
        LocationProcedure rounded = DEFAULT.withResolution(0.1);
        assertBounds(rounded.estimate(7.1, 7.1, 7.1, 7.1, 7.1), 7.03302246456, 7.16697753544);
        assertBounds(MEAN.withResolution(0.1).estimate(7.1, 7.1, 7.1, 7.1, 7.1), 7.03302246456, 7.16697753544);
        assertBounds(rounded.estimate(7.1, 7.1, 7.2, 7.1, 7.1), 7.06166067122, 7.17833932878);
        assertBounds(rounded.estimate(7.0, 7.1, 7.3, 7.1, 7.2, 7.1, 8.9, 7.1), 7.04210132935, 7.25789867065);
        assertThat(rounded.estimate(7.1).degeneracy()).contains(Degeneracy.ONE_VALUE);
        assertThat(rounded.withLogarithms(true).estimate(4, 5, 5, 9).step()).isEqualTo(0.1 / 5);
    }

    @Test
    void unevenBatchesRestOnTheirOwnEstimates() {
        int[] labels = IntStream.range(0, 100).map(i -> i < 60 ? 0 : i % 4 + 1).toArray();
        double[] own = IntStream.range(0, 5)
                .mapToDouble(batch -> DEFAULT.estimate(IntStream.range(0, 100)
                                .filter(i -> labels[i] == batch)
                                .mapToDouble(i -> MICHELSON[i])
                                .toArray())
                        .estimate())
                .toArray();
        LocationResult result = estimate(DEFAULT, Readings.of(MICHELSON).withBatches(labels));
        assertThat(result.restsOnBatchEstimates()).isTrue();
        assertThat(result.interval()).isEqualTo(DEFAULT.estimate(own).interval());
        assertThat(result.size()).isEqualTo(100);
    }

    @Test
    void missingValuesTakeTheirBatchesAndLimitsWithThem() {
        double[] gaps = {Double.NaN, 1, 2, Double.NaN, 4, 8};
        assertThat(estimate(DEFAULT, Readings.of(gaps).withBatches(new int[] {9, 1, 1, 1, 2, 2})))
                .isEqualTo(
                        estimate(DEFAULT, Readings.of(new double[] {1, 2, 4, 8}).withBatches(new int[] {1, 1, 2, 2})));
        Readings limited = Readings.of(gaps).withLimits(at(0), at(5));
        assertThat(limited.beyondLimitCount()).isOne();
        assertThat(limited.isBeyondLimit(3)).isTrue();
    }

    @Test
    void limitsThatAreClippedDoNoHarm() {
        LocationResult result = estimate(DEFAULT, Readings.of(LEAD).withLimits(at(2, 7), at()));
        assertBounds(result, 12.0653331054, 12.7859441666);
        assertThat(result.limitEffect()).isEqualTo(LimitEffect.HARMLESS);
        assertThat(estimate(DEFAULT.withLogarithms(true), Readings.of(LEAD).withLimits(at(2, 7), at()))
                        .limitEffect())
                .isEqualTo(LimitEffect.HARMLESS);
    }

    @Test
    void limitsThatMatterWidenTheIntervalToTheExtremes() {
        double[] x = {3, 4, 5, 6, 7, 8, 9};
        LocationResult result = estimate(DEFAULT, Readings.of(x).withLimits(at(0), at(6)));
        Interval low = DEFAULT.estimate(-1e6, 4, 5, 6, 7, 8, 9).interval();
        Interval both = DEFAULT.estimate(-1e6, 4, 5, 6, 7, 8, 1e6).interval();
        double lower = Math.min(low.lower(), both.lower());
        assertThat(result.limitEffect()).isEqualTo(LimitEffect.MATTERS);
        assertThat(result.estimate()).isEqualTo(6);
        assertBounds(result, lower, 12 - lower);
    }

    @Test
    void halfBeyondALimitGiveNoEstimate() {
        LocationResult result =
                estimate(DEFAULT, Readings.of(new double[] {1, 2, 3, 4}).withLimits(at(0), at(3)));
        assertThat(result.degeneracy()).contains(Degeneracy.MOSTLY_BEYOND_LIMIT);
        assertThat(result.estimate()).isNaN();
    }

    @Test
    void oneUnclippedValueGivesNoInterval() {
        assertThat(DEFAULT.withEstimator(HUBER.withKnownScale(0.1))
                        .estimate(1, 2, 3)
                        .degeneracy())
                .contains(Degeneracy.ONE_UNCLIPPED);
    }

    @Test
    void refusesPairsWithoutARuleByBothNames() {
        Readings batched = Readings.of(LEAD)
                .withBatches(IntStream.range(0, 12).map(i -> i % 3).toArray());
        Readings limited = Readings.of(LEAD).withLimits(at(2), at());
        assertThatThrownBy(() -> estimate(SERIAL, batched)).hasMessageContainingAll("batch", "serial");
        assertThatThrownBy(() -> estimate(MEAN, limited)).hasMessageContainingAll("limit", "mean", "huber");
        assertThatThrownBy(() -> estimate(SERIAL, limited)).hasMessageContainingAll("limit", "serial");
        assertThatThrownBy(() -> estimate(DEFAULT.withResolution(0.01), limited))
                .hasMessageContainingAll("limit", "resolution");
        assertThatThrownBy(() -> estimate(DEFAULT, batched.withLimits(at(2), at())))
                .hasMessageContainingAll("limit", "batch");
        assertThatThrownBy(() -> DEFAULT.withResolution(1).withInterval(IntervalMethod.ASYMPTOTIC))
                .hasMessageContainingAll("resolution", "asymptotic", "corrected");
        assertThatThrownBy(() -> estimate(DEFAULT, Readings.of(LEAD).withBatches(new int[12])))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("one batch");
        assertThatThrownBy(() -> DEFAULT.withLogarithms(true).estimate(1, -44)).hasMessageContaining("-44");
    }

    @Test
    @SuppressWarnings("NullAway")
    void refusesNullAtOnce() {
        assertThatNullPointerException().isThrownBy(() -> DEFAULT.withInterval(null));
        assertThatNullPointerException().isThrownBy(() -> HUBER.withEstimator(null));
        assertThatNullPointerException().isThrownBy(() -> HUBER.withScale(null));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e100, 1e155, 1e162, 1e300, Double.MAX_VALUE})
    void aScaleThatDwarfsTheValuesGivesTheMean(double scale) {
        Interval student = MEAN.estimate(COPPER).interval();
        assertBounds(
                DEFAULT.withEstimator(HUBER.withKnownScale(scale)).estimate(COPPER), student.lower(), student.upper());
    }

    @Test
    void refusesWhatWouldUnderflowOrOverflowByItsCause() {
        assertThatThrownBy(() -> HUBER.withKnownScale(1e-320).estimate(COPPER)).hasMessageContaining("known scale");
        assertThatThrownBy(() -> MEAN.estimate(-1.7e308, 1.7e308)).hasMessageContaining("too large");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e300})
    void followsTheUnitOfMeasure(double unit) {
        double[] scaled = Arrays.stream(MICHELSON).map(x -> x * unit).toArray();
        assertBounds(SERIAL.estimate(scaled), 816.870906433 * unit, 887.438636586 * unit);
        assertBounds(DEFAULT.estimate(scaled), 835.7402835 * unit, 868.569259519 * unit);
    }

    @Test
    void checksOrderAndSkew() {
        OrderCheck check = DEFAULT.checkOrder(Readings.of(MICHELSON)).orElseThrow();
        assertThat(check.serialPValue()).isCloseTo(4.9917e-10, within(1e-14));
        assertThat(check.trendPValue()).isCloseTo(3.1353e-4, within(1e-8));
        assertThat(check.showsDrift() && check.showsDependence() && !check.rises())
                .isTrue();
        assertThat(SERIAL.checkOrder(Readings.of(MICHELSON))).isEmpty();
        assertThat(DEFAULT.checkOrder(Readings.of(MICHELSON, 7))).isEmpty();
        assertThat(DEFAULT.checkOrder(
                        Readings.of(Arrays.stream(MICHELSON).sorted().toArray())))
                .isEmpty();
        assertThat(DEFAULT.estimate(MICHELSON).isSkewed()).isFalse();
        assertThat(DEFAULT.estimate(DirectCorrected.skewed(1, 200, 0)).isSkewed())
                .isTrue();
    }
}
