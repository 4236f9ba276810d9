package org.robustseq.core.sequential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.robustseq.core.Confidence;
import org.robustseq.core.Examples;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;

class HodgesLehmannPlanTest {
    private static final LocationEstimator RANKS =
            LocationEstimator.withDefaults().withEstimator(Estimator.HODGES_LEHMANN);
    private static final ThreeStagePlanner PLANNER =
            ThreeStagePlanner.of(HalfWidth.of(1.5)).withEstimator(RANKS);

    /** From a direct implementation in NumPy. */
    @Test
    void plansNewcombsPassageTimes() {
        Plan plan = PLANNER.plan(Examples.column("newcomb.csv", "time"));
        assertThat(plan.intermediateSize()).hasValue(23);
        assertThat(plan.finalSize()).hasValue(64);
        assertThat(plan.outcome().estimate()).isEqualTo(27.5);
    }

    @Property(seed = "42", tries = 20)
    void aTiedPilotGrowsToTheFirstSizeWithASpread(@ForAll long seed) {
        Random random = new Random(seed);
        int run = 20 + random.nextInt(60);
        double[] values = IntStream.range(0, 400)
                .mapToDouble(i -> i < run ? 5 : 5 + random.nextInt(4))
                .toArray();
        int first = IntStream.range(20, values.length)
                .filter(n -> RANKS.estimate(values, n, Execution.oneThread())
                        .degeneracy()
                        .isEmpty())
                .findFirst()
                .orElseThrow();
        assertThat(PLANNER.plan(values).pilotSize()).isEqualTo(first);
    }

    /** Each row checks for a cancel once, and each fit several times more. */
    @Test
    void aConstantColumnIsNotFittedAgainForEveryRow() {
        int size = 50_000;
        AtomicInteger checks = new AtomicInteger();
        Plan plan = PLANNER.plan(
                Observations.of(new double[size]),
                Seed.DEFAULT,
                Execution.oneThread().withCancellation(() -> checks.incrementAndGet() > size + 1000));
        assertThat(plan.status()).isEqualTo(PlanStatus.UNDETERMINED);
    }

    @Test
    void refusesAPilotUnderSixAndTheMethodsThatResample() {
        assertThatThrownBy(() -> ThreeStagePlanner.of(
                                HalfWidth.of(1),
                                Confidence.DEFAULT,
                                Sizing.withDefaults().withPilot(5))
                        .withEstimator(RANKS))
                .hasMessageContainingAll("at least 6", "hodges-lehmann");
        assertThatThrownBy(() -> PLANNER.withMethod(ThreeStageMethod.STUDENTIZED))
                .hasMessageContainingAll("hodges-lehmann", "studentized");
    }
}
