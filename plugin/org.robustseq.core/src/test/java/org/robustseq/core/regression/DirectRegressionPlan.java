package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** The intermediate and final size of the default regression plans, from the formulas and a new fit at each stage. */
final class DirectRegressionPlan {
    private static final int PILOT = 20;

    private DirectRegressionPlan() {}

    static List<Long> chiSquare(RegressionData data, double d) {
        int p = data.predictorNames().size() + 1;
        double chi = new ChiSquaredDistribution(p).inverseCumulativeProbability(0.95);
        int first = Math.max(PILOT, (int) (0.5 * chi * variance(data.head(PILOT)) / (d * d)) + 1);
        double size = chi * variance(data.head(first)) / (d * d);
        return List.of((long) first, Math.max(first, (long) (size + 3 / 0.5 - (p - chi) / (2 * 0.5) - 0.5) + 1));
    }

    static List<Long> corrected(RegressionData data, double d) {
        int p = data.predictorNames().size() + 1;
        double chi = new ChiSquaredDistribution(p).inverseCumulativeProbability(0.95);
        long first = chiSquare(data, d).get(0);
        for (int n = (int) first; ; ) {
            OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
            regression.newSampleData(data.head(n).target(), byRow(data.head(n)));
            double fourths = Arrays.stream(regression.estimateResiduals())
                    .map(r -> Math.pow(r, 4))
                    .sum();
            double v = (n * fourths / Math.pow(regression.calculateResidualSumOfSquares(), 2) - 1) / 4;
            int next = (int) (chi * regression.estimateErrorVariance() / (d * d) + (6 + chi - p) * v) + 1;
            if (next <= n) {
                return List.of(first, (long) n);
            }
            n = next;
        }
    }

    /** For up to four slopes, where the pilot has five rows for each. */
    static List<Long> wilcoxon(RegressionData data, double d) {
        int q = data.predictorNames().size();
        double chi = new ChiSquaredDistribution(q).inverseCumulativeProbability(0.95);
        int first = Math.max(PILOT, (int) (0.5 * chi * Math.pow(tau(data.head(PILOT)) / d, 2)) + 1);
        double ratio = Math.pow(tau(data.head(first)) / d, 2);
        double r = (q - 1.0) / (first - q - 1);
        double point = q * new FDistribution(q, first - q - 1).inverseCumulativeProbability(0.95) * (1 + r + r * r);
        double size = point * ratio + 4 * Math.max(1, chi * ratio / first);
        return List.of((long) first, Math.max(first, (long) size + 1));
    }

    static double[][] byRow(RegressionData data) {
        return MatrixUtils.createRealMatrix(Regressions.predictors(data))
                .transpose()
                .getData();
    }

    private static double variance(RegressionData data) {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(data.target(), byRow(data));
        return regression.estimateErrorVariance();
    }

    /** From the list of all pairs of residuals. */
    private static double tau(RegressionData data) {
        return new DirectWilcoxon(
                        data,
                        WilcoxonMinimumTest.slopes(
                                WilcoxonRegression.withDefaults().fit(data)))
                .tau();
    }
}
