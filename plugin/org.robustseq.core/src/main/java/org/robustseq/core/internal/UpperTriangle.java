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

    /**
     * Overwrites count vectors b with R⁻¹b. Array j holds element j of each. Once a block of elements is solved for, one
     * matrix product takes it out of all earlier ones.
     */
    public void solve(double[][] vectors, int count) {
        for (int end = size(); end > 0; end -= Matrices.TERMS) {
            int first = Math.max(0, end - Matrices.TERMS);
            for (int j = end - 1; j >= first; j--) {
                Vectors.scale(vectors[j], 1 / diagonal(j), count);
                double[] column = columns.get(j);
                for (int i = first; i < j; i++) {
                    Vectors.addScaled(vectors[i], -column[i], vectors[j], count);
                }
            }
            if (first > 0) {
                double[][] factors = Matrices.transposed(block(first, end), 0, first);
                double[][] solved = Arrays.copyOfRange(vectors, first, end);
                Matrices.addProduct(Arrays.copyOf(vectors, first), -1, factors, solved, 0, solved.length, 0, count);
            }
        }
    }

    /** The same with R′⁻¹b. One matrix product takes all earlier elements out of a block. */
    public void solveTransposed(double[][] vectors, int count) {
        for (int first = 0; first < size(); first += Matrices.TERMS) {
            int end = Math.min(size(), first + Matrices.TERMS);
            if (first > 0) {
                double[][] open = Arrays.copyOfRange(vectors, first, end);
                Matrices.addProduct(open, -1, block(first, end), vectors, 0, first, 0, count);
            }
            solveTransposedWithin(vectors, first, end, count);
        }
    }

    private void solveTransposedWithin(double[][] vectors, int first, int end, int count) {
        for (int j = first; j < end; j++) {
            Vectors.addCombination(vectors[j], -1, columns.get(j), vectors, first, j, 0, count);
            Vectors.scale(vectors[j], 1 / diagonal(j), count);
        }
    }

    private double[][] block(int first, int end) {
        return columns.subList(first, end).toArray(double[][]::new);
    }

    /** R⁻¹, by column. It solves for the unit vectors, and leaves out the blocks that hold only zeros. */
    public double[][] inverseColumns() {
        double[][] inverse = Matrices.identity(size());
        for (int first = 0; first < size(); first += Matrices.TERMS) {
            int end = Math.min(size(), first + Matrices.TERMS);
            double[][] open = Arrays.copyOfRange(inverse, first, end);
            double[][] factors = block(first, end);
            for (int solved = Matrices.TERMS; solved <= first; solved += Matrices.TERMS) {
                Matrices.addProduct(open, -1, factors, inverse, solved - Matrices.TERMS, solved, 0, solved);
            }
            solveTransposedWithin(inverse, first, end, end);
        }
        return inverse;
    }

    /** R⁻¹, by row. */
    public double[][] inverseRows() {
        return Matrices.transposed(inverseColumns(), 0, size());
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
