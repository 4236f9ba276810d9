package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.Selection;

/**
 * Rows far out in a predictor that decide a slope. A row is far if some predictor is over 3.5 scaled MADs from its median;
 * a predictor whose MAD is 0 makes no row far. They decide a slope if that of all rows lies outside the other rows'
 * interval at the level 1 − 0.005/p. Of a large table, the medians and the other rows' fit take 5,000 rows. Immutable.
 *
 * @since 1.1
 */
public final class FarRows {
    /** 3.5 scaled MADs, in raw ones. */
    private static final double FAR = 3.5 / Distributions.normalTwoSidedPoint(0.5);

    private static final double FALSE_ALARMS_PERCENT = 0.5;

    /** Exact slopes that differ by less than this share are the same. */
    private static final double SAME_SLOPE = 1e-6;

    /** With more slopes, a good share of clean rows are far in one of them, and the refit costs as much as the fit. */
    private static final int MOST_SLOPES = 100;

    private final Bounds bounds;
    private final int predictor;
    private final double slopeOfOthers;

    private FarRows(Bounds bounds, int predictor, double slopeOfOthers) {
        this.bounds = bounds;
        this.predictor = predictor;
        this.slopeOfOthers = slopeOfOthers;
    }

    /** The slopes of the whole fit are held against the sample's, so that a far row outside the sample shows too. */
    static Optional<FarRows> find(
            RegressionRows rows,
            RegressionData sample,
            LinearFit fit,
            BiFunction<RegressionData, Confidence, RegressionChecks.Slopes> refit,
            Execution execution) {
        int p = fit.design().size();
        if (p > MOST_SLOPES) {
            return Optional.empty();
        }
        Bounds bounds = new Bounds(sample, fit.design());
        RegressionData others = sample.where(row -> !bounds.isFar(sample, row));
        boolean sampledFar = others.rowCount() < sample.rowCount();
        if (!sampledFar && sample.rowCount() == fit.rowCount()) {
            return Optional.empty();
        }
        RegressionChecks.Slopes without;
        try {
            without = refit.apply(others, Confidence.percent(100 - FALSE_ALARMS_PERCENT / p));
        } catch (InvalidInputException noFitOfOthers) {
            return Optional.empty();
        }
        IntToDoubleFunction excess =
                j -> excess(fit.slopes().get(j).estimate(), without.slopes().get(j), without.exact());
        return IntStream.range(0, fit.slopes().size())
                .filter(j -> excess.applyAsDouble(j) > 1)
                .boxed()
                .max(Comparator.comparingDouble(excess::applyAsDouble))
                .filter(j -> sampledFar || bounds.anyFar(rows, execution))
                .map(j -> new FarRows(bounds, j, without.slopes().get(j).estimate()));
    }

    /** How far a slope lies from the other rows', over the arm of their interval on that side; NaN without one. */
    private static double excess(double slope, Coefficient others, boolean exact) {
        double shift = slope - others.estimate();
        if (exact) {
            return Math.abs(shift) / (SAME_SLOPE * Math.max(Math.abs(slope), Math.abs(others.estimate())));
        }
        return Math.abs(shift
                / ((shift > 0 ? others.interval().upper() : others.interval().lower()) - others.estimate()));
    }

    /** The index in the data of the predictor whose slope the far rows move most clearly. */
    public int predictor() {
        return predictor;
    }

    /** That slope without the far rows. */
    public double slopeOfOthers() {
        return slopeOfOthers;
    }

    /**
     * Whether a row is far. It may be given in any block.
     *
     * @throws IndexOutOfBoundsException if the block has no such row
     */
    public boolean includes(RegressionData block, int row) {
        return bounds.isFar(block, row);
    }

    /** By predictor of the data, its median and how far from that a row may lie. */
    private static final class Bounds {
        private final double[] medians;
        private final double[] reaches;

        Bounds(RegressionData sample, CentredDesign design) {
            medians = new double[sample.predictorNames().size()];
            reaches = new double[medians.length];
            Arrays.fill(reaches, Double.POSITIVE_INFINITY);
            for (int k = 0; k < design.size(); k++) {
                int j = design.column(k);
                double[] values = sample.predictor(j).clone();
                medians[j] = Selection.median(values, 0, values.length);
                Arrays.setAll(values, i -> Math.abs(values[i] - medians[j]));
                double mad = Selection.median(values, 0, values.length);
                reaches[j] = mad > 0 ? FAR * mad : Double.POSITIVE_INFINITY;
            }
        }

        boolean isFar(RegressionData block, int row) {
            for (int j = 0; j < medians.length; j++) {
                if (Math.abs(block.predictor(j)[row] - medians[j]) > reaches[j]) {
                    return true;
                }
            }
            return false;
        }

        boolean anyFar(RegressionRows rows, Execution execution) {
            boolean[] found = {false};
            rows.forEachBlock(
                    execution,
                    (block, blockExecution) ->
                            found[0] |= IntStream.range(0, block.rowCount()).anyMatch(row -> isFar(block, row)));
            return found[0];
        }
    }
}
