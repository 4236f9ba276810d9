package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/** The result of a {@link PPointRegression}. It holds none of the rows. */
public final class PPointFit implements LinearFit {
    private final PPointSolution solution;
    private final CentredDesign design;
    private final double sigma;
    private final LinearFit coefficients;
    private final List<Integer> onLoneRows;

    /** The weight in each least squares slope that cannot be told from 0. */
    private final double[] leastWeights;

    /** The form of the unequal variances is null for errors of one variance. */
    PPointFit(
            RegressionRows rows,
            PPointSolution solution,
            @Nullable RegressionInterval unequalVariances,
            Confidence confidence,
            Execution execution) {
        this.solution = solution;
        design = solution.design();
        long degrees = solution.degreesOfFreedom();
        double residual =
                isExact() || !solution.error().kept() ? 0 : solution.error().residual();
        sigma = degrees > 0 ? residual / Math.sqrt((double) degrees) : Double.NaN;
        if (isExact() || sigma == 0) {
            FalseExactness.refuse(rows, execution.silent());
        }
        Estimates estimates = new Estimates(design, solution.slopes());
        if (unequalVariances != null && !isExact()) {
            UnequalVariances unequal = new UnequalVariances(rows, solution, unequalVariances, execution);
            coefficients = estimates.with((k, estimate) -> unequal.coefficient(k, estimate, confidence));
            onLoneRows = LoneRows.predictors(unequal.onLoneRows(), design);
        } else {
            double[] errors = Estimates.unitErrors(design, solution.slopeFactor());
            Vectors.scale(errors, sigma, errors.length);
            coefficients = estimates.withErrors(errors, degrees, confidence);
            onLoneRows = List.of();
        }
        execution.checkCancelled();
        leastWeights = leastWeights(design);
    }

    /** For each slope, what the rounding of all predictors can add to a row's weight through (X′X)⁻¹. */
    private static double[] leastWeights(CentredDesign design) {
        int p = design.size();
        double[] norms = new double[p];
        Arrays.setAll(norms, design::norm);
        double[][] inverse = design.factor().inverseColumns();
        // Scaled first, as an element of (X′X)⁻¹ can overflow where no weight does.
        for (double[] row : inverse) {
            Vectors.multiply(row, norms, p);
        }
        design.factor().solve(inverse, p);
        double[] least = new double[p];
        for (int k = 0; k < p; k++) {
            double rounding = design.roundingOfMean(k);
            for (int r = 0; r < p; r++) {
                least[r] += Math.abs(inverse[k][r]) * rounding / norms[r];
            }
        }
        return least;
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

    /**
     * Under unequal variances, the predictors whose slope rests on a row of leverage 1, such as the only row of a level.
     * Nothing shows that row's variance, so the corrected interval is missing, and the asymptotic one far too short.
     *
     * @since 1.1
     */
    public List<Integer> slopesOnLoneRows() {
        return onLoneRows;
    }

    /** With one kept predictor, the two groups whose means give the slope, from left to right; otherwise none. */
    public List<GroupMean> groupMeans() {
        return solution.groupMeans();
    }

    /**
     * The influence of one of the fitted rows, which may be given in any block. It takes O(p²) time.
     *
     * @throws IndexOutOfBoundsException if the block has no such row
     */
    public RowInfluence influence(RegressionData data, int row) {
        return new Influences(solution, sigma, leastWeights, 1).of(data, row);
    }

    /**
     * Returns a new way to the influences of many rows.
     *
     * @since 1.1
     */
    public Influences influences() {
        return new Influences(solution, sigma, leastWeights, Passes.STRIP);
    }

    @Override
    public String toString() {
        return summary();
    }

    /** The size and the means of a group of rows. */
    public record GroupMean(long rowCount, double predictor, double target) {}
}
