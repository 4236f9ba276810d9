package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.Vectors;

/**
 * The p-point intervals where each row has a variance of its own, in one pass. The asymptotic form takes the terms
 * gᵢ = L_ri·eᵢ (Platt and Paprzycki, Theorem 7.1). The corrected one divides them by 1 − hᵢ, as a row of high leverage
 * hᵢ = 1/n + Σ_r (x_ir − x̄_r)·L_ri draws the fit to itself, and takes its degrees of freedom from them.
 */
final class UnequalVariances {
    /** p-point's leverages can pass 1, so 1 − h is raised to this. */
    private static final double LEAST_FREE_SHARE = 0.1;

    private final PPointSolution solution;
    private final CentredDesign design;
    private final boolean corrected;
    private final int p;

    /** For each slope and then the intercept, the length of all rows' weights. */
    private final double[] lengths;

    private final Sums total;

    /** Makes the pass. */
    UnequalVariances(RegressionRows rows, PPointSolution solution, RegressionInterval interval, Execution execution) {
        this.solution = solution;
        design = solution.design();
        corrected = interval == RegressionInterval.CORRECTED;
        p = design.size();
        lengths = Estimates.unitErrors(design, solution.slopeFactor());
        total = new Sums();
        Passes.run(rows, 4 * (p + 1), execution, (block, from, to) -> ofChunk(block, from, to, execution), total::add);
    }

    private Sums ofChunk(RegressionData block, int from, int to, Execution execution) {
        Sums sums = new Sums();
        double[] leverages = new double[Math.min(Passes.STRIP, to - from)];
        double[][] weights = new double[p + 1][leverages.length];
        ContrastStrip strip = solution.strip(leverages.length);
        Passes.forEachStrip(from, to, execution, (start, count) -> {
            solution.load(strip, block, start, count, execution);
            solution.weigh(strip, Arrays.copyOf(weights, p), count, execution);
            Arrays.fill(leverages, 1.0 / design.rowCount());
            for (int r = 0; r < p; r++) {
                Vectors.addProducts(leverages, strip.centred(r), weights[r], count);
            }
            // The intercept's weights are 1/n − x̄′L.
            Arrays.fill(weights[p], 1.0 / design.rowCount());
            Vectors.addCombination(weights[p], -1, design.means(), weights, p, count);
            sums.add(weights, strip.toResiduals(solution.slopes(), count), leverages, count);
        });
        return sums;
    }

    /** The kept slopes, and after them the intercept, that rest on a row of leverage 1. */
    BitSet onLoneRows() {
        return total.onLoneRows;
    }

    /** A kept slope or, after them, the intercept, with its test and interval. */
    Coefficient coefficient(int k, double estimate, Confidence confidence) {
        double rounding = design.leastSquares().roundingError() / Math.sqrt((double) design.rowCount());
        RowTerms terms = total.terms[k];
        double degrees = corrected ? terms.degreesOfFreedom(design) : (double) solution.degreesOfFreedom();
        if (!(terms.length() > rounding * lengths[k]) || degrees < 1 || (corrected && total.onLoneRows.get(k))) {
            return Coefficient.withoutError(estimate);
        }
        return Coefficient.of(
                estimate, terms.length(), degrees, Distributions.tTwoSidedPoint(confidence.alpha(), degrees));
    }

    /** What some rows add up to. */
    private final class Sums {
        private final RowTerms[] terms = new RowTerms[p + 1];
        private final BitSet onLoneRows = new BitSet();

        Sums() {
            Arrays.setAll(terms, r -> new RowTerms(lengths[r] * design.norm(p), 0, 0));
        }

        /** Overwrites the weights and the residuals. */
        void add(double[][] weights, double[] residuals, double[] leverages, int count) {
            for (int i = 0; i < count; i++) {
                if (LoneRows.isLone(leverages[i])) {
                    int row = i;
                    IntStream.rangeClosed(0, p)
                            .filter(r -> LoneRows.bears(weights[r][row], lengths[r]))
                            .forEach(onLoneRows::set);
                }
                residuals[i] /= corrected ? Math.max(1 - leverages[i], LEAST_FREE_SHARE) : 1;
            }
            for (int r = 0; r <= p; r++) {
                for (int i = 0; i < count; i++) {
                    weights[r][i] *= residuals[i];
                }
                terms[r] = terms[r].plus(RowTerms.of(weights[r], count, terms[r].unit()));
            }
        }

        void add(Sums other) {
            Arrays.setAll(terms, r -> terms[r].plus(other.terms[r]));
            onLoneRows.or(other.onLoneRows);
        }
    }
}
