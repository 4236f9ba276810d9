package org.robustseq.core.regression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.robustseq.core.Confidence;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;

/** The coefficients of a fit that passes through the means: the kept slopes, and then the intercept ȳ − x̄′β̂. */
final class Estimates {
    /** A value is rounded to this many digits fewer than its error allows, so that few are near a round one by chance. */
    private static final int SPARE_DIGITS = 3;

    private final CentredDesign design;
    private final double[] slopes;
    private final double intercept;

    /** If the rows lie exactly on a plane, it takes that plane's slopes in place of the given ones. */
    Estimates(CentredDesign design, double[] slopes) {
        this.design = design;
        Elimination.Step leastSquares = design.leastSquares();
        double error = leastSquares.kept() ? 0 : leastSquares.roundingError();
        this.slopes = leastSquares.kept() ? slopes.clone() : tidy(leastSquares.coefficients(), design.factor(), error);
        intercept = tidy(
                design.mean(slopes.length) - Vectors.dot(this.slopes, design.means(), slopes.length),
                error / Math.sqrt((double) design.rowCount()));
    }

    /**
     * Drops the digits of exact slopes that are only rounding error. With nearly collinear predictors, each slope has much
     * room only if the others move with it, so the fitted values must stay within that error too.
     */
    static double[] tidy(double[] slopes, UpperTriangle factor, double errorLength) {
        double[] tidied = new double[slopes.length];
        double[] move = new double[slopes.length];
        for (int k = 0; k < slopes.length; k++) {
            tidied[k] = tidy(slopes[k], errorLength * factor.inverseNorm(k));
            Vectors.addScaled(move, tidied[k] - slopes[k], factor.columns().get(k), k + 1);
        }
        return Vectors.norm(move) <= 2 * errorLength ? tidied : slopes;
    }

    /** Drops digits that are only rounding error, so that an exact slope of 2 is not 2.0000000000000004. */
    static double tidy(double value, double error) {
        if (!(error > 0) || !Double.isFinite(value + error)) {
            return value;
        }
        int decimals = -(int) Math.ceil(Math.log10(error)) - SPARE_DIGITS;
        double round =
                new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
        return Math.abs(round - value) <= error ? round : value;
    }

    /** The standard errors for errors of standard deviation 1, where the slopes' covariance is (T′T)⁻¹. */
    static double[] unitErrors(CentredDesign design, UpperTriangle factor) {
        double[][] inverse = factor.inverseRows();
        double[] errors = new double[design.size() + 1];
        Arrays.setAll(
                errors,
                k -> k < design.size()
                        ? Vectors.norm(inverse[k])
                        : Math.hypot(1 / Math.sqrt((double) design.rowCount()), factor.inverseNorm(design.means())));
        return errors;
    }

    /** Adds t tests and intervals, from standard errors in the same order. */
    LinearFit withErrors(double[] standardErrors, long degreesOfFreedom, Confidence confidence) {
        double tPoint = confidence.tPoint(degreesOfFreedom);
        return with((k, estimate) -> Coefficient.of(estimate, standardErrors[k], (double) degreesOfFreedom, tPoint));
    }

    /** Makes a coefficient of each estimate, which comes with its place in that order. */
    LinearFit with(BiFunction<Integer, Double, Coefficient> inference) {
        return new Fit(
                design,
                design.byPredictor(k -> inference.apply(k, slopes[k]), Coefficient.MISSING),
                inference.apply(slopes.length, intercept));
    }

    private record Fit(CentredDesign design, List<Coefficient> slopes, Coefficient intercept) implements LinearFit {
        @Override
        public String toString() {
            return summary();
        }
    }
}
