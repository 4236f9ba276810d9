package org.robustseq.core.regression;

import java.util.Arrays;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Matrices;
import org.robustseq.core.internal.Vectors;

/**
 * The symmetric inverse root of the predictors' correlation matrix, by one-sided Jacobi rotations of their triangular
 * factor. Those keep small singular values to full relative accuracy (Demmel and Veselić 1992), and can be cancelled.
 * Many predictors that are far from collinear take the eigenvectors of the matrix itself, at a tenth of the cost.
 */
final class Decorrelation {
    /** Convergence is quadratic and takes about ten sweeps; rounding cannot prolong it beyond this. */
    private static final int MOST_SWEEPS = 60;

    private static final int MANY_PREDICTORS = 100;

    /** The eigenvalues of a correlation matrix keep some ten digits down to this one. */
    private static final double LEAST_EIGENVALUE = 1e-4;

    private Decorrelation() {}

    /** With the standardised factor as UDV′, the correlation matrix is VD²V′, and this is VD⁻¹V′. */
    static double[][] inverseRoot(CentredDesign design, Execution execution) {
        int p = design.size();
        double[][] columns = new double[p][];
        double[][] vectors = Matrices.identity(p);
        for (int k = 0; k < p; k++) {
            columns[k] = Arrays.copyOf(design.factor().columns().get(k), p);
            Vectors.scale(columns[k], 1 / design.norm(k), p);
        }
        if (p >= MANY_PREDICTORS) {
            SymmetricEigen eigen = new SymmetricEigen(correlations(columns, execution), execution);
            if (Arrays.stream(eigen.values).allMatch(value -> value >= LEAST_EIGENVALUE)) {
                return root(
                        eigen.vectors,
                        Arrays.stream(eigen.values).map(Math::sqrt).toArray(),
                        execution);
            }
        }
        boolean rotated = true;
        for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
            rotated = false;
            for (int j = 1; j < p; j++) {
                execution.checkCancelled();
                for (int k = 0; k < j; k++) {
                    rotated |= orthogonalise(columns, vectors, k, j);
                }
            }
        }
        return root(vectors, Arrays.stream(columns).mapToDouble(Vectors::norm).toArray(), execution);
    }

    private static double[][] correlations(double[][] columns, Execution execution) {
        double[][] matrix = new double[columns.length][columns.length];
        execution.silent().forEach(columns.length, j -> {
            for (int k = 0; k <= j; k++) {
                matrix[j][k] = Vectors.dot(columns[j], columns[k], k + 1);
                matrix[k][j] = matrix[j][k];
            }
        });
        return matrix;
    }

    private static double[][] root(double[][] vectors, double[] singularValues, Execution execution) {
        int p = vectors.length;
        double[][] factors = Matrices.transposed(vectors, 0, p);
        for (double[] row : factors) {
            Arrays.setAll(row, k -> row[k] / singularValues[k]);
        }
        double[][] root = new double[p][p];
        Matrices.multiply(root, factors, vectors, p, execution);
        return root;
    }

    /** Returns whether the two columns needed a rotation. */
    private static boolean orthogonalise(double[][] columns, double[][] vectors, int k, int j) {
        int p = columns.length;
        double first = Vectors.dot(columns[k], columns[k], p);
        double second = Vectors.dot(columns[j], columns[j], p);
        double product = Vectors.dot(columns[k], columns[j], p);
        if (Math.abs(product) <= Math.ulp(1.0) * Math.sqrt(p * first * second)) {
            return false;
        }
        double cotangent = (first - second) / (2 * product);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        double cosine = 1 / Math.hypot(1, tangent);
        Vectors.rotate(columns[k], columns[j], cosine, cosine * tangent, 0);
        Vectors.rotate(vectors[k], vectors[j], cosine, cosine * tangent, 0);
        return true;
    }
}
