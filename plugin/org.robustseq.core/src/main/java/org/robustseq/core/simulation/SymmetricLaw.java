package org.robustseq.core.simulation;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.location.LocationEstimator;

/**
 * A continuous law that is symmetric about 0. By that symmetry an estimated scale adds nothing to the asymptotic
 * variance of Huber's estimate, which depends on the scale's limit s alone: σ² = E min(X², c²) / P(|X| ≤ c)², c = hs.
 */
abstract sealed class SymmetricLaw extends Law permits NormalMixture, Cauchy, Laplace {
    /** The squares of clipping points between this and its inverse neither overflow nor underflow. */
    private static final double LEAST_CLIP = 1e-100;

    /** Every limit of a scale lies between e to the minus this and e to this. */
    private static final double LOG_SCALE_RANGE = 120;

    /** P(|X| ≤ c). */
    abstract double within(double c);

    /** E min(X², c²). */
    abstract double clippedSquare(double c);

    /** E X², which may be infinite. */
    abstract double variance();

    @Override
    public final Estimand estimand(LocationEstimator estimator, Execution execution) {
        Solvers.requireScores(estimator, "a simulation");
        if (!estimator.estimator().clips()) {
            return new Estimand(0, madScale(), Math.sqrt(variance()), null);
        }
        double scale = switch (estimator.scaleMethod()) {
            case KNOWN -> estimator.knownScale();
            case MAD -> madScale();
            case JOINT -> jointScale(estimator.h());
        };
        double clip = Math.max(LEAST_CLIP, Math.min(estimator.h() * scale, 1 / LEAST_CLIP));
        return new Estimand(0, scale, Math.sqrt(clippedSquare(clip)) / within(clip), null);
    }

    private double madScale() {
        return medianDeviation() / standardNormal().medianDeviation();
    }

    private double medianDeviation() {
        return positiveRoot(c -> within(c) - 0.5);
    }

    /** Proposal 2 solves E ψ²(X/s) = E ψ²(Z) for a standard normal Z. */
    private double jointScale(double h) {
        double normalValue = standardNormal().clippedSquare(h);
        // For a tiny h the two sides agree to rounding error over a wide range of s,
        // and σ is the median's on all of it.
        return h < 1e-8 ? madScale() : positiveRoot(s -> clippedSquare(h * s) / (s * s) - normalValue);
    }

    private static SymmetricLaw standardNormal() {
        return new NormalMixture(0, 1);
    }

    private static double positiveRoot(DoubleUnaryOperator monotone) {
        return StrictMath.exp(new BrentSolver(1e-15, 1e-15, 0)
                .solve(10_000, log -> monotone.applyAsDouble(StrictMath.exp(log)), -LOG_SCALE_RANGE, LOG_SCALE_RANGE));
    }
}
