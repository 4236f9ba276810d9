package org.robustseq.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.robustseq.core.regression.Regressions.column;
import static org.robustseq.core.regression.Regressions.withTarget;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.sequential.Obstacle;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.sequential.Sizing;

class RegressionPlannerTest {
    private static final RegressionData HILLS = Regressions.example("hill-races.csv", "time", "dist", "climb");

    /** R: qchisq(0.95, 3) and sigma(lm(time ~ dist + climb, MASS::hills[1:20, ])). */
    @Test
    void plansTheHillRaces() {
        Plan plan = RegressionPlanner.of(9).plan(HILLS);
        assertThat(plan.status()).isEqualTo(PlanStatus.COLLECT);
        assertThat(plan.intermediateSize()).hasValue(20);
        assertThat(plan.finalSize()).hasValue(45);
        assertThat(plan.collect()).isEqualTo(10);
        assertThat(plan.stages().get(0).assessment().criticalPoint()).isCloseTo(7.814727903, within(1e-8));
        assertThat(plan.stages().get(0).assessment().spread()).isCloseTo(18.8048247797, within(1e-8));
    }

    /** R: f = lm(time ~ dist + climb, MASS::hills); coef(summary(f)); confint(f); sqrt(3 * qf(0.95, 3, 32)). */
    @Test
    void aBudgetEndsWithLeastSquaresAndScheffesBounds() {
        RegressionPlanner planner = RegressionPlanner.of(
                1, Confidence.DEFAULT, Sizing.withDefaults().withBudget(35));
        Plan plan = planner.plan(HILLS);
        LinearFit fit = planner.fit(HILLS, Execution.oneThread());
        assertThat(plan.status()).isEqualTo(PlanStatus.BUDGET);
        assertThat(fit.slopes().get(0).estimate()).isCloseTo(6.21795570645, within(1e-8));
        assertThat(fit.intercept().interval().lower()).isCloseTo(-17.7564221011, within(1e-8));
        assertThat(planner.regionBounds(plan, fit).get(0).halfWidth())
                .isCloseTo(0.601147884199 * 2.95014554751, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource(names = {"STANDARDIZED", "STUDENTIZED"})
    void theBootstrapAgreesWithRefittingEachResample(RegressionPlanMethod method) {
        RegressionData pilot = Regressions.random(5, 20, 2);
        double[][] x = DirectRegressionPlan.byRow(pilot);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(pilot.target(), x);
        double[] residuals = regression.estimateResiduals();
        double variance = regression.estimateErrorVariance();
        Random random = new Random(1);
        double[] statistics = column(19_999, b -> {
            double[] errors = column(20, i -> residuals[random.nextInt(20)]);
            regression.newSampleData(errors, x);
            double[] left = regression.estimateResiduals();
            double distance = Arrays.stream(column(20, i -> Math.pow(errors[i] - left[i], 2)))
                    .sum();
            return distance
                    / (method == RegressionPlanMethod.STUDENTIZED ? regression.estimateErrorVariance() : variance);
        });
        Arrays.sort(statistics);
        RegressionPlanner planner = RegressionPlanner.of(0.1).withMethod(method).withResamples(99_999);
        Plan plan = planner.plan(pilot, Execution.oneThread());
        double point = plan.stages().get(0).assessment().criticalPoint();
        assertThat(point).isCloseTo(statistics[18_999], withinPercentage(3));
        assertThat(plan.intermediateSize()).hasValue((long) (0.5 * point * variance / 0.01) + 1);
        assertThat(planner.plan(pilot, Execution.on(ForkJoinPool.commonPool(), 4)))
                .isEqualTo(plan);
    }

    /** R: qchisq(0.95, 3). */
    @ParameterizedTest
    @EnumSource(names = {"STANDARDIZED", "STUDENTIZED"})
    void theBootstrapPointOfManyRowsIsTheChiSquarePoint(RegressionPlanMethod method) {
        Plan plan = RegressionPlanner.of(
                        1e-3, Confidence.DEFAULT, Sizing.withDefaults().withPilot(5000))
                .withMethod(method)
                .plan(Regressions.random(6, 5000, 2));
        assertThat(plan.stages().get(0).assessment().criticalPoint()).isCloseTo(7.8147, withinPercentage(4));
    }

    @Property(seed = "2", tries = 25)
    void theLeastSquaresAndRankPlansAgreeWithDirectVersions(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3) int slopes,
            @ForAll @IntRange(min = 25, max = 90) int percent) {
        RegressionData data = Regressions.random(seed, 1000, slopes);
        double radius = percent / 100.0;
        Plan squares = RegressionPlanner.of(radius).plan(data);
        assertThat(sizes(squares)).isEqualTo(DirectRegressionPlan.chiSquare(data, radius));
        Plan corrected = RegressionPlanner.of(radius)
                .withMethod(RegressionPlanMethod.CORRECTED)
                .plan(data);
        assertThat(sizes(corrected)).isEqualTo(DirectRegressionPlan.corrected(data, radius));
        Plan ranks = RegressionPlanner.of(radius)
                .withMethod(RegressionPlanMethod.WILCOXON)
                .plan(data);
        assertThat(sizes(ranks)).isEqualTo(DirectRegressionPlan.wilcoxon(data, radius));
    }

    @Test
    void theCorrectedPlanHasNoFinalSizeUntilItEnds() {
        Plan open = RegressionPlanner.of(9)
                .withMethod(RegressionPlanMethod.CORRECTED)
                .plan(HILLS);
        assertThat(open.status()).isEqualTo(PlanStatus.COLLECT);
        assertThat(open.finalSize()).isEmpty();
        Plan capped = RegressionPlanner.of(
                        9, Confidence.DEFAULT, Sizing.withDefaults().withBudget(30))
                .withMethod(RegressionPlanMethod.CORRECTED)
                .plan(HILLS);
        assertThat(capped.status()).isEqualTo(PlanStatus.BUDGET);
        assertThat(sizes(capped)).containsExactly(20L, 30L);
    }

    @Test
    void rescaledResidualsRaiseTheStandardizedPoint() {
        RegressionPlanner plain = RegressionPlanner.of(9)
                .withMethod(RegressionPlanMethod.STANDARDIZED)
                .withResamples(99);
        Plan rescaled = plain.withInterval(RegressionInterval.CORRECTED).plan(HILLS);
        assertThat(rescaled.stages().get(0).assessment().criticalPoint())
                .isCloseTo(plain.plan(HILLS).stages().get(0).assessment().criticalPoint() * 20 / 17, within(1e-12));
    }

    @Test
    void aRowKeepsTheNoiseOfItsResolution() {
        RegressionData data = RegressionData.of(column(200, i -> i % 40 == 39 ? 1 : 0), column(200, i -> i % 2));
        RegressionPlanner ranks = RegressionPlanner.of(0.1).withMethod(RegressionPlanMethod.WILCOXON);
        assertThat(ranks.plan(data).status()).isEqualTo(PlanStatus.UNDETERMINED);
        Plan plan = ranks.withResolution(1).plan(data);
        assertThat(plan.status()).isEqualTo(PlanStatus.DONE);
        assertThat(ranks.withResolution(1).plan(data.head(plan.used())).stages())
                .isEqualTo(plan.stages());
        assertThatThrownBy(() -> RegressionPlanner.of(1).withResolution(1))
                .hasMessageContainingAll("resolution", "wilcoxon");
    }

    private static List<Long> sizes(Plan plan) {
        return List.of(plan.intermediateSize().orElseThrow(), plan.finalSize().orElseThrow());
    }

    @Test
    void aRankPlanTakesFiveRowsASlopeAndLeavesTheInterceptUnbounded() {
        RegressionData data = Regressions.random(3, 60, 8);
        RegressionPlanner planner = RegressionPlanner.of(100).withMethod(RegressionPlanMethod.WILCOXON);
        Plan plan = planner.plan(data);
        assertThat(sizes(plan)).containsExactly(40L, 40L);
        LinearFit fit = planner.fit(data.head(40), Execution.oneThread());
        assertThat(fit.slopes())
                .isEqualTo(WilcoxonRegression.withDefaults().fit(data.head(40)).slopes());
        assertThat(planner.regionBounds(plan, fit))
                .extracting(Interval::isMissing)
                .containsOnlyOnce(true)
                .endsWith(true);
    }

    @Test
    void aWildTargetLeavesTheRankPlanAsAMildOneDoes() {
        RegressionData data = Regressions.random(4, 200, 2);
        RegressionData mild = withTarget(data, column(200, i -> i == 7 ? 100 : data.target()[i]));
        RegressionData wild = withTarget(data, column(200, i -> i == 7 ? 1e5 : data.target()[i]));
        RegressionPlanner ranks = RegressionPlanner.of(0.3).withMethod(RegressionPlanMethod.WILCOXON);
        assertThat(ranks.plan(wild).status()).isEqualTo(PlanStatus.DONE);
        assertThat(sizes(ranks.plan(wild))).isEqualTo(sizes(ranks.plan(mild)));
        assertThat(RegressionPlanner.of(0.3).plan(wild).collect()).isGreaterThan(1_000_000);
    }

    /** Many slopes for the rows are the hard case: with the χ² point and Hall's term alone, about 78% cover. */
    @Test
    void aRankPlanOfManySlopesCovers() {
        RegressionPlanner planner = RegressionPlanner.of(0.57).withMethod(RegressionPlanMethod.WILCOXON);
        long covered = IntStream.range(0, 300)
                .filter(run -> {
                    RegressionData data = Regressions.random(run, 400, 8);
                    RegressionData used = data.head(planner.plan(data).used());
                    List<Coefficient> slopes =
                            planner.fit(used, Execution.oneThread()).slopes();
                    double[] errors = column(
                            used.rowCount(),
                            i -> IntStream.range(0, 8)
                                    .mapToDouble(j -> (slopes.get(j).estimate() - 1) * used.predictor(j)[i])
                                    .sum());
                    return StatUtils.populationVariance(errors) <= 0.57 * 0.57;
                })
                .count();
        assertThat(covered).isBetween(279L, 298L);
    }

    @ParameterizedTest
    @EnumSource
    void aTinyRadiusGivesAForecastUntilThePilotIsInAndIsThenRefused(RegressionPlanMethod method) {
        assertThat(RegressionPlanner.of(1e-4)
                        .withMethod(method)
                        .plan(HILLS.head(15))
                        .expectedSize()
                        .orElseThrow())
                .isBetween(1_000_000_000L, 1_000_000_000_000L);
        RegressionPlanner hopeless = RegressionPlanner.of(1e-300).withMethod(method);
        assertThat(hopeless.plan(HILLS.head(15)).expectedSize()).isEmpty();
        assertThatThrownBy(() -> hopeless.plan(HILLS))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("radius");
    }

    @Property(seed = "1", tries = 60)
    void appendingRowsNeverChangesADecidedStage(
            @ForAll long seed, @ForAll RegressionPlanMethod method, @ForAll @IntRange(max = 150) int n) {
        RegressionData smooth = Regressions.random(seed, 200, 1);
        Random random = new Random(seed);
        int varies = random.nextInt(40);
        int thirdLevel = random.nextInt(100);
        int[] level = IntStream.range(0, 200)
                .map(i -> i >= thirdLevel ? i % 3 : 1 + i % 2)
                .toArray();
        RegressionData data = RegressionData.of(
                smooth.target(),
                smooth.predictor(0),
                column(200, i -> i > varies ? random.nextInt(3) : 1),
                column(200, i -> level[i] == 1 ? 1 : 0),
                column(200, i -> level[i] == 2 ? 1 : 0));
        RegressionPlanner planner = RegressionPlanner.of(0.4).withMethod(method).withResamples(99);
        Plan early = planner.plan(data.head(n), List.of(1, 1, 2), Execution.oneThread());
        Plan late = planner.plan(data, List.of(1, 1, 2), Execution.oneThread());
        assertThat(late.pilotSize()).isGreaterThanOrEqualTo(Math.max(20, varies + 2));
        for (int s = 0; s < early.stages().size(); s++) {
            if (early.stages().get(s).assessment().isDetermined()) {
                assertThat(late.stages().get(s)).isEqualTo(early.stages().get(s));
            }
        }
    }

    @Test
    void thePilotGrowsToFullRankAndTwoDegreesOfFreedom() {
        RegressionData data = Regressions.random(1, 60, 1);
        RegressionData late = RegressionData.of(data.target(), data.predictor(0), column(60, i -> i < 30 ? 7 : i));
        assertThat(RegressionPlanner.of(1).plan(late).pilotSize()).isEqualTo(31);
        assertThat(RegressionPlanner.of(1).plan(late.head(30)).outcome().obstacle())
                .isEqualTo(Obstacle.RANK_DEFICIENT);
        assertThat(RegressionPlanner.of(1).plan(Regressions.random(1, 0, 25)).collect())
                .isEqualTo(28);
        // χ²(0.95, 2) = 5.991, times (2/0.5)²
        assertThat(RegressionPlanner.of(
                                0.5, Confidence.DEFAULT, Sizing.withDefaults().withMinSd(2))
                        .plan(data)
                        .pilotSize())
                .isEqualTo(96);
    }

    @ParameterizedTest
    @EnumSource
    void anExactFitIsNeverTakenForPrecision(RegressionPlanMethod method) {
        double[] x = column(5000, i -> 1e9 + 0.1 * i);
        Plan plan = RegressionPlanner.of(1).withMethod(method).plan(RegressionData.of(column(5000, i -> 0.3 * i), x));
        assertThat(plan.status()).isEqualTo(PlanStatus.UNDETERMINED);
        assertThat(plan.outcome().obstacle()).isEqualTo(Obstacle.NO_SPREAD);
        assertThat(plan.collect()).isEqualTo(20);
    }

    @ParameterizedTest
    @EnumSource
    void followsTheUnitOfTheTarget(RegressionPlanMethod method) {
        RegressionData data = Regressions.random(2, 300, 2);
        Plan plan =
                RegressionPlanner.of(0.3).withMethod(method).withResamples(199).plan(data);
        Plan tiny = RegressionPlanner.of(0.3e-170)
                .withMethod(method)
                .withResamples(199)
                .plan(withTarget(data, column(300, i -> 1e-170 * data.target()[i])));
        assertThat(plan.status()).isEqualTo(PlanStatus.DONE);
        assertThat(tiny.finalSize()).isEqualTo(plan.finalSize());
    }

    @Test
    void refusesBadOptions() {
        assertThatThrownBy(() -> RegressionPlanner.of(0)).hasMessageContaining("radius must be a number above 0");
        assertThatThrownBy(() -> RegressionPlanner.of(1).withResamples(5)).hasMessageContaining("at least 19");
        assertThatThrownBy(() -> RegressionPlanner.of(1).plan(HILLS, List.of(1), Execution.oneThread()))
                .hasMessageContaining("add up to the 2 predictors");
    }
}
