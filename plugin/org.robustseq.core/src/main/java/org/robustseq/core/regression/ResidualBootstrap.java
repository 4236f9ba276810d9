package org.robustseq.core.regression;

import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Execution;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.Vectors;

/**
 * The residual bootstrap of (θ̂*−θ̂)′X′X(θ̂*−θ̂) (Hlávka 6.1). With X = QR and resampled residuals e*, that is |Q′e*|², so no
 * resample is fitted, and each takes O(np) time.
 */
final class ResidualBootstrap {
    /** The resamples of a block go through the rows together, so many at a time, so that the basis stays in the cache. */
    private static final int TILE = 2048;

    /** A block has a random stream of its own, and as many resamples as draw so many values for a tile. */
    private static final int DRAWS_PER_BLOCK = 1 << 15;

    /** A resample has no spread where the predictors leave no more than this share of its sum of squares. */
    private static final double LEAST_SHARE = 1e-12;

    /** The columns of Q but the intercept's. */
    private final double[][] basis;

    /** In units of σ̂. */
    private final double[] residuals;

    private final int degreesOfFreedom;

    /** Prepares for the first rows of the data, of which this is the design. */
    ResidualBootstrap(RegressionData data, CentredDesign design, Execution execution) {
        int n = (int) design.rowCount();
        int p = design.size();
        degreesOfFreedom = n - p - 1;
        basis = new double[p][n];
        double[][] strip = new double[p][Math.min(n, Passes.STRIP)];
        Passes.forEachStrip(0, n, execution, (start, count) -> {
            design.orthonormalise(data, start, count, strip);
            for (int k = 0; k < p; k++) {
                System.arraycopy(strip[k], 0, basis[k], start, count);
            }
        });
        residuals = design.standardResiduals(data);
    }

    /** The critical point over σ̂² or, if studentized, over each resample's own; one without spread counts as +∞. */
    double criticalPoint(boolean studentized, Bootstrap settings, Execution execution) {
        double[] statistics = new double[settings.resamples()];
        int blockSize = DRAWS_PER_BLOCK / Math.min(residuals.length, TILE);
        execution.forEach((statistics.length - 1) / blockSize + 1, block -> {
            int first = block * blockSize;
            double[][] sums = new double[Math.min(blockSize, statistics.length - first)][basis.length + 2];
            resample(RandomStreams.of(settings.seed().derive(block)), sums, execution);
            for (int b = 0; b < sums.length; b++) {
                statistics[first + b] = statistic(studentized, sums[b]);
            }
        });
        int rank = (int) settings.confidence().rankAmong(statistics.length) - 1;
        return Selection.select(statistics, 0, statistics.length, rank);
    }

    /** For each resample of a block, sums its products with the columns of the basis, its values and their squares. */
    private void resample(UniformRandomProvider random, double[][] sums, Execution execution) {
        int n = residuals.length;
        int p = basis.length;
        double[] drawn = new double[Math.min(n, TILE)];
        int[] rows = new int[drawn.length];
        double[][] tile = new double[p][drawn.length];
        for (int from = 0; from < n; from += TILE) {
            execution.checkCancelled();
            int count = Math.min(TILE, n - from);
            for (int k = 0; k < p; k++) {
                System.arraycopy(basis[k], from, tile[k], 0, count);
            }
            for (double[] own : sums) {
                // The rows are drawn first, so that the reads that miss the cache overlap.
                for (int i = 0; i < count; i++) {
                    rows[i] = random.nextInt(n);
                }
                double sum = 0;
                for (int i = 0; i < count; i++) {
                    drawn[i] = residuals[rows[i]];
                    sum += drawn[i];
                }
                for (int k = 0; k < p; k++) {
                    own[k] += Vectors.dot(tile[k], drawn, count);
                }
                own[p] += sum;
                own[p + 1] += Vectors.dot(drawn, drawn, count);
            }
        }
    }

    private double statistic(boolean studentized, double[] sums) {
        int p = basis.length;
        double explained = sums[p] * sums[p] / residuals.length + Vectors.dot(sums, sums, p);
        if (!studentized) {
            return explained;
        }
        double total = sums[p + 1];
        // The residuals' own sum of squares is about n, so a smaller total may be nothing but their rounding error.
        return total - explained > LEAST_SHARE * Math.max(total, 1)
                ? explained * degreesOfFreedom / (total - explained)
                : Double.POSITIVE_INFINITY;
    }
}
