package org.robustseq.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.robustseq.core.regression.Regressions.column;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustseq.core.Execution;

class RegressionChecksTest {
    private static final Execution ONE = Execution.oneThread();
    private static final WilcoxonRegression RANKS =
            WilcoxonRegression.withDefaults().withoutRankIntervals();
    private static final PPointRegression GROUPS = PPointRegression.withDefaults();

    /** R: r = resid(lm(calls ~ year, MASS::phones)); cor.test(round(abs(r - median(r)), 9), year, method = "s", exact = FALSE). */
    @Test
    void findsASpreadThatFollowsAPredictor() {
        RegressionData calls = Regressions.example("belgian-calls.csv", "calls", "year");
        LinearFit fit = RegressionPlanner.of(1).fit(calls, ONE);
        SpreadTrend trend = SpreadTrend.find(fit, calls, fit.residuals(calls)).orElseThrow();
        assertThat(trend.correlation()).isCloseTo(0.7342323444, within(1e-7));
        assertThat(trend.pValue()).isCloseTo(4.4186527e-05, withinPercentage(1e-3));
    }

    /** Every sixth of these rows is the same standard. */
    @Test
    void seesAllStandardsOfALargeTable() {
        Random random = new Random(1);
        double[] x = column(30_000, i -> 1 + i % 6);
        RegressionData data = RegressionData.of(column(30_000, i -> x[i] * random.nextGaussian()), x);
        assertThat(GROUPS.check(Regressions.inBlocks(data, 7000), GROUPS.fit(data), ONE)
                        .spreadTrend())
                .isPresent();
    }

    @Test
    void findsTheRowThatBendsAnExactLine() {
        RegressionData data =
                RegressionData.of(column(41, i -> i < 40 ? 2 * (i + 1) : 80), column(41, i -> i < 40 ? i + 1 : 400));
        PPointFit fit = GROUPS.fit(data);
        assertThat(fit.slopes().get(0).estimate()).isCloseTo(0.8, within(0.05));
        FarRows far = GROUPS.check(data, fit, ONE).farRows().orElseThrow();
        assertThat(far.slopeOfOthers()).isEqualTo(2);
        assertThat(IntStream.range(0, 41).filter(row -> far.includes(data, row)))
                .containsExactly(40);
    }

    @Test
    void findsOneFarRowAmongManyButNotOneOnTheLine() {
        RegressionData data = Regressions.random(2, 20_000, 2);
        data.predictor(1)[777] += 1e6;
        assertThat(RANKS.check(data, RANKS.fit(data), ONE).farRows())
                .map(FarRows::predictor)
                .hasValue(1);
        data.target()[777] += 1e6;
        assertThat(RANKS.check(data, RANKS.fit(data), ONE).farRows()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 3e15, 1e15, 0", "1, 3e18, 6e18, 0", "1e-5, 3e9, 4e14, 0", "1, 1000000005, 9.9e37, 1"})
    void aHugeTargetDoesNotMakeAFitExact(double step, double farX, double farY, double ownLevel) {
        RegressionData data = RegressionData.of(
                column(10, i -> i == 5 ? farY : 2 * i + i * i % 3 * 0.1),
                column(10, i -> i == 5 ? farX : 1e9 + step * i),
                column(10, i -> i == 5 ? ownLevel : 0));
        assertThatThrownBy(() -> GROUPS.fit(data)).hasMessageContainingAll(Double.toString(farY), "MM Regression");
    }

    @Test
    void anExactLineWithAHugeRowStaysExact() {
        double[] x = column(20, i -> i == 5 ? 1e17 : 0.1 * i);
        assertThat(GROUPS.fit(RegressionData.of(column(20, i -> 3 * x[i]), x)).isExact())
                .isTrue();
    }

    @Property(seed = "3", tries = 10)
    void tellsDuplicatedRowsFromRounding(@ForAll long seed) {
        RegressionData once = Regressions.random(seed, 6, 1);
        RegressionData thrice =
                once.select(IntStream.range(0, 24).map(i -> i % 6).toArray());
        assertThat(RANKS.fit(thrice).looksDuplicated()).isTrue();
        Random random = new Random(seed);
        WilcoxonFit rounded =
                RANKS.fit(RegressionData.of(column(60, i -> Math.rint(random.nextGaussian())), column(60, i -> i % 2)));
        assertThat(rounded.looksRounded()).isTrue();
        assertThat(rounded.looksDuplicated()).isFalse();
    }

    @Test
    void refusesNullAtOnce() {
        assertThatThrownBy(() -> RANKS.withDirection(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> RANKS.withSeed(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> GROUPS.withDivision(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> RegressionPlanner.of(1).withMethod(null)).isInstanceOf(NullPointerException.class);
    }
}
