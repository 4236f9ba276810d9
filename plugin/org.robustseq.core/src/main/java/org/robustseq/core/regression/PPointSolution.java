package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.List;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Matrices;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;

/**
 * The p-point equations, solved. Let the factor of the centred columns C′, X and y start with the rows (A B b). Then
 * W = CX = A′B and Cy = A′b, so the slopes are B⁻¹b, their weights are L = B⁻¹A′⁻¹C, and LL′ = (B′B)⁻¹.
 */
final class PPointSolution {
    private final CentredDesign design;
    private final Split split;
    private final ContrastSummary summary;
    private final UpperTriangle contrastFactor;
    private final UpperTriangle slopeFactor;
    private final double[] slopes;

    /** Element [r][k] is what a unit of contrast k adds to a row's weight in slope r. */
    private final double[][] weights;

    private final Elimination.Step error;
    private final long degreesOfFreedom;

    /** Makes one pass, and throws a {@link SingularDivisionException} where W is singular. */
    PPointSolution(RegressionRows rows, CentredDesign design, Division division, Execution execution) {
        this.design = design;
        split = Contrasts.of(division, rows, design, execution);
        summary = ContrastSummary.of(rows, design, split, execution);
        int p = design.size();
        Elimination all = eliminateContrasts();
        contrastFactor = all.factor();
        for (int k = 0; k < p; k++) {
            execution.checkCancelled();
            all.nextIfDropped(margin(k));
        }
        degreesOfFreedom = Math.max(0, design.rowCount() - 1 - all.kept().length);
        error = all.next(0);

        // One QR step on (B b A′⁻¹) leaves back substitution to give both the slopes and the weights.
        double[][] system = new double[2 * p + 1][];
        double[][] inverse = contrastFactor.inverseRows();
        Arrays.setAll(system, j -> j <= p ? summary.factor().column(p + 1 + j, 1, p + 1) : inverse[j - p - 1]);
        RunningFactor reduced = new RunningFactor(system.length);
        reduced.absorb(system, p, execution);
        slopeFactor = eliminateSlopes(reduced);
        slopes = slopeFactor.solve(reduced.column(p, 0, p));
        weights = new double[p][];
        Arrays.setAll(weights, r -> reduced.row(r, p + 1));
        slopeFactor.solve(weights, p);
    }

    /** Tests the contrasts' rank. Their values are about 1, so an independent one leaves a residual far above rounding. */
    private Elimination eliminateContrasts() {
        int p = design.size();
        double rootN = Math.sqrt((double) design.rowCount());
        double[] roundingErrors = new double[2 * p + 1];
        Arrays.setAll(roundingErrors, j -> j < p ? design.arithmeticError() * rootN : design.roundingError(j - p));
        Elimination elimination = new Elimination(summary.factor().block(1, 2 * p + 2), roundingErrors);
        double margin = Elimination.TOLERANCE * rootN;
        for (int k = 0; k < p; k++) {
            Elimination.Step step = elimination.nextIfDropped(margin);
            if (step != null) {
                boolean constant = Vectors.norm(summary.factor().column(k + 1, 1, k + 2)) <= margin;
                throw new SingularDivisionException(
                        design,
                        k,
                        constant ? List.of() : step.causes(),
                        "puts every row into one group for",
                        "splits the rows alike for");
            }
        }
        return elimination;
    }

    private UpperTriangle eliminateSlopes(RunningFactor reduced) {
        double[] roundingErrors = new double[design.size()];
        Arrays.setAll(roundingErrors, design::roundingError);
        Elimination elimination = new Elimination(reduced.block(0, design.size()), roundingErrors);
        for (int k = 0; k < design.size(); k++) {
            Elimination.Step step = elimination.nextIfDropped(margin(k));
            if (step != null) {
                boolean flat = Vectors.norm(reduced.column(k, 0, k + 1)) <= design.roundingError(k) + margin(k);
                throw new SingularDivisionException(
                        design,
                        k,
                        flat ? List.of() : step.causes(),
                        "gives groups with equal means of",
                        "gives groups whose means cannot separate the effects of");
            }
        }
        return elimination.factor();
    }

    /** Relative to what a predictor adds to the earlier ones, so that near twins are judged by their difference. */
    private double margin(int k) {
        return Elimination.TOLERANCE * Math.abs(design.factor().diagonal(k));
    }

    CentredDesign design() {
        return design;
    }

    double[] slopes() {
        return slopes;
    }

    /** The T with LL′ = (T′T)⁻¹. */
    UpperTriangle slopeFactor() {
        return slopeFactor;
    }

    /** The target's regression on 1, X and the contrasts. */
    Elimination.Step error() {
        return error;
    }

    long degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /** det(S·LL′)^(−1/p), from the diagonals of the two factors. */
    double efficiency() {
        double logarithm = 0;
        for (int k = 0; k < design.size(); k++) {
            logarithm += StrictMath.log(
                    Math.abs(slopeFactor.diagonal(k) / design.factor().diagonal(k)));
        }
        return Math.min(1, StrictMath.exp(2 * logarithm / design.size()));
    }

    List<PPointFit.GroupMean> groupMeans() {
        return summary.groupMeans();
    }

    ContrastStrip strip(int capacity) {
        return new ContrastStrip(design, split, capacity);
    }

    /** Loads rows into a strip, with their contrasts centred. */
    void load(ContrastStrip strip, RegressionData data, int from, int count, Execution execution) {
        strip.load(data, from, count, execution);
        for (int k = 0; k < design.size(); k++) {
            Vectors.subtract(strip.contrast(k), summary.factor().mean(k + 1), count);
        }
    }

    /** Writes the weights L_ri of a loaded strip's rows, to an array for each slope r. */
    void weigh(ContrastStrip strip, double[][] into, int count, Execution execution) {
        Matrices.multiply(into, weights, strip.contrasts(), count, execution);
    }

    /** The factor of the centred contrasts. */
    UpperTriangle contrastFactor() {
        return contrastFactor;
    }
}
