package org.robustseq.core.internal.plan;

import java.util.function.DoubleSupplier;
import org.robustseq.core.Confidence;
import org.robustseq.core.internal.StudentPoints;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.location.LocationEstimate;
import org.robustseq.core.location.LocationResult;

/**
 * The spreads that a corrected plan works with, on the working scale. Both are multiplied by W only where the clipping is
 * lopsided, so that plans on symmetric data mostly keep their sizes, and both are at least what rounding alone gives.
 *
 * @param sigma σ̂
 * @param winsorizedSigma σ̃
 * @param degreesOfFreedom K − 1
 */
public record PlanSpread(double sigma, double winsorizedSigma, int degreesOfFreedom) {
    /** W applies where (n₊ − n₋)² &gt; 2(n₊ + n₋). */
    private static final int SKEW_VARIANCES = 2;

    /** A pilot of so many observations is not tight by chance often enough to matter. */
    private static final int SAFE_PILOT = 20;

    /** The spreads of a result whose fit has no degeneracy. W is 1 under the asymptotic interval. */
    public static PlanSpread of(LocationResult result) {
        LocationEstimate fit = result.fit();
        return of(Clipping.of(fit), fit.sigma(), result::skewFactor, result.step());
    }

    /** The spreads of a fit with this σ̂ and resolution. W is asked for only if it applies. */
    public static PlanSpread of(Clipping clipping, double sigma, DoubleSupplier skewFactor, double step) {
        double factor = clipping.isLopsided(SKEW_VARIANCES) ? skewFactor.getAsDouble() : 1;
        return new PlanSpread(
                Clipping.atLeastRounding(factor * sigma, step),
                Clipping.atLeastRounding(factor * clipping.sigma(), step),
                clipping.degreesOfFreedom());
    }

    /** The points t′ at 1 − α/4 that {@link #smallPilotNeed} takes. Keep them for all plans at this level. */
    public static StudentPoints strictPoints(Confidence confidence) {
        return new StudentPoints(confidence.alpha() / 2);
    }

    /**
     * What Hall's remedy for stopping early adds to the size T: (5 + u²)·v·max(1, growth).
     *
     * @param varianceTerm v, the variance of √n·σ̂/σ
     * @param growth T/N₁
     */
    public static double correction(double u, double varianceTerm, double growth) {
        return (5 + u * u) * varianceTerm * Math.max(1, growth);
    }

    /**
     * The need that keeps a small pilot which happens to be tight from ending the plan. Rounded up to ⌊need⌋ + 1, it is
     * min(20, ⌊(t′(K − 1)·σ̃/d)²⌋ + 1).
     */
    public double smallPilotNeed(StudentPoints strictPoints, double halfWidth) {
        double root = strictPoints.at(degreesOfFreedom) * (winsorizedSigma / halfWidth);
        return root * root < SAFE_PILOT - 1 ? root * root : SAFE_PILOT - 1;
    }
}
