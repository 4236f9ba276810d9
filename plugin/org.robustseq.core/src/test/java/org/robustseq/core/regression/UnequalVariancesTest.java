package org.robustseq.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.robustseq.core.regression.Regressions.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.rank.RankSolution;
import org.robustseq.core.internal.rank.RowOrder;

class UnequalVariancesTest {
    private static final Execution ONE = Execution.oneThread();
    private static final RegressionData HILLS = Regressions.example("hill-races.csv", "time", "dist", "climb");
    private static final WilcoxonRegression RANKS =
            WilcoxonRegression.withDefaults().withUnequalVariances(true);
    private static final PPointRegression GROUPS =
            PPointRegression.withDefaults().withUnequalVariances(true).withInterval(RegressionInterval.CORRECTED);

    private static double degrees(double[] g, int most) {
        double squares = Arrays.stream(g).map(v -> v * v).sum();
        return Math.min(
                most,
                Math.max(
                        1,
                        3
                                        * squares
                                        * squares
                                        / Arrays.stream(g)
                                                .map(v -> v * v * v * v)
                                                .sum()
                                - 2));
    }

    /** From a direct implementation in NumPy. */
    @Test
    void pPointFitsTheHillRaces() {
        Coefficient distance =
                GROUPS.withDivision(Division.MEAN).fit(HILLS).slopes().get(0);
        assertThat(distance.standardError()).isCloseTo(1.20647035763, within(1e-9));
        assertThat(distance.interval().lower()).isCloseTo(5.29969639137, within(1e-8));
    }

    @Property(seed = "1", tries = 15)
    void pPointAgreesWithTheDefinition(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int p) {
        RegressionData data = Regressions.random(seed, 30, p);
        DirectPPoint direct = new DirectPPoint(data, Division.DEFAULT);
        PPointFit fit = GROUPS.fit(Regressions.inBlocks(data, 7));
        double[] leverages = column(
                30,
                i -> direct.interceptWeights.getEntry(i)
                        + IntStream.range(0, p)
                                .mapToDouble(r -> data.predictor(r)[i] * direct.weights.getEntry(r, i))
                                .sum());
        for (int r = 0; r <= p; r++) {
            RealVector weights = r < p ? direct.weights.getRowVector(r) : direct.interceptWeights;
            double[] g = column(
                    30, i -> weights.getEntry(i) * direct.residuals.getEntry(i) / Math.max(1 - leverages[i], 0.1));
            double t = new TDistribution(degrees(g, 29 - p)).inverseCumulativeProbability(0.975);
            assertThat((r < p ? fit.slopes().get(r) : fit.intercept())
                            .interval()
                            .halfWidth())
                    .isCloseTo(t * Vectors.norm(g), withinPercentage(1e-5));
        }
    }

    @Property(seed = "2", tries = 60)
    void oneRankSlopeAgreesWithTheListedPairs(
            @ForAll long seed, @ForAll @IntRange(min = 6, max = 50) int n, @ForAll boolean tied) {
        Random random = new Random(seed);
        double[] x = column(n, i -> tied ? 1 + i % 5 : 5 * random.nextDouble());
        double[] y = column(n, i -> Math.rint((tied ? 4 : 1e6) * x[i] * (0.3 + random.nextGaussian())));
        Coefficient found = RANKS.fit(RegressionData.of(y, x)).slopes().get(0);
        double[] r = column(n, i -> y[i] - found.estimate() * x[i]);
        double tie = 1e-9 * Arrays.stream(r).map(Math::abs).max().orElseThrow();
        double[] g = new double[n];
        List<double[]> pairs = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                g[i] += Math.abs(r[i] - r[j]) <= tie ? 0 : (x[i] - x[j]) * Math.signum(r[i] - r[j]);
                if (x[i] > x[j]) {
                    pairs.add(new double[] {(y[i] - y[j]) / (x[i] - x[j]), x[i] - x[j]});
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> pair[0]));
        double total = pairs.stream().mapToDouble(pair -> pair[1]).sum();
        TDistribution law = new TDistribution(degrees(g, n - 2));
        double reach = law.inverseCumulativeProbability(0.975) * Vectors.norm(g);
        assertThat(found.interval().lower()).isCloseTo(slopeAt(pairs, (total - reach) / 2), within(1e-6));
        assertThat(found.interval().upper()).isCloseTo(slopeAt(pairs, (total + reach) / 2), within(1e-6));
        double across = pairs.stream()
                .filter(pair -> pair[0] * found.estimate() <= 0)
                .mapToDouble(pair -> pair[1])
                .sum();
        assertThat(found.pValue())
                .isCloseTo(
                        2 * law.cumulativeProbability(-Math.max(0, total - 2 * across) / Vectors.norm(g)),
                        within(1e-9));
    }

    private static double slopeAt(List<double[]> pairs, double weight) {
        double passed = 0;
        for (double[] pair : pairs) {
            passed += pair[1];
            if (passed >= weight) {
                return weight > 0 ? pair[0] : Double.NEGATIVE_INFINITY;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    @Test
    void howFarAnOutlierLiesChangesNoBound() {
        RegressionData data = Regressions.random(3, 40, 1);
        List<Interval> intervals = DoubleStream.of(1e3, 9.9e37)
                .mapToObj(far -> RANKS.fit(data.withTarget(column(40, i -> i == 5 ? far : data.target()[i])))
                        .slopes()
                        .get(0)
                        .interval())
                .toList();
        assertThat(intervals.get(1).lower()).isCloseTo(intervals.get(0).lower(), within(1e-9));
        assertThat(intervals.get(1).upper()).isCloseTo(intervals.get(0).upper(), within(1e-9));
    }

    @Test
    void severalRankSlopesAgreeWithAPlainBootstrap() {
        RegressionData data = Regressions.random(4, 40, 2);
        Random random = new Random(1);
        WilcoxonRegression plain = WilcoxonRegression.withDefaults().withoutRankIntervals();
        double[] refits = column(
                999,
                b -> plain.fit(data.select(random.ints(40, 0, 40).toArray()), ONE)
                        .slopes()
                        .get(1)
                        .estimate());
        Arrays.sort(refits);
        Coefficient found = RANKS.fit(data).slopes().get(1);
        double tolerance = 0.1 * (refits[974] - refits[24]);
        assertThat(found.interval().lower()).isCloseTo(refits[24], within(tolerance));
        assertThat(found.interval().upper()).isCloseTo(refits[974], within(tolerance));
        assertThat(found.pValue()).isEqualTo(0.002);
    }

    @Property(seed = "3", tries = 40)
    void aRefitReachesTheMinimumOfItsResample(@ForAll AwkwardRegression kind, @ForAll long seed) {
        RegressionData data = kind.draw(seed, 60, 2);
        double[][] x = Regressions.predictors(data);
        RankSolution solution =
                new RankSolution(data.target(), x, CentredDesign.of(data, ONE).factor(), ONE);
        int[] order = new RowOrder(data.target(), x, ONE).rows();
        int[] places = new Random(seed).ints(60, 0, 60).toArray();
        int[] copies = new int[60];
        Arrays.stream(places).forEach(place -> copies[place]++);
        RegressionData resample =
                data.select(Arrays.stream(places).map(place -> order[place]).toArray());
        WilcoxonFit plain =
                WilcoxonRegression.withDefaults().withoutRankIntervals().fit(resample, ONE);
        Assume.that(plain.leftOut().isEmpty());
        double[] found = solution.refit(copies, ONE);
        double[] r = column(
                places.length,
                i -> resample.target()[i] - found[0] * resample.predictor(0)[i] - found[1] * resample.predictor(1)[i]);
        double pairSum = Arrays.stream(r)
                        .flatMap(one -> Arrays.stream(r).map(other -> Math.abs(one - other)))
                        .sum()
                / 2;
        assertThat(pairSum * Math.sqrt(3) / (r.length + 1)).isCloseTo(plain.dispersion(), within(1e-9));
    }

    @Test
    void resamplesWithoutTheHugeRowsOfAPredictorAreFittedToo() {
        RegressionData data = Regressions.random(6, 40, 2);
        Arrays.fill(data.predictor(0), 0, 2, 9.9e37);
        assertThat(RANKS.withResamples(199).fit(data).slopes().get(0).interval().upper())
                .isBetween(0.7, 1.5);
    }

    @Test
    void resamplesDependNeitherOnRowOrderNorOnThreads() {
        WilcoxonRegression few = RANKS.withResamples(39);
        Interval expected = few.fit(HILLS, ONE).slopes().get(0).interval();
        RegressionData reversed =
                HILLS.select(IntStream.range(0, 35).map(i -> 34 - i).toArray());
        Interval found = few.fit(reversed, Execution.on(ForkJoinPool.commonPool(), 3))
                .slopes()
                .get(0)
                .interval();
        assertThat(found.lower()).isCloseTo(expected.lower(), within(1e-12));
        assertThat(found.upper()).isCloseTo(expected.upper(), within(1e-12));
        assertThatThrownBy(() -> RANKS.withResamples(38)).hasMessageContaining("at least 39");
    }

    @Test
    void aSlopeOnOneRowHasNoIntervalUnlessAsymptotic() {
        RegressionData data = RegressionData.of(HILLS.target(), HILLS.predictor(0), column(35, i -> i == 3 ? 1 : 0));
        WilcoxonRegression wald = WilcoxonRegression.withDefaults();
        for (LinearFit fit : List.of(
                GROUPS.fit(data),
                RANKS.withResamples(39).fit(data),
                wald.withInterval(RegressionInterval.CORRECTED).fit(data))) {
            assertThat(fit.slopes()).map(slope -> slope.interval().isMissing()).containsExactly(false, true);
            assertThat(fit.intercept().standardError()).isPositive();
        }
        assertThat(wald.fit(data).slopesOnLoneRows()).containsExactly(1);
        assertThat(wald.fit(data).slopes().get(1).standardError()).isPositive();
        PPointFit old = GROUPS.withInterval(RegressionInterval.ASYMPTOTIC).fit(data);
        assertThat(old.slopesOnLoneRows()).containsExactly(1);
        assertThat(old.slopes().get(1).standardError()).isPositive();
    }

    @Test
    void everyLevelRestsOnAReferenceLevelOfOneRow() {
        RegressionData data = RegressionData.of(
                HILLS.target(),
                column(35, i -> i % 2),
                column(35, i -> i > 0 && i % 2 == 0 ? 1 : 0),
                HILLS.predictor(0));
        WilcoxonFit fit = RANKS.withResamples(39).fit(data);
        assertThat(fit.slopesOnLoneRows()).containsExactly(0, 1);
        assertThat(fit.intercept().interval().isMissing()).isTrue();
    }
}
