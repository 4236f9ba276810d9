package org.robustseq.core.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustseq.core.Execution;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.comparison.Comparison;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.Readings;

class ComparisonPlannerTest {
    private static final LocationProcedure HUBER = LocationProcedure.withDefaults();
    private static final double[] QUIET = series(1, 1);
    private static final double[] NOISY = series(2, 3);

    /** Values around 100, of which every eleventh is far out, that another language can make too. */
    private static double[] series(int phase, double spread) {
        return IntStream.rangeClosed(1, 600)
                .mapToDouble(i -> 100 + spread * Math.sin(phase * i * i) * (i % 11 == 0 ? 6 : 1))
                .toArray();
    }

    private static ComparisonPlanner planner(double halfWidth, Sizing sizing) {
        return ComparisonPlanner.of(HalfWidth.of(halfWidth), HUBER, sizing);
    }

    private static ComparisonPlan plan(double halfWidth, int quiet, int noisy) {
        return ComparisonPlanner.of(HalfWidth.of(halfWidth))
                .plan(Arrays.copyOf(QUIET, quiet), Arrays.copyOf(NOISY, noisy));
    }

    /** From a direct implementation in NumPy: a large plan, one whose quiet group has too many, and a small pilot. */
    @ParameterizedTest
    @CsvSource({
        "0.4,20,43,81,67,209,0.222134561227",
        "1,20,20,20,21,24,0.473096496858",
        "2.5,4,5,20,5,20,-0.214854059576"
    })
    void agreesWithADirectImplementation(
            double halfWidth, int pilot, long quiet1, long noisy1, long quiet2, long noisy2, double difference) {
        ComparisonPlan plan =
                planner(halfWidth, Sizing.withDefaults().withPilot(pilot)).plan(QUIET, NOISY);

        assertThat(plan.difference().status()).isEqualTo(PlanStatus.DONE);
        assertThat(plan.reference().intermediateSize()).hasValue(quiet1);
        assertThat(plan.group().intermediateSize()).hasValue(noisy1);
        assertThat(plan.reference().finalSize()).hasValue(quiet2);
        assertThat(plan.group().finalSize()).hasValue(noisy2);
        assertThat(plan.difference().outcome().interval().upper()).isCloseTo(difference + halfWidth, within(1e-9));
    }

    @Test
    void aGroupWaitsUntilTheOtherHasCompletedTheSameStage() {
        assertThat(plan(0.4, 0, 0).reference().collect()).isEqualTo(20);
        ComparisonPlan plan = plan(0.4, 600, 12);

        assertThat(plan.difference().status()).isEqualTo(PlanStatus.COLLECT);
        assertThat(plan.group().collect()).isEqualTo(8);
        assertThat(plan.reference().status()).isEqualTo(PlanStatus.COLLECT);
        assertThat(plan.reference().collect()).isZero();
        assertThat(plan.reference().intermediateSize()).isEmpty();
        assertThat(plan.difference().outcome().interval())
                .isEqualTo(Comparison.withDefaults()
                        .compare(QUIET, Arrays.copyOf(NOISY, 12))
                        .get(0)
                        .difference()
                        .interval());
    }

    @Property(seed = "41", tries = 25)
    void collectingInAnyPiecesAndEitherRoleEndsAtTheSameSizes(@ForAll long seed) {
        Random random = new Random(seed);
        double halfWidth = 0.4 + random.nextDouble();
        ComparisonPlan swapped = ComparisonPlanner.of(HalfWidth.of(halfWidth)).plan(NOISY, QUIET);
        int quiet = 0;
        int noisy = 0;
        for (ComparisonPlan plan = plan(halfWidth, 0, 0);
                plan.difference().status() != PlanStatus.DONE;
                plan = plan(halfWidth, quiet, noisy)) {
            assertThat(plan.reference().collect() + plan.group().collect()).isPositive();
            quiet += random.nextInt((int) plan.reference().collect() + 1);
            noisy += random.nextInt((int) plan.group().collect() + 1);
        }
        assertThat(swapped.group().finalSize()).hasValue(quiet);
        assertThat(swapped.reference().finalSize()).hasValue(noisy);
    }

    @Test
    void theBudgetCapsEachGroupAndThePlanEndsWithTheWidthReached() {
        ComparisonPlan plan =
                planner(0.4, Sizing.withDefaults().withBudget(100)).plan(QUIET, NOISY);

        assertThat(plan.difference().status()).isEqualTo(PlanStatus.BUDGET);
        assertThat(plan.group().used()).isEqualTo(100);
        assertThat(plan.reference().status().isFinished()).isTrue();
        assertThat(plan.difference().outcome().reached()).isGreaterThan(0.4);
    }

    @Test
    void aGroupWithoutSpreadHoldsThePlanUpUntilTheBudgetEndsIt() {
        double[] constant = new double[30];
        ComparisonPlan open = planner(1, Sizing.withDefaults()).plan(QUIET, constant);
        ComparisonPlan ended = planner(1, Sizing.withDefaults().withBudget(30)).plan(QUIET, constant);

        assertThat(open.difference().status()).isEqualTo(PlanStatus.UNDETERMINED);
        assertThat(open.group().collect()).isEqualTo(20);
        assertThat(open.difference().outcome().interval().isMissing()).isTrue();
        assertThat(ended.reference().status()).isEqualTo(PlanStatus.BUDGET);
        assertThat(ended.reference().used()).isLessThanOrEqualTo(30);
    }

    @Test
    void aPercentIsOfTheReferenceAndUnderLogarithmsARatio() {
        double[] doubled = Arrays.stream(NOISY).map(x -> 2 * x).toArray();
        ComparisonPlan plain = ComparisonPlanner.of(HalfWidth.percent(1)).plan(QUIET, doubled);
        ComparisonPlan ratio = ComparisonPlanner.of(
                        HalfWidth.percent(1), HUBER.withLogarithms(true), Sizing.withDefaults())
                .plan(QUIET, doubled);

        assertThat(plain.difference().outcome().reached())
                .isCloseTo(plain.reference().outcome().estimate() / 100, within(1e-12));
        assertThat(ratio.difference().outcome().estimate()).isCloseTo(2, within(0.02));
        assertThat(ratio.difference().outcome().interval().upper()
                        / ratio.difference().outcome().estimate())
                .isCloseTo(1.01, within(1e-12));
    }

    @Test
    void theRoundingErrorOfBothGroupsWidensThePromise() {
        double[] constant = new double[200];
        ComparisonPlan plan = ComparisonPlanner.of(HalfWidth.of(0.5), HUBER.withResolution(1), Sizing.withDefaults())
                .plan(constant, constant);

        assertThat(plan.difference().outcome().reached())
                .isCloseTo(Math.sqrt(0.25 + 1.959963984540 * 1.959963984540 / 6), within(1e-9));
        assertThat(plan.difference().isLimitedByResolution()).isTrue();
    }

    @Test
    void saysWhetherReadingsBeyondALimitMatter() {
        ComparisonPlanner planner = ComparisonPlanner.of(HalfWidth.of(1));
        BitSet first = BitSet.valueOf(new long[] {1});
        double[] farOut = NOISY.clone();
        farOut[0] = 10;

        assertThat(planner.plan(
                                Readings.of(QUIET),
                                Readings.of(farOut).withLimits(first, new BitSet()),
                                Execution.oneThread())
                        .difference()
                        .limitEffect())
                .isEqualTo(LimitEffect.HARMLESS);
        assertThat(planner.plan(
                                Readings.of(QUIET),
                                Readings.of(NOISY).withLimits(first, new BitSet()),
                                Execution.oneThread())
                        .difference()
                        .limitEffect())
                .isEqualTo(LimitEffect.MATTERS);
    }

    @Test
    void refusesWhatHasNoRuleAndSizesPastTheLimit() {
        assertThatThrownBy(() -> ComparisonPlanner.of(
                        HalfWidth.of(1), HUBER.withInterval(IntervalMethod.SERIAL), Sizing.withDefaults()))
                .hasMessageContaining("serial");
        assertThatThrownBy(() -> plan(1e-9, 20, 20)).isInstanceOf(LimitExceededException.class);
    }
}
