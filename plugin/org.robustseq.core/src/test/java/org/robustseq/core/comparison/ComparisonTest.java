package org.robustseq.core.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.robustseq.core.Confidence;
import org.robustseq.core.Examples;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.Readings;

class ComparisonTest {
    private static final Execution ONE = Execution.oneThread();
    private static final LocationProcedure HUBER = LocationProcedure.withDefaults();
    private static final LocationProcedure MEAN = by(Estimator.MEAN);
    private static final double[] SPEEDS = Examples.column("michelson.csv", "Speed");

    private static LocationProcedure by(Estimator estimator) {
        return HUBER.withEstimator(LocationEstimator.withDefaults().withEstimator(estimator));
    }

    private static double[] run(int number) {
        return Arrays.copyOfRange(SPEEDS, 20 * (number - 1), 20 * number);
    }

    private static List<Decision> againstTheLastRun(Comparison comparison) {
        return comparison.compare(run(5), run(1), run(2), run(3), run(4));
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
    }

    private static void assertClose(Interval actual, double lower, double upper) {
        assertClose(actual.lower(), lower);
        assertClose(actual.upper(), upper);
    }

    /** R: t.test(g[[i]], g[[5]]) and p.adjust; the interval for the margin has conf.level = 0.9. */
    @Test
    void withTheMeanItIsWelchsTestAndHolmsAdjustment() {
        List<Decision> decisions = againstTheLastRun(Comparison.of(MEAN).withMargin(50));
        Difference first = decisions.get(0).difference();
        assertClose(first.interval(), 23.44296133294, 131.5570386671);
        assertClose(first.standardError(), 26.40947796371);
        assertClose(first.degreesOfFreedom(), 28.47141292324);
        assertClose(first.pValue(), 6.537756688652e-3);
        assertClose(decisions.get(0).adjustedPValue(), 0.02615102675461);
        assertClose(decisions.get(1).adjustedPValue(), 0.56446749793997);
        assertThat(decisions.get(3).adjustedPValue()).isEqualTo(1);
        assertClose(decisions.get(2).marginInterval(), -22.77297876939, 49.77297876939);
        assertThat(decisions.get(2).verdict()).isEqualTo(Verdict.EQUIVALENT);
    }

    /** R: t.test(g[[1]], g[[5]], paired = TRUE), and exp of the intervals for the logarithms. */
    @Test
    void withTheMeanPairsAndRatiosAreThoseOfTheTTest() {
        Pairs pairs = Pairs.of(run(5), run(1));
        Difference paired = Comparison.of(MEAN).difference(pairs, ONE);
        assertClose(paired.interval(), 26.1220874611812, 128.8779125388187);
        assertClose(paired.pValue(), 0.0051885514707);
        Comparison ratios = Comparison.of(MEAN.withLogarithms(true));
        assertClose(ratios.compare(run(5), run(1)).get(0).difference().interval(), 1.020761558583, 1.159305573111);
        assertClose(ratios.difference(pairs, ONE).interval(), 1.024958051811, 1.154559019846);
        assertClose(ratios.withMargin(25).margin(), 0.8, 1.25);
    }

    /** From a direct implementation in NumPy. */
    @Test
    void comparesHubersEstimatesAndJudgesThemByTheMargin() {
        assertClose(
                againstTheLastRun(Comparison.withDefaults()).get(0).difference().interval(),
                26.6223683194,
                155.019081764);
        assertThat(againstTheLastRun(Comparison.withDefaults().withMargin(20)))
                .map(Decision::verdict)
                .containsExactly(Verdict.DIFFERENT, Verdict.UNDECIDED, Verdict.UNDECIDED, Verdict.UNDECIDED);
        assertThat(againstTheLastRun(Comparison.withDefaults().withMargin(62)))
                .map(Decision::verdict)
                .containsExactly(Verdict.UNDECIDED, Verdict.UNDECIDED, Verdict.EQUIVALENT, Verdict.EQUIVALENT);
    }

    @Test
    void aGroupWithoutAStandardErrorIsUndecidedAndNotCounted() {
        List<Decision> decisions =
                Comparison.withDefaults().compare(run(5), new double[] {5000}, run(1), new double[0]);
        assertThat(decisions)
                .map(Decision::verdict)
                .containsExactly(Verdict.UNDECIDED, Verdict.DIFFERENT, Verdict.UNDECIDED);
        assertThat(decisions.get(0).adjustedPValue()).isNaN();
        assertThat(decisions.get(0).difference().interval().isMissing()).isTrue();
        assertThat(decisions.get(1).adjustedPValue())
                .isEqualTo(decisions.get(1).difference().pValue());
    }

    /** From a direct implementation in NumPy. Student's p-value alone would be 0.012. */
    @Test
    void theErrorOfRoundingWidensTheIntervalAndRaisesThePValue() {
        Decision decision = Comparison.of(HUBER.withResolution(1))
                .compare(new double[] {10, 10, 10, 11, 10}, new double[] {11, 11, 11, 11, 11, 11})
                .get(0);
        assertClose(decision.difference().interval(), -0.012734756402185243, 1.6127347564021868);
        assertThat(decision.verdict()).isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void equalPairsOfAlikeItemsKeepTheRoundingErrorOfBothSides() {
        double[] tens = {10, 10, 10, 10, Double.NaN};
        Difference difference = Comparison.of(HUBER.withResolution(1)).difference(Pairs.of(tens, tens), ONE);
        // t(3) = 3.182446305284; each side has f = b = 1/√12.
        assertClose(
                difference.interval().upper(),
                Math.hypot(3.182446305284 / 2, 1.959963984540 * Math.sqrt(2)) / Math.sqrt(12));
    }

    @Test
    void theLastDigitsOfEqualDifferencesAreNoSpread() {
        Pairs pairs = Pairs.of(
                new double[] {0.2, 10.2, 100.2, 900.2, 7000.2}, new double[] {0.3, 10.3, 100.3, 900.3, 7000.3});
        Difference difference = Comparison.withDefaults().difference(pairs, ONE);
        assertThat(difference.estimate()).isEqualTo(0.1);
        assertThat(difference.interval().isMissing()).isTrue();
    }

    @Property(seed = "31", tries = 60)
    void theIntervalAtTheLevelOfThePValueEndsAtZero(@ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int size) {
        Random random = new Random(seed);
        double[] reference = random.doubles(size).map(x -> Math.rint(1.5 * x)).toArray();
        double[] group = random.doubles(5).map(x -> Math.rint(3 * x)).toArray();
        LocationProcedure rounded = HUBER.withResolution(1);
        Difference found =
                Comparison.of(rounded).compare(reference, group).get(0).difference();
        Difference back =
                Comparison.of(rounded).compare(group, reference).get(0).difference();

        assertThat(back.pValue()).isEqualTo(found.pValue());
        if (found.pValue() < 0.99) {
            Comparison atP = Comparison.of(rounded.withConfidence(Confidence.percent(100 * (1 - found.pValue()))));
            Interval touching =
                    atP.compare(reference, group).get(0).difference().interval();
            assertThat(touching.halfWidth()).isCloseTo(Math.abs(found.estimate()), withinPercentage(1e-5));
        }
    }

    @Test
    void aVerdictMustHoldWhereverReadingsBeyondALimitLie() {
        double[] reference =
                IntStream.range(0, 10).mapToDouble(i -> 14 + i / 10.0).toArray();
        double[] group = {15, 15, 15, 15, 16, 17, 18, 19, 20, 21};
        Readings limited = Readings.of(group).withLimits(BitSet.valueOf(new long[] {0b1111}), new BitSet());
        Comparison comparison = Comparison.withDefaults();
        Difference difference = comparison.difference(HUBER.estimate(reference), HUBER.estimate(limited, ONE));
        Decision atLimits = comparison.compare(reference, group).get(0);

        assertThat(atLimits.verdict()).isEqualTo(Verdict.DIFFERENT);
        assertThat(difference.interval()).isEqualTo(atLimits.difference().interval());
        assertThat(difference.dependsOnLimits()).isTrue();
        assertThat(comparison.decide(List.of(difference), ONE).get(0).verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(comparison.withMargin(4.5).compare(reference, group).get(0).verdict())
                .isEqualTo(Verdict.EQUIVALENT);
        assertThat(comparison
                        .withMargin(4.5)
                        .decide(List.of(difference), ONE)
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void refusesWhatHasNoRuleByName() {
        assertThatThrownBy(() -> Comparison.of(by(Estimator.HODGES_LEHMANN))).hasMessageContaining("hodges-lehmann");
        assertThatThrownBy(() -> Comparison.of(HUBER.withInterval(IntervalMethod.ASYMPTOTIC)))
                .hasMessageContaining("asymptotic");
        assertThatThrownBy(() -> Comparison.withDefaults().withMargin(0)).hasMessageContaining("margin must be");
        assertThatThrownBy(() -> Comparison.of(HUBER.withConfidence(Confidence.percent(50)))
                        .withMargin(1))
                .hasMessageContaining("at least 51");
    }
}
