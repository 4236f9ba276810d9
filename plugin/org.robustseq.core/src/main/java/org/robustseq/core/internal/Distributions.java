package org.robustseq.core.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail areas and critical points. Tails are computed directly, never as 1 − cdf, so tiny ones keep their digits. */
public final class Distributions {
    private static final double SQRT_2 = Math.sqrt(2);

    /** From here on the first term that the Cornish–Fisher series leaves out is below rounding error. */
    static final double T_SERIES_FROM = 10_000;

    /** A normal value is never further out than this, in double precision. */
    private static final double NORMAL_RANGE = 40;

    private Distributions() {}

    /** The standard normal density φ. */
    public static double normalDensity(double z) {
        return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** P(|Z| &gt; |z|) for a standard normal Z. */
    public static double normalTwoSidedTail(double z) {
        return Erf.erfc(Math.abs(z) / SQRT_2);
    }

    /** E min(Z², c²) for a standard normal Z. Its unclipped part E[Z²; |Z| ≤ c] is P(χ²₃ ≤ c²). */
    public static double normalClippedSquare(double c) {
        double bound = Math.min(c, NORMAL_RANGE);
        return Gamma.regularizedGammaP(1.5, bound * bound / 2) + bound * bound * normalTwoSidedTail(bound);
    }

    /** The u with P(|Z| &gt; u) = alpha. */
    public static double normalTwoSidedPoint(double alpha) {
        return SQRT_2 * Erf.erfcInv(alpha);
    }

    /** P(|T| &gt; |t|) for Student's T. */
    public static double tTwoSidedTail(double t, double degreesOfFreedom) {
        return fUpperTail(t * t, 1, degreesOfFreedom);
    }

    /** The t with P(|T| &gt; t) = alpha. */
    public static double tTwoSidedPoint(double alpha, double degreesOfFreedom) {
        double u = normalTwoSidedPoint(alpha);
        if (degreesOfFreedom < T_SERIES_FROM) {
            return pointWithTail(t -> tTwoSidedTail(t, degreesOfFreedom), alpha, u);
        }
        return tPointBySeries(u, degreesOfFreedom);
    }

    /** Student's point from the normal point u at the same level, for many degrees (Abramowitz and Stegun 26.7.5). */
    static double tPointBySeries(double u, double degreesOfFreedom) {
        double s = u * u;
        double g1 = (s + 1) / 4;
        double g2 = ((5 * s + 16) * s + 3) / 96;
        double g3 = (((3 * s + 19) * s + 17) * s - 15) / 384;
        double g4 = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92_160;
        double v = 1 / degreesOfFreedom;
        return u * (1 + v * (g1 + v * (g2 + v * (g3 + v * g4))));
    }

    /** P(F &gt; f) for Fisher's F. */
    public static double fUpperTail(double f, double numeratorDegrees, double denominatorDegrees) {
        double x = denominatorDegrees / (denominatorDegrees + numeratorDegrees * f);
        return x == 0 ? 0 : Beta.regularizedBeta(x, denominatorDegrees / 2, numeratorDegrees / 2, 1e-15);
    }

    /** The f with P(F &gt; f) = alpha. */
    public static double fUpperPoint(double alpha, double numeratorDegrees, double denominatorDegrees) {
        return pointWithTail(f -> fUpperTail(f, numeratorDegrees, denominatorDegrees), alpha, 2);
    }

    /** The x with P(χ² &gt; x) = alpha. */
    public static double chiSquareUpperPoint(double alpha, double degreesOfFreedom) {
        return pointWithTail(x -> Gamma.regularizedGammaQ(degreesOfFreedom / 2, x / 2), alpha, degreesOfFreedom);
    }

    /** Solves tail(x) = alpha for a tail area that falls from 1 at x = 0. */
    private static double pointWithTail(DoubleUnaryOperator tail, double alpha, double guess) {
        double low = 0;
        double high = 1.25 * guess;
        while (tail.applyAsDouble(high) > alpha) {
            low = high;
            high *= 2;
        }
        return new BrentSolver(1e-15, Double.MIN_NORMAL, 0).solve(1000, x -> tail.applyAsDouble(x) - alpha, low, high);
    }
}
