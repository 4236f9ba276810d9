package org.robustseq.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.robustseq.core.regression.Regressions.column;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.robustseq.core.Interval;

/** Rows enough for several chunks, and too many to list their pairs: the definitions are checked by sorting. */
class WilcoxonManyRowsTest {
    private static final int N = 50_000;
    private static final int P = 2;

    /** Far less than the distance between two crossings near a bound. */
    private static final double STEP = 1e-13;

    @ParameterizedTest
    @EnumSource(names = {"CONTINUOUS", "DUPLICATED_ROWS"})
    void theRankStatisticReachesItsLevelAtEachBound(AwkwardRegression kind) {
        RegressionData data = kind.draw(4, N, P);
        WilcoxonFit fit = WilcoxonRegression.withDefaults()
                .withDirection(RankDirection.RAW)
                .fit(data);
        double[] residuals = fit.residuals(data);
        Covariance covariance = new Covariance(
                MatrixUtils.createRealMatrix(Regressions.predictors(data)).transpose(), false);
        double t = new TDistribution(null, N - P, 1e-13).inverseCumulativeProbability(0.975);
        for (int k = 0; k < P; k++) {
            double mean = StatUtils.mean(data.predictor(k));
            double[] x =
                    Arrays.stream(data.predictor(k)).map(value -> value - mean).toArray();
            double omega = MatrixUtils.inverse(covariance.getCovarianceMatrix()).getEntry(k, k);
            double level = StatUtils.sumSq(x) * Math.sqrt(omega / 12 * N / (N - P - 1) * N) * t;
            Interval bounds = fit.rankIntervals().get(k).interval();
            double below = bounds.lower() - fit.slopes().get(k).estimate();
            double above = bounds.upper() - fit.slopes().get(k).estimate();
            assertThat(level)
                    .isBetween(statistic(residuals, x, below + STEP), statistic(residuals, x, below - STEP))
                    .isBetween(-statistic(residuals, x, above - STEP), -statistic(residuals, x, above + STEP));
        }
    }

    private static double statistic(double[] residuals, double[] x, double delta) {
        double[] ranks = new NaturalRanking().rank(column(N, i -> residuals[i] - delta * x[i]));
        return Arrays.stream(column(N, i -> x[i] * (ranks[i] - (N + 1) / 2.0))).sum();
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTINUOUS", "DUPLICATED_ROWS"})
    void tauIsThatOfTheCountedPairs(AwkwardRegression kind) {
        RegressionData data = kind.draw(5, N, P);
        WilcoxonFit fit =
                WilcoxonRegression.withDefaults().withoutRankIntervals().fit(data);
        double[] sorted = Arrays.stream(fit.residuals(data)).sorted().toArray();
        double pairs = N * (N - 1.0) / 2;
        double quantile = 0;
        for (double step = 4; step > 1e-14; step /= 2) {
            quantile += pairsWithin(sorted, quantile + step) < 0.8 * pairs ? step : 0;
        }
        double window = quantile / Math.sqrt(N);
        double gamma = pairsWithin(sorted, window) / pairs / (2 * window) * Math.sqrt((N - P - 1.0) / N);
        assertThat(fit.tau()).isCloseTo(1 / (Math.sqrt(12) * gamma), withinPercentage(1e-9));
    }

    private static long pairsWithin(double[] sorted, double distance) {
        long pairs = 0;
        for (int i = 0; i < sorted.length; i++) {
            int found = Arrays.binarySearch(sorted, sorted[i] + distance);
            pairs += (found < 0 ? -found - 2 : found) - i;
        }
        return pairs;
    }
}
