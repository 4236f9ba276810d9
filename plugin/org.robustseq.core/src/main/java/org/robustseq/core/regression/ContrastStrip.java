package org.robustseq.core.regression;

import java.util.Arrays;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/** Some rows as the p-point method needs them, by column: ones, the contrasts, and the centred predictors and target. */
final class ContrastStrip {
    private final CentredDesign design;
    private final Split split;
    private final double[][] columns;
    private final double[][] contrastColumns;
    private final double[][] centred;

    ContrastStrip(CentredDesign design, Split split, int capacity) {
        this.design = design;
        this.split = split;
        columns = new double[width(design)][capacity];
        contrastColumns = Arrays.copyOfRange(columns, 1, design.size() + 1);
        centred = Arrays.copyOfRange(columns, design.size() + 1, columns.length);
    }

    static int width(CentredDesign design) {
        return 2 * design.size() + 2;
    }

    void load(RegressionData data, int from, int count, Execution execution) {
        Arrays.fill(columns[0], 0, count, 1);
        for (int k = 0; k < centred.length; k++) {
            design.centre(data, k, from, count, centred[k]);
        }
        split.fill(data, from, count, centred, contrastColumns, execution);
    }

    double[][] columns() {
        return columns;
    }

    double[][] contrasts() {
        return contrastColumns;
    }

    double[] contrast(int k) {
        return columns[k + 1];
    }

    /** A kept predictor or, after the last, the target. */
    double[] centred(int k) {
        return centred[k];
    }

    /** Overwrites the target with the residuals from these slopes, and returns them. */
    double[] toResiduals(double[] slopes, int count) {
        double[] residuals = centred[slopes.length];
        Vectors.addCombination(residuals, -1, slopes, centred, slopes.length, count);
        return residuals;
    }
}
