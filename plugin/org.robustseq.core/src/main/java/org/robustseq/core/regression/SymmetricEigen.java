package org.robustseq.core.regression;

import java.util.Arrays;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix, by Householder's reduction and the implicit QL method (Golub and
 * Van Loan, section 8.3). Unlike Commons Math's, it works along rows, which is many times as fast on a large matrix, and it
 * can be cancelled.
 */
final class SymmetricEigen {
    /** An eigenvalue takes two or three. */
    private static final int MOST_STEPS = 100;

    /** The diagonal of the tridiagonal matrix, which turns into the eigenvalues. */
    final double[] values;

    /** Row k is the eigenvector of value k. */
    final double[][] vectors;

    /** Element k stands between those at k and k + 1 of the diagonal. */
    private final double[] beside;

    private final RowTransformations transformations = new RowTransformations();

    /** Overwrites the matrix. */
    SymmetricEigen(double[][] matrix, Execution execution) {
        int p = matrix.length;
        values = new double[p];
        beside = new double[p];
        for (int last = p - 1; last > 0; last--) {
            execution.checkCancelled();
            values[last] = matrix[last][last];
            beside[last - 1] = reduce(matrix, last);
        }
        values[0] = matrix[0][0];
        double size = Vectors.norm(values) / Math.sqrt(p);
        for (int first = 0; first < p; first++) {
            execution.checkCancelled();
            for (int step = 0; step < MOST_STEPS && blockEnd(first, size) > first; step++) {
                step(first, blockEnd(first, size));
            }
        }
        vectors = transformations.ofIdentity(p, execution);
    }

    /** Reflects the leading block so that the next row has one element left before the diagonal, and returns that. */
    private double reduce(double[][] matrix, int size) {
        double[] v = Arrays.copyOf(matrix[size], size);
        double left = -Math.copySign(Vectors.norm(v), v[size - 1]);
        if (left == 0) {
            return 0;
        }
        v[size - 1] -= left;
        Vectors.scale(v, Math.sqrt(2) / Vectors.norm(v), size);
        // With H = I − vv′ and w = Av − (v′Av/2)·v, HAH is A − vw′ − wv′.
        double[] w = new double[size];
        Vectors.addCombination(w, 1, v, matrix, size, size);
        Vectors.addScaled(w, -Vectors.dot(v, w, size) / 2, v, size);
        for (int i = 0; i < size; i++) {
            subtractTwo(matrix[i], v[i], w, w[i], v);
        }
        transformations.reflect(v);
        return left;
    }

    private static void subtractTwo(double[] row, double ofFirst, double[] first, double ofSecond, double[] second) {
        for (int k = 0; k < first.length; k++) {
            row[k] = row[k] - ofFirst * first[k] - ofSecond * second[k];
        }
    }

    /** The last index of the block that no negligible element beside the diagonal parts from the first. */
    private int blockEnd(int first, double size) {
        int last = first;
        while (last < values.length - 1 && Math.abs(beside[last]) > Math.ulp(1.0) * size) {
            last++;
        }
        return last;
    }

    /** One QL step with Wilkinson's shift, whose rotations chase a bulge up the block. */
    private void step(int first, int last) {
        double half = (values[first + 1] - values[first]) / (2 * beside[first]);
        double g = values[last] - values[first] + beside[first] / (half + Math.copySign(Math.hypot(half, 1), half));
        double sine = 1;
        double cosine = 1;
        double moved = 0;
        double[] cosines = new double[last - first];
        double[] sines = new double[last - first];
        for (int i = last - 1; i >= first; i--) {
            double bulge = sine * beside[i];
            double kept = cosine * beside[i];
            double length = Math.sqrt(bulge * bulge + g * g);
            beside[i + 1] = length;
            sine = length == 0 ? 0 : bulge / length;
            cosine = length == 0 ? 1 : g / length;
            g = values[i + 1] - moved;
            double turned = (values[i] - g) * sine + 2 * cosine * kept;
            moved = sine * turned;
            values[i + 1] = g + moved;
            g = cosine * turned - kept;
            cosines[i - first] = cosine;
            sines[i - first] = sine;
        }
        transformations.rotateUpward(first, cosines, sines);
        values[first] -= moved;
        beside[first] = g;
        beside[last] = 0;
    }
}
