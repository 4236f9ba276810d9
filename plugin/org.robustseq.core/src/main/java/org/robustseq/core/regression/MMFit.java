package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.mm.MMSolution;

/**
 * What {@link MMRegression} finds. The covariance of the coefficients is σ_p²(X′WX)⁻¹, with W the robustness weights
 * times the rows' own. What cannot be given is NaN. Immutable.
 *
 * @since 1.1
 */
public final class MMFit implements LinearFit {
    /** E[w]/E[ψ′] of the bisquare under the normal law, which makes the robust R² consistent. */
    private static final double R_SQUARED_CORRECTION = 1.207617;

    /** Of ten clean rows, one passes this leverage in about 1 to 3 samples of 100. */
    private static final double DECISIVE_LEVERAGE = 0.85;

    private final MMDesign design;
    private final @Nullable Weighting weighting;
    private final @Nullable UpperTriangle factor;
    private final List<LevelContrast> loneLevels = new ArrayList<>();
    private final double[] keptSlopes;
    private final double[] robustnessWeights;
    private final List<Integer> decisiveRows;
    private final List<Coefficient> slopes;
    private final Coefficient intercept;

    /** The fitted value at the means of the predictors. */
    private final double height;

    /** The root of the mean weight. The rows were fitted with weights of mean 1, which σ_p refers to. */
    private final double unit;

    private final double sigma;
    private final double scale;
    private final double degreesOfFreedom;
    private final double tPoint;
    private final double robustRSquared;
    private final boolean converged;

    MMFit(
            MMDesign design,
            Precisions precisions,
            @Nullable Weighting weighting,
            List<LevelContrast> levels,
            MMSolution solution,
            Confidence confidence) {
        this.design = design;
        this.weighting = weighting;
        CentredDesign centred = design.centred();
        factor = solution.factor();
        unit = precisions.unit();
        sigma = factor == null ? Double.NaN : solution.sigma();
        scale = solution.estimate().scale() * unit;
        converged = solution.estimate().converged();
        degreesOfFreedom = solution.degreesOfFreedom();
        tPoint = Distributions.tTwoSidedPoint(confidence.alpha(), degreesOfFreedom);
        double[] weights = solution.weights();
        robustnessWeights = precisions.spread(weights);
        for (LevelContrast level : levels) {
            if (Arrays.stream(level.level().members())
                            .filter(i -> weights[i] > 0)
                            .limit(2)
                            .count()
                    == 1) {
                loneLevels.add(level);
            }
        }
        double rounding = scale == 0 ? solution.roundingError() : 0;
        double[] found = design.slopes(solution.estimate().coefficients());
        keptSlopes = Estimates.tidy(found, centred.factor(), rounding * Math.sqrt(weights.length));
        height = design.height(solution.estimate().coefficients());
        slopes = centred.byPredictor(k -> coefficient(keptSlopes[k], slopeError(k)), Coefficient.MISSING);
        double[] zero = new double[found.length];
        intercept = design.hasIntercept()
                ? coefficient(Estimates.tidy(valueAt(zero), rounding), errorAt(zero))
                : Coefficient.withoutError(0);
        robustRSquared = rSquared(precisions, solution);
        decisiveRows = findDecisiveRows(precisions, weights);
    }

    private List<Integer> findDecisiveRows(Precisions precisions, double[] weights) {
        if (weights.length <= 3 * design.width() || weights.length > CheckedRows.MOST) {
            return List.of();
        }
        double[] leverages = new double[weights.length];
        double[] point = new double[keptSlopes.length];
        for (int i = 0; i < weights.length; i++) {
            for (int k = 0; k < point.length; k++) {
                point[k] = precisions.data().predictor(design.centred().column(k))[i];
            }
            // The error is missing at a level of one row, which has no interval to doubt.
            leverages[i] = weights[i] * square(precisions.roots()[i] * errorAt(point) / sigma);
        }
        double[] all = precisions.spread(leverages);
        return IntStream.range(0, all.length)
                .filter(i -> all[i] > DECISIVE_LEVERAGE)
                .boxed()
                .toList();
    }

    private Coefficient coefficient(double estimate, double error) {
        if (!(error > 0)) {
            return Coefficient.withoutError(estimate);
        }
        double t = estimate / error;
        return new Coefficient(
                estimate,
                error,
                t,
                Distributions.tTwoSidedTail(t, degreesOfFreedom),
                Interval.around(estimate, tPoint * error));
    }

    private double slopeError(int k) {
        boolean lone = loneLevels.stream().anyMatch(level -> level.slopes()[k] != 0);
        return lone ? Double.NaN : sigma * Vectors.norm(solve(design.slopeRow(k)));
    }

    private double errorAt(double[] point) {
        boolean lone = loneLevels.stream().anyMatch(level -> level.moves(point));
        return lone ? Double.NaN : sigma * Vectors.norm(solve(design.row(point)));
    }

    /** R′⁻¹ times a whitened row, where R′R = X′WX. */
    private double[] solve(double[] row) {
        return factor == null ? new double[] {Double.NaN} : factor.solveTransposed(row);
    }

    private double valueAt(double[] point) {
        double value = height;
        for (int k = 0; k < point.length; k++) {
            value += keptSlopes[k] * (point[k] - design.centred().mean(k));
        }
        return value;
    }

    /** Renaud and Victoria-Feser (2010), as {@code summary.lmrob}; here a row also counts by its own weight. */
    private double rSquared(Precisions precisions, MMSolution solution) {
        double[] target = precisions.data().target();
        double[] roots = precisions.roots();
        double[] weights = solution.weights();
        double mass = 0;
        double moment = 0;
        for (int i = 0; design.hasIntercept() && i < target.length; i++) {
            double weight = weights[i] * roots[i] * roots[i];
            mass += weight;
            moment += weight * (target[i] - height);
        }
        double mean = design.hasIntercept() ? height + moment / mass : 0;
        double size = Math.max(solution.estimate().scale(), solution.roundingError());
        double total = 0;
        double left = 0;
        for (int i = 0; i < target.length; i++) {
            if (weights[i] > 0) {
                double deviation = roots[i] * (target[i] - mean) / size;
                double residual = scale == 0 ? 0 : solution.residuals()[i] / size;
                total += weights[i] * deviation * deviation;
                left += weights[i] * residual * residual;
            }
        }
        return Math.max(0, total - left) / (total + left * (R_SQUARED_CORRECTION - 1));
    }

    @Override
    public CentredDesign design() {
        return design.centred();
    }

    @Override
    public boolean hasIntercept() {
        return design.hasIntercept();
    }

    @Override
    public List<Coefficient> slopes() {
        return slopes;
    }

    /** Exactly 0, with no standard error, for a line through the origin. */
    @Override
    public Coefficient intercept() {
        return intercept;
    }

    /** The S-estimate of the standard deviation of a reading of weight 1. It is 0 where most rows are fitted exactly. */
    public double scale() {
        return scale;
    }

    /** The degrees of freedom of every interval: the sum of the robustness weights less the coefficients, at least 1. */
    public double degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** The share of the spread that the fit explains, among the rows that it keeps. */
    public double robustRSquared() {
        return robustRSquared;
    }

    /** Whether the steps came to rest, and independent searches agreed on the fit. Two equally good fits make it false. */
    public boolean hasConverged() {
        return converged;
    }

    /** False where the scale is 0, the mean of ψ′ is not positive, or the rows that are kept leave a coefficient open. */
    public boolean hasIntervals() {
        return sigma > 0;
    }

    /**
     * The predictors, by their index in the data, whose slope rests on one row, as that of a level of one row does. Nothing
     * could show that row to be an outlier, so they have no interval.
     */
    public List<Integer> slopesOnOneRow() {
        return IntStream.range(0, keptSlopes.length)
                .filter(k -> loneLevels.stream().anyMatch(level -> level.slopes()[k] != 0))
                .mapToObj(design.centred()::column)
                .toList();
    }

    /**
     * The rows that the fit follows nearly alone, as their leverage is above 0.85. Among few rows, a line through one far
     * outlier and the middle of the others can have the lowest scale, and its intervals are then short and wrong. This
     * is checked from over three rows a coefficient up to 5,000 rows.
     */
    public List<Integer> decisiveRows() {
        return decisiveRows;
    }

    /** For each row of the data, from 1 on the line down to 0 for a row that is set aside; NaN for a row of weight 0. */
    public double[] robustnessWeights() {
        return robustnessWeights.clone();
    }

    /**
     * How far a row of this weight lies from the predictors of the rows that are kept: w·x′(X′WX)⁻¹x. It can pass 1 for
     * a row that is set aside.
     *
     * @throws InvalidInputException if there is not one value for each predictor of the data
     */
    public double leverage(double[] predictors, double weight) {
        double length = Vectors.norm(solve(design.row(kept(predictors)))) / unit;
        return weight * length * length;
    }

    /**
     * Predicts the target, with both intervals. The new reading's weight is that of the weighting; where the fit had
     * weights of its own it is not known, and its interval is missing.
     *
     * @throws InvalidInputException if there is not one value for each predictor of the data
     */
    public MMPrediction prediction(double... predictors) {
        return prediction(predictors, weighting == null ? Double.NaN : weighting.weight(kept(predictors)[0]));
    }

    /**
     * Predicts the target, with both intervals. That of the reading is missing unless its weight is finite and above 0.
     *
     * @throws InvalidInputException if there is not one value for each predictor of the data
     */
    public MMPrediction prediction(double[] predictors, double weight) {
        double[] point = kept(predictors);
        double value = valueAt(point);
        double error = errorAt(point);
        double noise = weight > 0 && MMRegression.isWeight(weight) ? sigma * unit / Math.sqrt(weight) : Double.NaN;
        return new MMPrediction(
                value,
                Interval.around(value, tPoint * error),
                Interval.around(value, tPoint * Math.hypot(error, noise)));
    }

    private double[] kept(double[] predictors) {
        if (predictors.length != slopes.size()) {
            throw new InvalidInputException(
                    "There must be " + slopes.size() + " values of predictors, not " + predictors.length + ".");
        }
        return design.kept(predictors);
    }

    /**
     * Turns one reading into x. Fieller's bounds hold the x whose interval for a new reading contains it. There are none
     * where the slope is too uncertain, nor where the fit had weights of its own, as the reading's is not known.
     *
     * @throws InvalidInputException if the data had more than one predictor
     */
    public InversePrediction inverse(double reading) {
        if (slopes.size() != 1) {
            throw new InvalidInputException(
                    "inverse", "Inverse prediction needs exactly one predictor, but there are " + slopes.size() + ".");
        }
        double slope = keptSlopes[0];
        double x = slope == 0 ? Double.NaN : design.centred().mean(0) + (reading - height) / slope;
        double lineError = errorAt(new double[] {x});
        double slopeError = slopeError(0);
        if (weighting == null || Double.isNaN(lineError + slopeError)) {
            return new InversePrediction(x, Interval.MISSING);
        }
        // The bounds are x + u, where u² = (t/b)²·(variance of a reading at x + u). About x no digits cancel.
        double[] variance = weighting.variance(x);
        double[] along = solve(design.slopeRow(0));
        double covariance = Vectors.dot(solve(design.row(new double[] {x})), along, along.length);
        double ratio = tPoint * sigma / slope;
        double noise = square(ratio * unit);
        double a = 1 - square(tPoint * slopeError / slope) - noise * variance[2];
        double b = square(ratio) * covariance + noise * variance[1] / 2;
        double root = Math.sqrt(b * b + a * (square(tPoint * lineError / slope) + noise * variance[0]));
        return new InversePrediction(
                x, a > 0 && root >= 0 ? new Interval(x + (b - root) / a, x + (b + root) / a) : Interval.MISSING);
    }

    @Override
    public String toString() {
        return summary();
    }

    private static double square(double value) {
        return value * value;
    }
}
