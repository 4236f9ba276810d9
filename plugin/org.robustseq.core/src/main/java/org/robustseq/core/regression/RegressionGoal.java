package org.robustseq.core.regression;

import java.util.function.DoubleSupplier;
import org.robustseq.core.Confidence;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Sizing;

/** What a regression plan aims at, and the sizes that follow from it. Here slopes leave out the intercept. */
record RegressionGoal(
        double radius,
        Confidence confidence,
        Sizing sizing,
        RegressionPlanMethod method,
        double fraction,
        RegressionInterval interval) {

    /** τ̂ is too unreliable to end a plan on with fewer rows than this for each slope. */
    private static final int RANK_ROWS_PER_SLOPE = 5;

    /** Rows added because a low τ̂ ends a plan early. It is about the variance of √n·τ̂²/τ²; that of σ̂² is 2. */
    private static final double RANK_EXTRA_ROWS = 4;

    /** The number of coefficients that the region bounds. */
    int dimension(int slopes) {
        return method == RegressionPlanMethod.WILCOXON ? slopes : slopes + 1;
    }

    double chiSquare(int slopes) {
        return Distributions.chiSquareUpperPoint(confidence.alpha(), dimension(slopes));
    }

    /** The critical point for a size that was fixed beforehand. It is exact for least squares on normal errors. */
    double fixedSizePoint(int slopes, int n) {
        double degrees = n - slopes - 1;
        double point = dimension(slopes) * Distributions.fUpperPoint(confidence.alpha(), dimension(slopes), degrees);
        if (method != RegressionPlanMethod.WILCOXON) {
            return point;
        }
        // A rank fit draws its residuals together, so τ̂ is too small where slopes are many. The factor is empirical.
        double crowding = (slopes - 1) / degrees;
        return point * (1 + crowding + crowding * crowding);
    }

    /** Residuals vary less than errors. Multiplying them by √(n/(n − p)) multiplies the standardized point by this. */
    double bootstrapInflation(int slopes, double n) {
        boolean rescaled = method == RegressionPlanMethod.STANDARDIZED && interval == RegressionInterval.CORRECTED;
        return rescaled ? n / (n - dimension(slopes)) : 1;
    }

    /** A pilot leaves at least two degrees of freedom. */
    static int leastPilot(int slopes) {
        return slopes + 3;
    }

    double pilotSize(int slopes) {
        return Math.max(leastPilot(slopes), sizing.pilotSize(Math.sqrt(chiSquare(slopes)), HalfWidth.of(radius)));
    }

    /** T = ξσ̂²/d². */
    double size(double criticalPoint, double spread) {
        return criticalPoint * (spread / radius) * (spread / radius);
    }

    /** The intermediate size before rounding, from T at the pilot. */
    double intermediateSize(double size, int slopes) {
        int least = method == RegressionPlanMethod.WILCOXON ? RANK_ROWS_PER_SLOPE * slopes : 1;
        return Math.max(least - 1, fraction * size);
    }

    /**
     * The final size before rounding, from T at the intermediate size, with the rows that make up for stopping early.
     *
     * @param tails gives v = (kurtosis − 1)/4 of the residuals, the variance of √n·σ̂/σ
     */
    double finalSize(double size, double intermediateSize, int slopes, DoubleSupplier tails) {
        return switch (method) {
            case CORRECTED -> size + (6 + chiSquare(slopes) - dimension(slopes)) * tails.getAsDouble();
            case STANDARDIZED, STUDENTIZED -> size;
            case CHI_SQUARE -> size + (3 + (chiSquare(slopes) - dimension(slopes)) / 2) / fraction - 0.5;
            case WILCOXON ->
                size * (fixedSizePoint(slopes, (int) intermediateSize) / chiSquare(slopes))
                        + RANK_EXTRA_ROWS * (size > intermediateSize ? size / intermediateSize : 1);
        };
    }
}
