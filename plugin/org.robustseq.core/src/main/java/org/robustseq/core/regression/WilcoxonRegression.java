package org.robustseq.core.regression;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.rank.RankSolution;
import org.robustseq.core.internal.rank.RowOrder;

/**
 * Rank regression with Wilcoxon scores, and Omelka's two intervals for each slope. It resists outliers in the target, not
 * in the predictors: for those, take MM regression. Immutable.
 *
 * <pre>{@code
 * WilcoxonFit fit = WilcoxonRegression.withDefaults().fit(RegressionData.of(time, distance, climb));
 * }</pre>
 *
 * <p>The slopes are the exact minimum of Σ|rᵢ − rⱼ|. Where that is not unique, they are the same for any row order and
 * unit, and for one predictor the midpoint. By default the rank intervals take the adjusted direction, the target is
 * taken as it is, the errors share one law, and the level is 95%. A fit costs O(np²) and a few sorts, each rank bound a few more, and the memory
 * is a copy of the data and some 250 bytes a row.
 */
public final class WilcoxonRegression {
    /**
     * The refits behind the intervals of several slopes under unequal variances.
     *
     * @since 1.1
     */
    public static final int DEFAULT_RESAMPLES = 999;

    /** Fewer rows are fitted in less time than it takes to wake a thread. */
    private static final int PARALLEL_FROM = 2000;

    /** A resolution of at least this share of the target's step passes for that step, as 0.33 does for ⅓. */
    private static final double LEAST_SHARE_OF_STEP = 0.95;

    private final @Nullable RankDirection direction;
    private final double resolution;
    private final Seed seed;
    private final Confidence confidence;

    private final Inference inference;

    private WilcoxonRegression(
            @Nullable RankDirection direction,
            double resolution,
            Seed seed,
            Confidence confidence,
            Inference inference) {
        this.direction = direction;
        this.resolution = resolution;
        this.seed = Objects.requireNonNull(seed, "seed");
        this.confidence = Objects.requireNonNull(confidence, "confidence");
        this.inference = inference;
    }

    /** Returns the defaults. */
    public static WilcoxonRegression withDefaults() {
        Inference wald = new Inference(false, DEFAULT_RESAMPLES, RegressionInterval.ASYMPTOTIC);
        return new WilcoxonRegression(RankDirection.DEFAULT, 0, Seed.DEFAULT, Confidence.DEFAULT, wald);
    }

    /** Returns a copy that gives rank intervals along this direction. */
    public WilcoxonRegression withDirection(RankDirection direction) {
        return new WilcoxonRegression(
                Objects.requireNonNull(direction, "direction"), resolution, seed, confidence, inference);
    }

    /** Returns a copy whose rank intervals are all {@link RankInterval#MISSING}, which saves their cost. */
    public WilcoxonRegression withoutRankIntervals() {
        return new WilcoxonRegression(null, resolution, seed, confidence, inference);
    }

    /**
     * Returns a copy for a target that was rounded to this step. It adds uniform noise on ±step/2 before the fit.
     *
     * @throws InvalidInputException if the step is not a finite number above 0
     */
    public WilcoxonRegression withResolution(double step) {
        OptionChecks.positive("resolution", "resolution", step);
        return new WilcoxonRegression(direction, step, seed, confidence, inference);
    }

    /** Returns a copy with this seed for the noise of a resolution, and for resamples. */
    public WilcoxonRegression withSeed(Seed seed) {
        return new WilcoxonRegression(direction, resolution, seed, confidence, inference);
    }

    /** Returns a copy with this level for the intervals. */
    public WilcoxonRegression withConfidence(Confidence confidence) {
        return new WilcoxonRegression(direction, resolution, seed, confidence, inference);
    }

    /**
     * Returns a copy whose coefficients' intervals allow each row a variance of its own, or are Wald's. One slope costs a
     * few more sorts, and several a refit for each resample. The rank intervals and the drop test stay those of one variance.
     *
     * @since 1.1
     */
    public WilcoxonRegression withUnequalVariances(boolean unequalVariances) {
        return with(new Inference(unequalVariances, inference.resamples, inference.interval));
    }

    /**
     * Returns a copy that draws so many resamples for several slopes under unequal variances. Set the level first.
     *
     * @throws InvalidInputException if they are too few for the level, or past the limit
     * @since 1.1
     */
    public WilcoxonRegression withResamples(long count) {
        RowBootstrap.requireEnough(count, confidence);
        return with(new Inference(inference.unequalVariances, (int) count, inference.interval));
    }

    /**
     * Returns a copy in which a {@linkplain WilcoxonFit#slopesOnLoneRows slope that rests on one row} gets no intervals if
     * corrected, and the paper's if asymptotic, which is the default.
     *
     * @since 1.1
     */
    public WilcoxonRegression withInterval(RegressionInterval interval) {
        return with(new Inference(
                inference.unequalVariances, inference.resamples, Objects.requireNonNull(interval, "interval")));
    }

    private WilcoxonRegression with(Inference other) {
        return new WilcoxonRegression(direction, resolution, seed, confidence, other);
    }

    /**
     * Fits the rows on all cores.
     *
     * @throws InvalidInputException if there are too few rows, a value is not finite, no predictor varies, the predictors
     *     are too nearly collinear, or resamples are too few for the level or hardly ever determine the slopes
     */
    public WilcoxonFit fit(RegressionData data) {
        return fit(data, Execution.allCores());
    }

    /**
     * As {@link #fit(RegressionData)}.
     *
     * @throws InvalidInputException in the same cases
     */
    public WilcoxonFit fit(RegressionData data, Execution execution) {
        CentredDesign design = CentredDesign.of(data, execution.part(0, 0.05));
        boolean resampled = inference.unequalVariances && design.size() > 1;
        if (resampled) {
            RowBootstrap.requireEnough(inference.resamples, confidence);
        }
        double fitted = resampled ? 0.1 : 1;
        Execution work = data.rowCount() < PARALLEL_FROM ? execution.withinTask() : execution.part(0.05, fitted);
        double[][] predictors = design.keptPredictors(data);
        RegressionData rows = data;
        double unresolvedStep = Double.NaN;
        if (resolution > 0) {
            RowOrder order = new RowOrder(data.target(), predictors, work);
            unresolvedStep = unresolvedStep(order.step(data.target(), work), data, work);
            rows = data.withTarget(order.dither(data.target(), resolution, seed));
        }
        double solved = direction == null ? 1 : 0.4;
        RankSolution solution = new RankSolution(rows.target(), predictors, design.factor(), work.part(0, solved));
        WilcoxonFit wald =
                new WilcoxonFit(design, solution, unresolvedStep, direction, confidence, work.part(solved, 1));
        BitSet lone = LoneRows.of(data, design, execution);
        WilcoxonFit fit = new WilcoxonFit(
                wald,
                coefficients(rows, wald, solution, lone, execution.part(fitted, 1)),
                LoneRows.coefficientsOn(lone, data, design),
                inference.unequalVariances || inference.interval == RegressionInterval.CORRECTED);
        execution.progress(1);
        return fit;
    }

    private List<Coefficient> coefficients(
            RegressionData rows, WilcoxonFit wald, RankSolution solution, BitSet lone, Execution execution) {
        if (!inference.unequalVariances || wald.isExact()) {
            return wald.kept();
        }
        if (wald.design().size() == 1) {
            return PairwiseSlopeInterval.of(rows, wald, solution, confidence, execution);
        }
        return new RowBootstrap(rows, wald.design(), solution, lone, execution)
                .around(wald.kept(), inference.resamples, seed.derive("resamples"), confidence, execution);
    }

    /**
     * Noise narrower than the step hides the ties, but leaves the slopes pinned to the grid. Returns the step if that is
     * so, and otherwise NaN.
     */
    private double unresolvedStep(double step, RegressionData data, Execution execution) {
        if (!(resolution < LEAST_SHARE_OF_STEP * step)) {
            return Double.NaN;
        }
        WilcoxonFit plain = withDefaults().withoutRankIntervals().fit(data, execution.silent());
        return plain.isOverfitted() || plain.looksDuplicated() ? Double.NaN : plain.roundingStep();
    }

    /**
     * Looks for unequal variances, unless they are allowed for or ties spoil the residuals, and for far rows that decide a
     * slope. It refits at most 5,000 rows.
     *
     * @param fit this procedure's fit of these rows
     * @since 1.1
     */
    public RegressionChecks check(RegressionData data, WilcoxonFit fit, Execution execution) {
        RegressionData rows = data;
        if (resolution > 0) {
            RowOrder order = new RowOrder(data.target(), fit.design().keptPredictors(data), execution);
            rows = data.withTarget(order.dither(data.target(), resolution, seed));
        }
        RegressionChecks.Refit refit = (others, unequal, level) -> {
            WilcoxonFit other = withDefaults()
                    .withoutRankIntervals()
                    .withUnequalVariances(unequal)
                    .withConfidence(level)
                    .fit(others, execution.silent());
            return new RegressionChecks.Slopes(other.slopes(), other.isExact() && !other.isOverfitted());
        };
        boolean unequal = inference.unequalVariances;
        boolean ofSpread = !unequal && !fit.isExact() && !fit.looksRounded();
        // Resampling cannot reach the level of the check of far rows, so with several slopes that takes Wald's
        // interval.
        return RegressionChecks.of(
                rows, fit, ofSpread, unequal && fit.design().size() == 1, confidence, refit, execution);
    }

    /** How the coefficients get their intervals. */
    private record Inference(boolean unequalVariances, int resamples, RegressionInterval interval) {}
}
