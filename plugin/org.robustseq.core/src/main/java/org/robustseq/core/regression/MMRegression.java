package org.robustseq.core.regression;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.mm.Level;
import org.robustseq.core.internal.mm.MMSolution;
import org.robustseq.core.internal.mm.WhitenedRows;

/**
 * Yohai's (1987) MM regression with Tukey's bisquare, which resists outliers in the target and in the predictors, up to
 * half of the rows. Immutable.
 *
 * <pre>{@code
 * MMFit fit = MMRegression.withDefaults().withWeighting(Weighting.INVERSE_X_SQUARED).fit(RegressionData.of(area, amount));
 * InversePrediction unknown = fit.inverse(1520);
 * }</pre>
 *
 * <p>Coefficients and scale are those of R's {@code lmrob} wherever that finds the lowest S-scale. The intervals are
 * wider than its own, so that they hold in small samples. By default there is an intercept, all rows weigh the same, and
 * the level is 95%. A fit of q coefficients costs a search on at most max(2000, 50q) rows and about ten passes of O(nq²);
 * the memory is a copy of the data and some 40 bytes a row.
 *
 * @since 1.1
 */
public final class MMRegression {
    private final boolean intercept;
    private final Weighting weighting;
    private final Seed seed;
    private final Confidence confidence;

    private MMRegression(boolean intercept, Weighting weighting, Seed seed, Confidence confidence) {
        this.intercept = intercept;
        this.weighting = Objects.requireNonNull(weighting, "weighting");
        this.seed = Objects.requireNonNull(seed, "seed");
        this.confidence = Objects.requireNonNull(confidence, "confidence");
    }

    /** Returns the defaults. */
    public static MMRegression withDefaults() {
        return new MMRegression(true, Weighting.DEFAULT, Seed.DEFAULT, Confidence.DEFAULT);
    }

    /** Whether a number can be a row's weight: it is finite and not negative. */
    public static boolean isWeight(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }

    /** Returns a copy whose line goes through the origin. */
    public MMRegression withoutIntercept() {
        return new MMRegression(false, weighting, seed, confidence);
    }

    /**
     * Returns a copy that takes each row's weight from its one predictor.
     *
     * @throws NullPointerException if the weighting is null
     */
    public MMRegression withWeighting(Weighting weighting) {
        return new MMRegression(intercept, weighting, seed, confidence);
    }

    /**
     * Returns a copy with this seed for the search. A fit that {@link MMFit#hasConverged} hardly ever depends on it.
     *
     * @throws NullPointerException if the seed is null
     */
    public MMRegression withSeed(Seed seed) {
        return new MMRegression(intercept, weighting, seed, confidence);
    }

    /**
     * Returns a copy with this level for the intervals.
     *
     * @throws NullPointerException if the level is null
     */
    public MMRegression withConfidence(Confidence confidence) {
        return new MMRegression(intercept, weighting, seed, confidence);
    }

    /**
     * Fits the rows on all cores.
     *
     * @throws InvalidInputException as {@link #fit(RegressionData, Execution)} does
     */
    public MMFit fit(RegressionData data) {
        return fit(data, Execution.allCores());
    }

    /**
     * Fits the rows.
     *
     * @throws InvalidInputException if there are too few rows, a value is not finite, or no predictor varies; under a
     *     weighting, if there is not exactly one predictor or it gives a weight that is negative or infinite
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public MMFit fit(RegressionData data, Execution execution) {
        return fit(Precisions.of(data, weighting), weighting, execution);
    }

    /**
     * Fits rows whose variances are inverse to these weights. Rows of weight 0 are left out.
     *
     * @throws InvalidInputException as {@link #fit(RegressionData, Execution)} does; if a weight is negative, infinite or
     *     NaN, or a row has none; and if there is a weighting too
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public MMFit fit(RegressionData data, double[] weights, Execution execution) {
        if (weighting != Weighting.NONE) {
            throw new InvalidInputException("weighting", "There are both weights and a weighting. Choose one of them.");
        }
        return fit(Precisions.of(data, weights, "weights"), null, execution);
    }

    private MMFit fit(Precisions precisions, @Nullable Weighting rule, Execution execution) {
        MMDesign design = new MMDesign(precisions.data(), precisions.roots(), intercept, execution.part(0, 0.05));
        WhitenedRows rows = design.whiten(precisions.data(), precisions.roots(), execution.part(0.05, 0.1));
        List<LevelContrast> contrasts = LevelContrast.find(precisions.data(), precisions.roots(), design);
        List<Level> levels = contrasts.stream().map(LevelContrast::level).toList();
        MMSolution solution = MMSolution.of(rows, levels, seed, execution.part(0.1, 0.95));
        MMFit fit = new MMFit(design, precisions, rule, contrasts, solution, confidence);
        execution.progress(1);
        return fit;
    }
}
