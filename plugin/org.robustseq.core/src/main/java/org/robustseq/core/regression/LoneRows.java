package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * The rows of leverage 1, such as the only row of a level, and the coefficients that rest on them. A fit passes through
 * such a row wherever it lies, so its residual says nothing of its error.
 */
final class LoneRows {
    /** A leverage this near to 1 is 1. */
    private static final double TOLERANCE = 1e-9;

    /** A weight below this share of the length of all of a coefficient's weights is rounding error. */
    private static final double LEAST_WEIGHT = 1e-6;

    private LoneRows() {}

    static boolean isLone(double leverage) {
        return Math.abs(1 - leverage) < TOLERANCE;
    }

    /** Whether a row of this weight bears on a coefficient whose weights have this length. */
    static boolean bears(double weight, double length) {
        return Math.abs(weight) > LEAST_WEIGHT * length;
    }

    /** The rows whose least squares leverage is 1, in O(np²) time. */
    static BitSet of(RegressionData data, CentredDesign design, Execution execution) {
        BitSet lone = new BitSet();
        double[][] basis = new double[design.size()][Math.min(Passes.STRIP, data.rowCount())];
        double[] leverages = new double[Passes.STRIP];
        Passes.forEachStrip(0, data.rowCount(), execution, (start, count) -> {
            design.orthonormalise(data, start, count, basis);
            Arrays.fill(leverages, 1.0 / data.rowCount());
            for (double[] column : basis) {
                Vectors.addProducts(leverages, column, column, count);
            }
            for (int i = 0; i < count; i++) {
                if (isLone(leverages[i])) {
                    lone.set(start + i);
                }
            }
        });
        return lone;
    }

    /** The kept slopes, and after them the intercept, in which one of these rows has a least squares weight. */
    static BitSet coefficientsOn(BitSet rows, RegressionData data, CentredDesign design) {
        BitSet resting = new BitSet();
        if (rows.isEmpty()) {
            return resting;
        }
        int p = design.size();
        double[] lengths = Estimates.unitErrors(design, design.factor());
        rows.stream().forEach(row -> {
            double[] centred = new double[p];
            Arrays.setAll(centred, k -> data.predictor(design.column(k))[row] - design.mean(k));
            double[] weights = design.factor().solve(design.factor().solveTransposed(centred));
            double inIntercept = 1.0 / data.rowCount() - Vectors.dot(weights, design.means(), p);
            for (int k = 0; k <= p; k++) {
                if (bears(k < p ? weights[k] : inIntercept, lengths[k])) {
                    resting.set(k);
                }
            }
        });
        return resting;
    }

    /** The indices in the data of the slopes among these coefficients. */
    static List<Integer> predictors(BitSet coefficients, CentredDesign design) {
        return coefficients.stream()
                .filter(k -> k < design.size())
                .mapToObj(design::column)
                .toList();
    }
}
