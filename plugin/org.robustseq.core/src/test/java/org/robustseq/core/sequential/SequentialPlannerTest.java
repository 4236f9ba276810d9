package org.robustseq.core.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.robustseq.core.Confidence;
import org.robustseq.core.Examples;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.SortedArray;
import org.robustseq.core.location.LocationEstimator;

class SequentialPlannerTest {
    private static final double[] MICHELSON = Examples.column("michelson.csv", "Speed");

    private static SequentialPlanner planner(double halfWidth, StoppingRule rule) {
        return SequentialPlanner.of(HalfWidth.of(halfWidth)).withRule(rule);
    }

    /** From a direct implementation in NumPy. */
    @Test
    void stopsOnMichelsonsMeasurements() {
        Plan mean = planner(20, StoppingRule.CHOW_ROBBINS).plan(MICHELSON);
        assertThat(mean.finalSize()).hasValue(72);
        assertThat(mean.outcome().interval().upper()).isCloseTo(860.277777778 + 20, within(1e-8));

        Plan score = planner(20, StoppingRule.SCORE_INVERSION).plan(MICHELSON);
        assertThat(score.finalSize()).hasValue(73);
        assertThat(score.outcome().interval().lower()).isCloseTo(842.850841576, within(1e-8));
        assertThat(score.outcome().interval().upper()).isCloseTo(881.477971805, within(1e-8));
        assertThat(score.stages())
                .map(Stage::size)
                .isEqualTo(IntStream.rangeClosed(20, 73).boxed().toList());
    }

    @Property(seed = "2", tries = 30)
    void scoreInversionStopsAtTheFirstShortInterval(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.2, max = 0.6) double d) {
        double[] x = Direct.contaminated(seed, 1000);
        Plan plan = planner(d, StoppingRule.SCORE_INVERSION).plan(x);
        for (Stage stage : plan.stages()) {
            Direct direct = new Direct(x, stage.size());
            double lower = direct.scoreBound(-1);
            double upper = direct.scoreBound(1);
            assertThat(stage.assessment().interval().lower()).isCloseTo(lower, within(1e-10));
            assertThat(stage.assessment().interval().upper()).isCloseTo(upper, within(1e-10));
            assertThat(upper - lower <= 2 * d)
                    .isEqualTo(stage.size() == plan.finalSize().orElseThrow());
        }
    }

    @Property(seed = "2", tries = 30)
    void chowRobbinsStopsAtTheFirstLargeSize(@ForAll long seed, @ForAll @DoubleRange(min = 0.4, max = 2) double d) {
        double[] x = Direct.contaminated(seed, 2000);
        int size = IntStream.range(20, x.length)
                .filter(n -> n >= Math.pow(Direct.U * Direct.sd(x, n) / d, 2))
                .findFirst()
                .orElseThrow();
        Plan plan = planner(d, StoppingRule.CHOW_ROBBINS).plan(x);
        assertThat(plan.finalSize()).hasValue(size);
        assertThat(plan.outcome().spread()).isCloseTo(Direct.sd(x, size), within(1e-12));
    }

    @Test
    void theBootstrapRuleStopsWhereTheResamplesReachTheLevel() {
        Plan plan = planner(20, StoppingRule.BOOTSTRAP).plan(MICHELSON);
        int size = (int) plan.finalSize().orElseThrow();
        assertThat(shareWithin(20, size)).isGreaterThan(0.94);
        assertThat(shareWithin(20, size - 1)).isLessThan(0.96);
        assertThat(shareWithin(20, size - 15)).isLessThan(0.94);
        assertThat(plan.outcome().interval().lower())
                .isCloseTo(new Direct(MICHELSON, size).location - 20, within(1e-9));
    }

    private static double shareWithin(double d, int n) {
        Random random = new Random(1);
        double location = new Direct(MICHELSON, n).location;
        return IntStream.range(0, 4000)
                        .mapToObj(b -> random.ints(n, 0, n)
                                .mapToDouble(i -> MICHELSON[i])
                                .toArray())
                        .filter(resample -> Math.abs(new Direct(resample, n).location - location) < d)
                        .count()
                / 4000.0;
    }

    @Property(seed = "9", tries = 60)
    void drawingOnlyUntilTheAnswerIsSettledChangesNoAnswer(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.3, max = 0.7) double d) {
        double[] sorted = Arrays.stream(Direct.contaminated(seed, 30)).sorted().toArray();
        BootstrapStop stop = new BootstrapStop(
                Solvers.of(LocationEstimator.withDefaults()), new SortedArray(sorted, 30), d, new Seed(seed));
        assertThat(stop.passes(1999, Confidence.DEFAULT, Execution.oneThread()))
                .isEqualTo(1999 - stop.misses(0, 1999, Execution.oneThread()) >= 1900);
    }

    @ParameterizedTest
    @EnumSource
    void asksForOneMoreAndSaysWhereItExpectsToEnd(StoppingRule rule) {
        double[] x = Direct.contaminated(4, 50);
        double sigma = rule == StoppingRule.CHOW_ROBBINS ? Direct.sd(x, 50) : new Direct(x, 50).sigma;
        Plan plan = planner(0.1, rule).plan(x);
        assertThat(plan.status()).isEqualTo(PlanStatus.COLLECT);
        assertThat(plan.collect()).isEqualTo(1);
        assertThat(plan.finalSize()).isEmpty();
        assertThat(plan.expectedSize()).hasValue(Direct.above(Math.pow(Direct.U * sigma / 0.1, 2)));
    }

    @ParameterizedTest
    @EnumSource
    void doesNotStopWhileThereIsNoSpread(StoppingRule rule) {
        double[] x = DoubleStream.concat(Arrays.stream(new double[25]), Arrays.stream(Direct.contaminated(1, 100)))
                .toArray();
        assertThat(planner(100, rule).plan(x).finalSize()).hasValue(rule == StoppingRule.CHOW_ROBBINS ? 26 : 50);
    }
}
