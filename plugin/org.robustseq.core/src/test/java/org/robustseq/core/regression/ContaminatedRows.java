package org.robustseq.core.regression;

/**
 * Made-up rows that R can draw too. With u the next value of s ← 16807·s mod (2³¹ − 1) over that modulus, each row takes
 * xⱼ = 10u, y = 1 + Σj·xⱼ + its level + logit(u)/2 and the weight 0.25 + u. An outlier's y is then lowered by 20 + 20u.
 */
final class ContaminatedRows {
    final double[] weights;
    final RegressionData data;
    private long state;

    /**
     * Draws the rows.
     *
     * @param levels of a factor; all but the first two have four rows
     * @param every each row of such a number is an outlier; 0 for none
     * @param shift is added to an outlier's first predictor
     */
    ContaminatedRows(long seed, int n, int p, int levels, int every, double shift) {
        state = seed;
        double[][] x = new double[p + Math.max(0, levels - 1)][n];
        double[] y = new double[n];
        weights = new double[n];
        for (int i = 0; i < n; i++) {
            int level = levels == 0 ? 0 : i % (i < 4 * levels ? levels : 2);
            y[i] = 1 + level;
            for (int j = 0; j < p; j++) {
                x[j][i] = 10 * next();
                y[i] += (j + 1) * x[j][i];
            }
            if (level > 0) {
                x[p + level - 1][i] = 1;
            }
            double u = next();
            y[i] += Math.log(u / (1 - u)) / 2;
            weights[i] = 0.25 + next();
            if (every > 0 && (i + 1) % every == 0) {
                y[i] -= 20 + 20 * next();
                x[0][i] += shift;
            }
        }
        data = RegressionData.of(y, x);
    }

    private double next() {
        state = 16_807 * state % Integer.MAX_VALUE;
        return (double) state / Integer.MAX_VALUE;
    }
}
