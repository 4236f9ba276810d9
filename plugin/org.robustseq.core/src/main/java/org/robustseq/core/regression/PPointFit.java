package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.List;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/** The result of a {@link PPointRegression}. It holds none of the rows. */
public final class PPointFit implements LinearFit {
    private final PPointSolution solution;
    private final CentredDesign design;
    private final double sigma;
    private final LinearFit coefficients;

    /** The weight in each least squares slope that cannot be told from 0. */
    private final double[] leastWeights;

    PPointFit(
            RegressionRows rows,
            PPointSolution solution,
            boolean unequalVariances,
            Confidence confidence,
            Execution execution) {
        this.solution = solution;
        design = solution.design();
        long degrees = solution.degreesOfFreedom();
        double residual =
                isExact() || !solution.error().kept() ? 0 : solution.error().residual();
        sigma = degrees > 0 ? residual / Math.sqrt((double) degrees) : Double.NaN;
        double[] errors = Estimates.unitErrors(design, solution.slopeFactor());
        double rootN = Math.sqrt((double) design.rowCount());
        if (unequalVariances && !isExact()) {
            double[] unequal = UnequalVariances.standardErrors(rows, solution, execution);
            double rounding = design.leastSquares().roundingError() / rootN;
            Arrays.setAll(errors, k -> unequal[k] > rounding * errors[k] ? unequal[k] : 0);
        } else {
            Vectors.scale(errors, sigma, errors.length);
        }
        coefficients = new Estimates(design, solution.slopes()).withErrors(errors, degrees, confidence);
        leastWeights = new double[design.size()];
        for (int r = 0; r < leastWeights.length; r++) {
            execution.checkCancelled();
            double[] inverse = design.factor().solveTransposed(Vectors.unit(design.size(), r));
            // Scaled first, as an element of (X′X)⁻¹ can overflow where no weight does.
            Vectors.scale(inverse, design.norm(r), inverse.length);
            inverse = design.factor().solve(inverse);
            for (int k = 0; k < inverse.length; k++) {
                leastWeights[r] += Math.abs(inverse[k]) * design.roundingOfMean(k) / design.norm(r);
            }
        }
    }

    @Override
    public CentredDesign design() {
        return design;
    }

    @Override
    public List<Coefficient> slopes() {
        return coefficients.slopes();
    }

    @Override
    public Coefficient intercept() {
        return coefficients.intercept();
    }

    /** Whether the rows lie on the fitted plane, to within rounding error. Standard errors are then missing. */
    public boolean isExact() {
        return !design.leastSquares().kept();
    }

    /**
     * The errors' standard deviation σ̂, from the regression of the target on the predictors and the contrasts. It is 0
     * where those leave only rounding error, and NaN without a degree of freedom.
     */
    public double sigma() {
        return sigma;
    }

    /** The number of rows less the rank of the intercept, the predictors and the contrasts. */
    public long degreesOfFreedom() {
        return solution.degreesOfFreedom();
    }

    /** The efficiency against least squares, det(S·LL′)^(−1/p), from 0 to 1. */
    public double efficiency() {
        return solution.efficiency();
    }

    /** With one kept predictor, the two groups whose means give the slope, from left to right; otherwise none. */
    public List<GroupMean> groupMeans() {
        return solution.groupMeans();
    }

    /** The influence of one of the fitted rows, which may be given in any block. It takes O(p²) time. */
    public RowInfluence influence(RegressionData data, int row) {
        int p = design.size();
        ContrastStrip strip = solution.strip(1);
        solution.load(strip, data, row, 1);
        double[] contrast = new double[p];
        double[] centred = new double[p];
        for (int k = 0; k < p; k++) {
            contrast[k] = strip.contrast(k)[0];
            centred[k] = strip.centred(k)[0];
        }
        double residual = isExact() ? 0 : strip.toResiduals(solution.slopes(), 1)[0];
        double[] kept = solution.weights(contrast);
        double[] keptLeastSquares = design.factor().solve(design.factor().solveTransposed(centred));
        double[] weights = new double[slopes().size()];
        Arrays.fill(weights, Double.NaN);
        double[] leastSquaresWeights = weights.clone();
        for (int k = 0; k < p; k++) {
            weights[design.column(k)] = kept[k];
            if (Math.abs(keptLeastSquares[k]) > leastWeights[k]) {
                leastSquaresWeights[design.column(k)] = keptLeastSquares[k];
            }
        }
        double distance = sigma > 0 ? solution.rootLeverage(contrast) * (residual / sigma) : Double.NaN;
        return new RowInfluence(weights, leastSquaresWeights, residual, sigma, distance * distance / p);
    }

    @Override
    public String toString() {
        return summary();
    }

    /** The size and the means of a group of rows. */
    public record GroupMean(long rowCount, double predictor, double target) {}
}
