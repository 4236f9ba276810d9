package org.robustseq.core.internal;

import java.util.Arrays;
import java.util.List;

/** An upper triangular matrix R with no zero on its diagonal. Column j holds its first j + 1 elements. */
public record UpperTriangle(List<double[]> columns) {
    public int size() {
        return columns.size();
    }

    public double diagonal(int index) {
        return columns.get(index)[index];
    }

    /** R⁻¹b, from the leading elements of b. */
    public double[] solve(double[] b) {
        double[] x = Arrays.copyOf(b, size());
        for (int j = x.length - 1; j >= 0; j--) {
            x[j] /= diagonal(j);
            Vectors.addScaled(x, -x[j], columns.get(j), j);
        }
        return x;
    }

    /** R′⁻¹b. */
    public double[] solveTransposed(double[] b) {
        double[] x = new double[size()];
        int first = 0;
        // Leading zeros, as a unit vector has, stay zeros.
        while (first < x.length && b[first] == 0) {
            first++;
        }
        for (int j = first; j < x.length; j++) {
            x[j] = (b[j] - Vectors.dot(columns.get(j), x, j)) / diagonal(j);
        }
        return x;
    }

    /** Overwrites count vectors b with R⁻¹b. Array j holds element j of each. */
    public void solve(double[][] vectors, int count) {
        for (int j = size() - 1; j >= 0; j--) {
            Vectors.scale(vectors[j], 1 / diagonal(j), count);
            double[] column = columns.get(j);
            for (int i = 0; i < j; i++) {
                Vectors.addScaled(vectors[i], -column[i], vectors[j], count);
            }
        }
    }

    /** The same with R′⁻¹b. */
    public void solveTransposed(double[][] vectors, int count) {
        for (int j = 0; j < size(); j++) {
            Vectors.addCombination(vectors[j], -1, columns.get(j), vectors, j, count);
            Vectors.scale(vectors[j], 1 / diagonal(j), count);
        }
    }

    /** √(b′(R′R)⁻¹b): the standard error of b′β̂ where the errors' standard deviation is 1. */
    public double inverseNorm(double[] b) {
        return Vectors.norm(solveTransposed(b));
    }

    /** The root of a diagonal element of (R′R)⁻¹. */
    public double inverseNorm(int index) {
        return inverseNorm(Vectors.unit(size(), index));
    }
}
