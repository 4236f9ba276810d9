package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * Reflections and rotations of a matrix's rows, which are noted first and applied later. They treat each column alone, so
 * a band of columns can take them all while it stays near one core.
 */
final class RowTransformations {
    private static final int MOST_WIDTH = 256;

    private final List<Consumer<double[][]>> steps = new ArrayList<>();

    /** Notes the reflection I − vv′ of the leading rows. */
    void reflect(double[] v) {
        steps.add(rows -> {
            double[] along = new double[rows[0].length];
            Vectors.addCombination(along, 1, v, rows, v.length, along.length);
            for (int i = 0; i < v.length; i++) {
                Vectors.addScaled(rows[i], -v[i], along, along.length);
            }
        });
    }

    /** Notes a rotation of the rows first + k + 1 and first + k for each k, from the last k down to 0. */
    void rotateUpward(int first, double[] cosines, double[] sines) {
        steps.add(rows -> {
            for (int k = cosines.length - 1; k >= 0; k--) {
                Vectors.rotate(rows[first + k + 1], rows[first + k], cosines[k], sines[k], 0);
            }
        });
    }

    /** What they make of the identity matrix, by row. */
    double[][] ofIdentity(int size, Execution execution) {
        double[][] matrix = new double[size][size];
        int bands = (size + MOST_WIDTH - 1) / MOST_WIDTH;
        execution.silent().forEach(bands, task -> {
            int from = task * size / bands;
            int width = (task + 1) * size / bands - from;
            double[][] band = new double[size][width];
            for (int k = 0; k < width; k++) {
                band[from + k][k] = 1;
            }
            for (Consumer<double[][]> step : steps) {
                execution.checkCancelled();
                step.accept(band);
            }
            for (int i = 0; i < size; i++) {
                System.arraycopy(band[i], 0, matrix[i], from, width);
            }
        });
        return matrix;
    }
}
