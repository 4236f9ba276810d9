package org.robustseq.core.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.robustseq.core.location.DirectCorrected.U;
import static org.robustseq.core.sequential.Direct.above;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.robustseq.core.Examples;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.location.DirectCorrected;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.Readings;

class CorrectedPlansTest {
    private static final LocationProcedure DEFAULT = LocationProcedure.withDefaults();
    private static final LocationProcedure SERIAL = DEFAULT.withInterval(IntervalMethod.SERIAL);
    private static final Sizing SIZING = Sizing.withDefaults();
    private static final HalfWidth ONE = HalfWidth.of(1);
    private static final double[] NEWCOMB = Examples.column("newcomb.csv", "time");

    private static LocationProcedure rounded(double step) {
        return step > 0 ? DEFAULT.withResolution(step) : DEFAULT;
    }

    /** From a direct implementation in NumPy. */
    @Test
    void plansNewcombsMeasurements() {
        Plan small = ThreeStagePlanner.of(HalfWidth.of(6), DEFAULT, SIZING.withPilot(5))
                .plan(NEWCOMB);
        assertThat(small.intermediateSize()).hasValue(10);
        assertThat(small.finalSize()).hasValue(14);
        assertThat(small.estimate()).isEqualTo(DEFAULT.estimate(Arrays.copyOf(NEWCOMB, 14)));
        Plan stopped = SequentialPlanner.of(HalfWidth.of(1.5), DEFAULT, SIZING).plan(NEWCOMB);
        assertThat(stopped.finalSize()).hasValue(48);
        assertThat(stopped.outcome().interval().lower()).isCloseTo(25.9585854992, within(1e-9));
    }

    @Property(seed = "9", tries = 60)
    void threeStagesFollowTheFormulas(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 40) int m,
            @ForAll @DoubleRange(min = 0.2, max = 1) double d,
            @ForAll @IntRange(max = 2) int step) {
        double[] x = DirectCorrected.skewed(seed, 5000, step);
        DirectCorrected pilot = new DirectCorrected(x, m, step);
        double strict = DirectCorrected.t(0.9875, pilot.degrees) * pilot.planned(pilot.sigmaTilde) / d;
        int second = Math.max(
                Math.max(m, above(0.5 * Math.pow(U * pilot.planned(pilot.sigmaHat) / d, 2))),
                Math.min(20, above(strict * strict)));
        DirectCorrected middle = new DirectCorrected(x, second, step);
        double size = Math.pow(U * middle.planned(middle.sigmaHat) / d, 2);
        int last = Math.max(second, above(size + (5 + U * U) * middle.varianceTerm * Math.max(1, size / second)));

        Plan plan = ThreeStagePlanner.of(HalfWidth.of(d), rounded(step), SIZING.withPilot(m))
                .plan(x);
        double halfWidth = Math.hypot(d, U * new DirectCorrected(x, last, step).bias);
        assertThat(plan.intermediateSize()).hasValue(second);
        assertThat(plan.finalSize()).hasValue(last);
        assertThat(plan.outcome().interval().halfWidth()).isCloseTo(halfWidth, within(1e-9));
        assertThat(plan.isLimitedByResolution()).isEqualTo(halfWidth > 1.1 * d);
    }

    @Property(seed = "9", tries = 20)
    void theStoppingRuleFollowsItsFormula(@ForAll long seed, @ForAll @IntRange(max = 2) int quarters) {
        double step = quarters / 4.0;
        double[] x = DirectCorrected.skewed(seed, 1000, step);
        Plan plan = SequentialPlanner.of(HalfWidth.of(0.2), rounded(step), SIZING.withPilot(3))
                .plan(x);
        for (Stage stage : plan.stages()) {
            DirectCorrected direct = new DirectCorrected(x, stage.size(), step);
            double sigma = direct.planned(direct.sigmaTilde);
            assertThat(stage.assessment().spread()).isCloseTo(sigma, within(1e-8));
            assertThat(stage.size() >= Math.pow(DirectCorrected.t(0.975, direct.degrees) * sigma / 0.2, 2) + 4)
                    .isEqualTo(stage.size() == plan.finalSize().orElseThrow());
        }
    }

    @Property(seed = "9", tries = 20)
    void theSerialPlanFollowsItsFormula(@ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 0.5) double d) {
        double[] x = DirectCorrected.skewed(seed, 20_000, 0);
        DirectCorrected pilot = new DirectCorrected(x, 20, 0);
        int second = Math.max(50, above(0.5 * Math.pow(U * Math.max(pilot.longRunSigma(), pilot.sigmaTilde) / d, 2)));
        int last = above(second * Math.pow(new DirectCorrected(x, second, 0).serialHalfWidth() / d, 2));
        Plan plan = ThreeStagePlanner.of(HalfWidth.of(d), SERIAL, SIZING).plan(x);
        assertThat(plan.intermediateSize()).hasValue(second);
        assertThat(plan.finalSize()).hasValue(Math.max(second, last));
    }

    @Test
    void aPlanOnLogarithmsIsThatOfTheLogarithms() {
        double[] x = DirectCorrected.skewed(3, 2000, 0);
        double[] logarithms = Arrays.stream(x).map(StrictMath::log).toArray();
        List<BiFunction<HalfWidth, LocationProcedure, Planner>> planners = List.of(
                (d, procedure) -> ThreeStagePlanner.of(d, procedure, SIZING),
                (d, procedure) -> ThreeStagePlanner.of(d, procedure, SIZING)
                        .withMethod(ThreeStageMethod.STUDENTIZED)
                        .withResamples(99),
                (d, procedure) -> TwoStagePlanner.of(d, procedure, SIZING).withSpread(Spread.MEAN_DEVIATION),
                (d, procedure) -> SequentialPlanner.of(d, procedure, SIZING),
                (d, procedure) -> SequentialPlanner.of(d, procedure, SIZING).withRule(StoppingRule.CHOW_ROBBINS),
                (d, procedure) -> SequentialPlanner.of(d, procedure, SIZING).withRule(StoppingRule.SCORE_INVERSION));
        for (BiFunction<HalfWidth, LocationProcedure, Planner> planner : planners) {
            Plan plan = planner.apply(HalfWidth.percent(5), DEFAULT.withLogarithms(true))
                    .plan(x);
            Plan expected = planner.apply(HalfWidth.of(Math.log(1.05)), DEFAULT).plan(logarithms);
            assertThat(plan.finalSize()).isPresent().isEqualTo(expected.finalSize());
            assertThat(Math.log(plan.outcome().interval().upper()))
                    .isCloseTo(expected.outcome().interval().upper(), within(1e-12));
        }
    }

    @Test
    void aResolutionOnLogarithmsIsThatOfEachStage() {
        double[] x = DirectCorrected.skewed(3, 500, 1);
        LocationProcedure procedure = DEFAULT.withResolution(1).withLogarithms(true);
        for (Stage stage : SequentialPlanner.of(HalfWidth.percent(8), procedure, SIZING.withPilot(2))
                .plan(x)
                .stages()) {
            assertThat(stage.assessment().estimate())
                    .isCloseTo(
                            procedure.estimate(Arrays.copyOf(x, stage.size())).estimate(), within(1e-12));
        }
    }

    @Test
    void saysWhetherReadingsBeyondALimitMatter() {
        assertThat(planWithLimits(1).limitEffect()).isEqualTo(LimitEffect.HARMLESS); // -44
        assertThat(planWithLimits(0).limitEffect()).isEqualTo(LimitEffect.MATTERS); // 28
        assertThat(planWithLimits(65).limitEffect()).isEqualTo(LimitEffect.NONE);
        Plan half = planWithLimits(IntStream.range(0, 33).toArray());
        assertThat(half.status()).isEqualTo(PlanStatus.UNDETERMINED);
        assertThat(half.outcome().estimate()).isNaN();
    }

    private static Plan planWithLimits(int... indices) {
        BitSet below = new BitSet();
        Arrays.stream(indices).forEach(below::set);
        return ThreeStagePlanner.of(HalfWidth.of(1.5), DEFAULT, SIZING)
                .plan(Readings.of(NEWCOMB).withLimits(below, new BitSet()), Seed.DEFAULT, Execution.oneThread());
    }

    @Test
    void refusesPairsWithoutARuleByBothNames() {
        assertThatThrownBy(() -> ThreeStagePlanner.of(ONE, rounded(1), SIZING).withMethod(ThreeStageMethod.NORMAL))
                .hasMessageContainingAll("resolution", "normal", "corrected");
        assertThatThrownBy(() -> ThreeStagePlanner.of(ONE, SERIAL, SIZING).withCriticalPoint(2))
                .hasMessageContainingAll("serial", "given");
        assertThatThrownBy(() -> SequentialPlanner.of(ONE, rounded(1), SIZING).withRule(StoppingRule.CHOW_ROBBINS))
                .hasMessageContainingAll("resolution", "chow-robbins");
        assertThatThrownBy(() -> SequentialPlanner.of(ONE, SERIAL, SIZING))
                .hasMessageContainingAll("serial", "three-stage");
        assertThatThrownBy(() -> TwoStagePlanner.of(ONE, rounded(1), SIZING))
                .hasMessageContainingAll("resolution", "two-stage");
        assertThatThrownBy(() -> TwoStagePlanner.of(ONE, DEFAULT.withLogarithms(true), SIZING))
                .hasMessageContainingAll("logarithms", "percent");
        assertThatThrownBy(() -> ThreeStagePlanner.of(ONE)
                        .plan(Readings.of(NEWCOMB).withBatches(new int[66]), Seed.DEFAULT, Execution.oneThread()))
                .hasMessageContainingAll("batch", "plan");
    }
}
