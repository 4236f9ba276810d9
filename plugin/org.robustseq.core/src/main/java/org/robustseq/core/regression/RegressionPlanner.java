package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.plan.StageReplay;
import org.robustseq.core.sequential.Assessment;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.Sizing;

/**
 * Plans, in a few batches, the rows after which the region (θ̂−θ)′X′X(θ̂−θ)/n ≤ d² holds the true coefficients (Hlávka
 * 6.1). The radius d bounds the root mean square error of the fitted values. Immutable.
 *
 * <pre>{@code
 * RegressionPlanner planner = RegressionPlanner.of(9).withMethod(RegressionPlanMethod.RECOMMENDED);
 * Plan plan = planner.plan(data);
 * LinearFit fit = planner.fit(data.head(plan.used()), Execution.allCores());
 * }</pre>
 *
 * <p>By default the method is chi-square, which stops too early on skewed errors, and k = 0.5. A stage grows until its rows determine every coefficient and do
 * not fit exactly. A plan takes O(Np²) time, a bootstrap method O(BNp) more for B resamples, and the Wilcoxon method a
 * rank fit at each stage. That method bounds the slopes alone, with X centred and τ̂ in place of σ̂.
 */
public final class RegressionPlanner {
    private static final String RADIUS = "radius";
    private static final String RESOLUTION = "resolution";

    private final RegressionGoal goal;
    private final Bootstrap resampling;

    /** 0 for none. */
    private final double resolution;

    private RegressionPlanner(RegressionGoal goal, Bootstrap resampling, double resolution) {
        this.goal = goal;
        this.resampling = resampling;
        this.resolution = resolution;
    }

    /**
     * The default plan for this radius, in the target's unit, at a level of 95%.
     *
     * @throws InvalidInputException if the radius is not a finite number above 0
     */
    public static RegressionPlanner of(double radius) {
        return of(radius, Confidence.DEFAULT, Sizing.withDefaults());
    }

    /**
     * The default plan for this radius, level and sizing. The pilot rules take √χ² in place of u.
     *
     * @throws InvalidInputException if the radius is not a finite number above 0
     */
    public static RegressionPlanner of(double radius, Confidence confidence, Sizing sizing) {
        RegressionGoal goal = new RegressionGoal(
                OptionChecks.positive(RADIUS, RADIUS, radius),
                Objects.requireNonNull(confidence, "confidence"),
                Objects.requireNonNull(sizing, "sizing"),
                RegressionPlanMethod.DEFAULT,
                Sizing.DEFAULT_FRACTION,
                RegressionInterval.ASYMPTOTIC);
        return new RegressionPlanner(goal, Bootstrap.withDefaults(), 0);
    }

    /**
     * Returns a copy with this method.
     *
     * @throws InvalidInputException if there is a resolution, and the method is not Wilcoxon
     */
    public RegressionPlanner withMethod(RegressionPlanMethod method) {
        requireRule(Objects.requireNonNull(method, "method"), resolution);
        return with(method, goal.fraction(), goal.interval());
    }

    /**
     * Returns a copy whose second stage collects this share k of the estimated size.
     *
     * @throws InvalidInputException if it is not above 0 and at most 1
     */
    public RegressionPlanner withFraction(double share) {
        return with(goal.method(), OptionChecks.fraction(share), goal.interval());
    }

    /**
     * Returns a copy whose standardized method multiplies the residuals by √(n/(n − p)) if corrected, and draws them as
     * they are if asymptotic. The other methods have one form.
     *
     * @since 1.1
     */
    public RegressionPlanner withInterval(RegressionInterval interval) {
        return with(goal.method(), goal.fraction(), Objects.requireNonNull(interval, "interval"));
    }

    private RegressionPlanner with(RegressionPlanMethod method, double fraction, RegressionInterval interval) {
        return new RegressionPlanner(
                new RegressionGoal(goal.radius(), goal.confidence(), goal.sizing(), method, fraction, interval),
                resampling,
                resolution);
    }

    /**
     * Returns a copy for a target that was rounded to this step. Seeded uniform noise on ±step/2 is added before every
     * fit. A row's noise depends on its place alone, so appending rows changes no stage.
     *
     * @throws InvalidInputException if the step is not a finite number above 0, or the method is not Wilcoxon
     * @since 1.1
     */
    public RegressionPlanner withResolution(double step) {
        requireRule(goal.method(), OptionChecks.positive(RESOLUTION, RESOLUTION, step));
        return new RegressionPlanner(goal, resampling, step);
    }

    private static void requireRule(RegressionPlanMethod method, double resolution) {
        if (resolution > 0 && method != RegressionPlanMethod.WILCOXON) {
            throw new InvalidInputException(
                    RESOLUTION,
                    "A resolution goes only with the method wilcoxon: least squares counts rounding as part of the "
                            + "errors. Choose that method, or leave out the resolution.");
        }
    }

    /**
     * Returns a copy whose bootstrap methods draw so many resamples at each of the first two stages.
     *
     * @throws InvalidInputException if they are too few for the level, or past the limit
     */
    public RegressionPlanner withResamples(long count) {
        return new RegressionPlanner(goal, resampling.withResamples(count, goal.confidence()), resolution);
    }

    /** Returns a copy whose resamples, and the noise of a resolution, start from this seed. */
    public RegressionPlanner withSeed(Seed seed) {
        return new RegressionPlanner(goal, resampling.withSeed(Objects.requireNonNull(seed, "seed")), resolution);
    }

    /**
     * Replays the stages on the rows so far, which are in the order of collection, on all cores.
     *
     * @throws InvalidInputException if a value is not finite, or a size or the number of coefficients is past its limit
     */
    public Plan plan(RegressionData data) {
        return plan(data, Execution.allCores());
    }

    /**
     * As {@link #plan(RegressionData)}.
     *
     * @throws InvalidInputException in the same cases
     */
    public Plan plan(RegressionData data, Execution execution) {
        return plan(data, Collections.nCopies(data.predictorNames().size(), 1), execution);
    }

    /**
     * As {@link #plan(RegressionData)}, where some neighbouring predictors are the dummies of one factor. A stage needs
     * two of a factor's levels, and is not held up by the others until they appear in its rows.
     *
     * @param termWidths for each term in order, 1 or its number of dummies
     * @throws InvalidInputException also if the widths do not add up to the number of predictors
     */
    public Plan plan(RegressionData data, List<Integer> termWidths, Execution execution) {
        CentredDesign.requireWithinLimit(data.predictorNames().size() + 1L);
        Bootstrap checked = goal.method().resamples() ? withResamples(resampling.resamples()).resampling : resampling;
        RegressionStages stages =
                new RegressionStages(goal, checked, dithered(data), new ModelGrowth(data, termWidths), execution);
        StageReplay replay = new StageReplay(stages, goal.sizing(), RADIUS, data.rowCount(), execution);
        return goal.method() == RegressionPlanMethod.CORRECTED
                ? replay.untilEnough(stages.pilotSize())
                : replay.inStages(RegressionStages.STAGES, stages.pilotSize());
    }

    private RegressionData dithered(RegressionData data) {
        if (resolution == 0) {
            return data;
        }
        UniformRandomProvider random = RandomStreams.of(resampling.seed());
        double[] target = data.target().clone();
        for (int i = 0; i < target.length; i++) {
            target[i] += resolution * (random.nextDouble() - 0.5);
        }
        return data.withTarget(target);
    }

    /**
     * The radius that the first rows support if their number was fixed beforehand; NaN where they do not determine every
     * coefficient, or fit exactly.
     *
     * @param termWidths as in {@link #plan(RegressionData, List, Execution)}
     * @throws InvalidInputException if a value is not finite, or the widths do not add up
     */
    public double reachedRadius(RegressionData data, List<Integer> termWidths, int rows, Execution execution) {
        return soFar(data, termWidths, rows, execution).reached();
    }

    /**
     * The size that the plan is expected to end at, judged by the first rows; NaN where {@link #reachedRadius} is.
     *
     * @throws InvalidInputException if a value is not finite, or the widths do not add up
     * @since 1.1
     */
    public double expectedSize(RegressionData data, List<Integer> termWidths, int rows, Execution execution) {
        return soFar(data, termWidths, rows, execution).neededSize();
    }

    private Assessment soFar(RegressionData data, List<Integer> termWidths, int rows, Execution execution) {
        return new RegressionStages(goal, resampling, dithered(data), new ModelGrowth(data, termWidths), execution)
                .soFar(rows);
    }

    /**
     * The method's fit, by least squares or ranks, with its ordinary t intervals.
     *
     * @param used the first {@link Plan#used} rows
     * @throws InvalidInputException if there are too few rows, no predictor varies, or a huge target hides the scatter of the others
     */
    public LinearFit fit(RegressionData used, Execution execution) {
        if (goal.method() == RegressionPlanMethod.WILCOXON) {
            return WilcoxonRegression.withDefaults()
                    .withConfidence(goal.confidence())
                    .withoutRankIntervals()
                    .fit(dithered(used), execution);
        }
        CentredDesign design = CentredDesign.of(used, execution);
        if (design.sigma() == 0) {
            FalseExactness.refuse(used, execution.silent());
        }
        double[] errors = Estimates.unitErrors(design, design.factor());
        Vectors.scale(errors, design.sigma(), errors.length);
        return new Estimates(design, design.leastSquares().coefficients())
                .withErrors(errors, design.rowCount() - design.size() - 1, goal.confidence());
    }

    /**
     * The range of each slope, and then of the intercept, within the plan's region: θ̂ⱼ ± d√(n(X′X)⁻¹ⱼⱼ). They hold all at
     * once. They are missing where the plan has no radius, and for the intercept of a Wilcoxon plan.
     *
     * @param fit the fit of the rows that the plan used
     */
    public List<Interval> regionBounds(Plan plan, LinearFit fit) {
        CentredDesign design = fit.design();
        double[] unitErrors = Estimates.unitErrors(design, design.factor());
        double reach = plan.outcome().reached() * Math.sqrt((double) design.rowCount());
        List<Interval> bounds = new ArrayList<>(design.byPredictor(
                k -> Interval.around(fit.slopes().get(design.column(k)).estimate(), reach * unitErrors[k]),
                Interval.MISSING));
        bounds.add(
                goal.method() == RegressionPlanMethod.WILCOXON
                        ? Interval.MISSING
                        : Interval.around(fit.intercept().estimate(), reach * unitErrors[design.size()]));
        return List.copyOf(bounds);
    }
}
