package org.robustseq.core.internal.location;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.robustseq.core.Execution;

/**
 * The lowest frequencies of the DCT-II of any length: Σ xᵢ·cos(jθᵢ) for j = 1…ν, with θᵢ = π(i − ½)/n.
 *
 * <p>Each θ is split into the nearest of L grid points and a remainder δ. With L ≥ 8ν, |jδ| ≤ π/8, so a short Taylor
 * series gives exp(−ijδ) to rounding error, and each of its terms is one FFT of length L (Anderson and Dahleh 1996). That
 * takes O(n + ν log ν) time and O(ν) memory.
 */
public final class CosineTransform {
    /** (π/8)¹⁴/14! is below 10⁻¹⁶. */
    private static final int TERMS = 14;

    private static final int GRID_PER_FREQUENCY = 8;

    /** Up to so many cosines, the plain sums are faster. */
    private static final int MOST_DIRECT = 400;

    private CosineTransform() {}

    /** How many frequencies of n values count as slow: the largest ν with 27ν³ ≤ n², but at least 2. */
    public static int slowWaves(int n) {
        long square = (long) n * n;
        long waves = (long) (Math.cbrt((double) square) / 3) + 1;
        while (27 * waves * waves * waves > square) {
            waves--;
        }
        return (int) Math.max(2, waves);
    }

    /** The sums for j = 1 to {@code count}, from index 0. */
    public static double[] lowest(double[] values, int count, Execution execution) {
        return (long) values.length * count <= MOST_DIRECT ? direct(values, count) : onGrid(values, count, execution);
    }

    private static double[] direct(double[] values, int count) {
        double[] sums = new double[count];
        for (int j = 1; j <= count; j++) {
            for (int i = 0; i < values.length; i++) {
                sums[j - 1] += values[i] * StrictMath.cos(Math.PI * j * (i + 0.5) / values.length);
            }
        }
        return sums;
    }

    private static double[] onGrid(double[] values, int count, Execution execution) {
        int grid = 2 * Integer.highestOneBit(GRID_PER_FREQUENCY * count - 1);
        double[] moments = moments(values, grid);
        double[] sums = new double[count];
        double[] factors = new double[count]; // (2πj/L)^p/p!
        Arrays.fill(factors, 1);
        for (int p = 0; p < TERMS; p++) {
            execution.checkCancelled();
            double[][] parts = new double[2][grid];
            for (int k = 0; k <= grid / 2; k++) {
                parts[0][k] = moments[k * TERMS + p];
            }
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            double sign = p % 4 < 2 ? 1 : -1; // the real part of (−i)^p·F is Re F, Im F, −Re F, −Im F in turn
            for (int j = 1; j <= count; j++) {
                sums[j - 1] += sign * factors[j - 1] * parts[p % 2][j];
                factors[j - 1] *= 2 * Math.PI * j / grid / (p + 1);
            }
        }
        return sums;
    }

    /** For each grid point up to π, the sums Σ x·δ^p of the values nearest to it, with δ in grid steps. */
    private static double[] moments(double[] values, int grid) {
        double[] moments = new double[(grid / 2 + 1) * TERMS];
        double stepsPerValue = grid / (2.0 * values.length);
        for (int i = 0; i < values.length; i++) {
            double place = (i + 0.5) * stepsPerValue;
            int nearest = (int) (place + 0.5);
            double remainder = place - nearest;
            double term = values[i];
            for (int p = 0; p < TERMS; p++) {
                moments[nearest * TERMS + p] += term;
                term *= remainder;
            }
        }
        return moments;
    }
}
