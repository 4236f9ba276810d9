package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Matrices;
import org.robustseq.core.internal.Selection;

/** The contrasts of each division, one for each kept predictor. */
final class Contrasts {
    /** Order statistics are taken from copies of as many columns at once as hold this many values, or of one. */
    static final int COPIED_VALUES = 1 << 21;

    private Contrasts() {}

    static Split of(Division division, RegressionRows rows, CentredDesign design, Execution execution) {
        IntStream kept = IntStream.range(0, design.size());
        return switch (division) {
            case DECORRELATED -> belowMeanScores(design, Decorrelation.inverseRoot(design, execution));
            case MEAN -> Split.of(kept.mapToObj(k -> belowMean(design, k)).toList());
            case MEDIAN, THREE_GROUP -> Split.of(byOrder(division, rows, design, execution));
            case COLUMNS -> Split.of(kept.mapToObj(k -> given(design.column(k))).toList());
        };
    }

    /** A value within rounding error of the mean is not below it. */
    private static Contrast belowMean(CentredDesign design, int k) {
        double bound = -design.roundingOfMean(k);
        return (data, from, count, centred, into) -> markAtMost(centred[k], 0, count, bound, into);
    }

    /** A score is the sum of the standardised predictors under one row of the weights. */
    private static Split belowMeanScores(CentredDesign design, double[][] weights) {
        int p = weights.length;
        double[][] factors = new double[p][p];
        double[] bounds = new double[p];
        // Every weight has a rounding error, also one that should be 0, and a standardised value is about 1/√n.
        double ofWeights = 2 * design.arithmeticError() * p / Math.sqrt((double) design.rowCount());
        for (int r = 0; r < p; r++) {
            double[] own = factors[r];
            for (int k = 0; k < p; k++) {
                own[k] = weights[r][k] / design.norm(k);
            }
            bounds[r] = -ofWeights
                    - IntStream.range(0, p)
                            .mapToDouble(k -> Math.abs(own[k]) * design.roundingOfMean(k))
                            .sum();
        }
        return (data, from, count, centred, into, execution) -> {
            Matrices.multiply(into, factors, centred, count, execution);
            for (int r = 0; r < p; r++) {
                markAtMost(into[r], 0, count, bounds[r], into[r]);
            }
        };
    }

    private static Contrast given(int predictor) {
        return (data, from, count, centred, into) -> {
            boolean[] group = data.group(predictor);
            for (int i = 0; i < count; i++) {
                into[i] = group[from + i] ? 1 : 0;
            }
        };
    }

    private static List<Contrast> byOrder(
            Division division, RegressionRows rows, CentredDesign design, Execution execution) {
        int n = Math.toIntExact(design.rowCount());
        double[][] copies = new double[Math.min(design.size(), Math.max(1, COPIED_VALUES / n))][n];
        List<Contrast> contrasts = new ArrayList<>();
        while (contrasts.size() < design.size()) {
            int first = contrasts.size();
            int count = Math.min(copies.length, design.size() - first);
            int[] filled = {0};
            rows.forEachBlock(execution.silent(), (block, blockExecution) -> {
                for (int c = 0; c < count; c++) {
                    System.arraycopy(
                            block.predictor(design.column(first + c)), 0, copies[c], filled[0], block.rowCount());
                }
                filled[0] += block.rowCount();
            });
            for (int c = 0; c < count; c++) {
                execution.checkCancelled();
                contrasts.add(
                        division == Division.MEDIAN
                                ? lowerHalf(design.column(first + c), copies[c])
                                : outerThirds(design, first + c, copies[c]));
            }
        }
        return contrasts;
    }

    /** No value lies between the lower of two middle values and the median, so either makes the same split. */
    private static Contrast lowerHalf(int predictor, double[] values) {
        double middle = Selection.select(values, 0, values.length, (values.length - 1) / 2);
        double bound = countAtMost(values, middle) == values.length ? Math.nextDown(middle) : middle;
        return (data, from, count, centred, into) -> markAtMost(data.predictor(predictor), from, count, bound, into);
    }

    private static Contrast outerThirds(CentredDesign design, int k, double[] values) {
        int n = values.length;
        int third = (n + 2) / 3;
        double low = Selection.select(values, 0, n, third - 1);
        double high = Selection.select(values, third, n, n - third);
        if (low == high) {
            return belowMean(design, k);
        }
        double belowHigh = Math.nextDown(high);
        double highWeight = (double) countAtMost(values, low) / (n - countAtMost(values, belowHigh));
        return (data, from, count, centred, into) -> {
            double[] x = data.predictor(design.column(k));
            for (int i = 0; i < count; i++) {
                into[i] = atMost(x[from + i], low) - highWeight * (1 - atMost(x[from + i], belowHigh));
            }
        };
    }

    private static int countAtMost(double[] values, double bound) {
        int count = 0;
        for (double value : values) {
            count += atMost(value, bound);
        }
        return count;
    }

    private static void markAtMost(double[] values, int from, int count, double bound, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = atMost(values[from + i], bound);
        }
    }

    /** 1 or 0, from a sign bit, as a branch would be mispredicted for every other row. Adding 0 turns −0 into 0. */
    private static int atMost(double value, double bound) {
        return 1 - (int) (Double.doubleToRawLongBits((bound + 0.0) - value) >>> 63);
    }
}
