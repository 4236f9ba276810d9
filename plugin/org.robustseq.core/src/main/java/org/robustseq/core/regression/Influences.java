package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * The {@link RowInfluence} of many rows of a p-point fit. It works on strips of rows, so going through a block in order
 * costs a small part of asking the fit for each row. It keeps its buffers, and serves one thread.
 *
 * @since 1.1
 */
public final class Influences {
    private final PPointSolution solution;
    private final CentredDesign design;
    private final double sigma;
    private final double[] leastWeights;
    private final int p;
    private final int capacity;
    private final ContrastStrip strip;

    /** By predictor of the data, its index among the kept ones, or −1. */
    private final int[] keptIndex;

    // By kept slope, and then by row of the strip.
    private final double[][] weights;
    private final double[][] leastSquaresWeights;

    private final double[] residuals;
    private final double[] overall;
    private @Nullable RegressionData block;
    private int first;
    private int count;

    /** The weights of the strip's rows, as {@link RowInfluence} takes them; null until one is asked for. */
    private double @Nullable [] paired;

    /** The least weights are those in each least squares slope that cannot be told from 0. */
    Influences(PPointSolution solution, double sigma, double[] leastWeights, int capacity) {
        this.solution = solution;
        this.sigma = sigma;
        this.leastWeights = leastWeights;
        this.capacity = capacity;
        design = solution.design();
        p = design.size();
        strip = solution.strip(capacity);
        keptIndex = design.byPredictor(k -> k, -1).stream().mapToInt(k -> k).toArray();
        weights = new double[p][capacity];
        leastSquaresWeights = new double[p][capacity];
        residuals = new double[capacity];
        overall = new double[capacity];
    }

    /**
     * The influence of one of the fitted rows, which may be given in any block. A block of several rows must not change
     * between calls. The influences of a strip share one array, which lives as long as any of them.
     *
     * @throws IndexOutOfBoundsException if the block has no such row
     */
    public RowInfluence of(RegressionData rows, int row) {
        int at = moveTo(rows, row);
        if (paired == null) {
            paired = weigh();
        }
        return new RowInfluence(paired, 2 * keptIndex.length * at, keptIndex.length, residuals[at], sigma, overall[at]);
    }

    /**
     * The row's {@link RowInfluence#overall} alone, which takes less time.
     *
     * @throws IndexOutOfBoundsException if the block has no such row
     */
    public double overall(RegressionData rows, int row) {
        return overall[moveTo(rows, row)];
    }

    /** Returns the row's place in the strip. */
    @SuppressWarnings("ReferenceEquality") // the same arrays, not equal ones
    private int moveTo(RegressionData rows, int row) {
        if (rows != block || row < first || row >= first + count || rows.rowCount() == 1) {
            first = Objects.checkIndex(row, rows.rowCount());
            count = Math.min(capacity, rows.rowCount() - row);
            block = rows;
            load(rows);
        }
        return row - first;
    }

    private void load(RegressionData rows) {
        solution.load(strip, rows, first, count, Execution.oneThread());
        paired = null;
        System.arraycopy(strip.toResiduals(solution.slopes(), count), 0, residuals, 0, count);
        if (!design.leastSquares().kept()) {
            Arrays.fill(residuals, 0);
        }
        // The weights serve as room for the contrasts in the metric of LL′, whose squared length is their leverage.
        for (int k = 0; k < p; k++) {
            System.arraycopy(strip.contrast(k), 0, weights[k], 0, count);
        }
        solution.contrastFactor().solveTransposed(weights, count);
        Arrays.fill(overall, 0);
        for (double[] column : weights) {
            Vectors.addProducts(overall, column, column, count);
        }
        double perSigma = sigma > 0 ? sigma : Double.NaN;
        for (int i = 0; i < count; i++) {
            double distance = residuals[i] / perSigma;
            overall[i] *= distance * distance / p;
        }
    }

    /** Returns a new array, which the influences of the strip's rows share. */
    private double[] weigh() {
        solution.weigh(strip, weights, count, Execution.oneThread());
        for (int k = 0; k < p; k++) {
            System.arraycopy(strip.centred(k), 0, leastSquaresWeights[k], 0, count);
        }
        design.factor().solveTransposed(leastSquaresWeights, count);
        design.factor().solve(leastSquaresWeights, count);
        int width = 2 * keptIndex.length;
        double[] all = new double[width * count];
        for (int j = 0; j < keptIndex.length; j++) {
            int k = keptIndex[j];
            for (int i = 0, at = 2 * j; i < count; i++, at += width) {
                all[at] = k < 0 ? Double.NaN : weights[k][i];
                boolean weighs = k >= 0 && Math.abs(leastSquaresWeights[k][i]) > leastWeights[k];
                all[at + 1] = weighs ? leastSquaresWeights[k][i] : Double.NaN;
            }
        }
        return all;
    }
}
