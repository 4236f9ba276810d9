package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.rank.RankSolution;
import org.robustseq.core.internal.rank.SortedResiduals;

/**
 * What {@link WilcoxonRegression} finds. The coefficients carry the Wald intervals (Omelka's type I), on n − p degrees of
 * freedom for p slopes, or those for unequal variances. What cannot be given is NaN. Immutable.
 */
public final class WilcoxonFit implements LinearFit {
    private final CentredDesign design;
    private final List<Coefficient> slopes;
    private final Coefficient intercept;
    private final List<RankInterval> rankIntervals;
    private final WilcoxonScale scale;
    private final ResidualShape shape;
    private final double dispersion;
    private final double reduction;
    private final double roundingStep;
    private final boolean overfitted;
    private final boolean duplicated;
    private final List<Integer> onLoneRows;

    WilcoxonFit(
            CentredDesign design,
            RankSolution solution,
            double unresolvedStep,
            @Nullable RankDirection direction,
            Confidence confidence,
            Execution execution) {
        this.design = design;
        int n = (int) design.rowCount();
        int p = design.size();
        SortedResiduals residuals = solution.residuals();
        scale = WilcoxonScale.of(solution, n, p, execution);
        shape = ResidualShape.of(residuals, n);
        // D = √12·Σ rᵢ(Rᵢ/(n + 1) − ½) = √3·Σ|rᵢ − rⱼ|/(n + 1)
        dispersion = solution.pairSum() * (Math.sqrt(3) / (n + 1.0));
        reduction = solution.reduction() * (Math.sqrt(3) / (n + 1.0));
        roundingStep = scale.tied() && Double.isNaN(unresolvedStep) ? solution.targetStep(execution) : unresolvedStep;
        overfitted = (isExact() || scale.tied()) && solution.compactResiduals().tiedPairs() <= (long) p * (p + 1) / 2;
        duplicated = scale.tied() && !overfitted && tiesAreCopies(solution);
        onLoneRows = List.of();
        double tPoint = confidence.tPoint((long) n - p);
        double[] found = new double[p];
        Arrays.setAll(found, solution::slope);
        double rounding = isExact() ? solution.roundingError() : 0;
        double[] estimates = isExact() ? Estimates.tidy(found, design.factor(), rounding * Math.sqrt(n)) : found;
        slopes = design.byPredictor(
                k -> Coefficient.of(estimates[k], scale.tau() * design.factor().inverseNorm(k), (double) n - p, tPoint),
                Coefficient.MISSING);
        double leverage = design.factor().inverseNorm(design.means());
        intercept = Coefficient.of(
                Estimates.tidy(solution.offset(estimates) + residuals.median(), rounding),
                Math.hypot(scale.signTau() / Math.sqrt(n), scale.tau() * leverage),
                (double) n - p,
                tPoint);
        rankIntervals = direction == null
                ? design.byPredictor(k -> RankInterval.MISSING, RankInterval.MISSING)
                : RankIntervals.of(design, solution, estimates, direction, tPoint, scale.tau(), execution);
    }

    /**
     * A copy with other intervals.
     *
     * @param coefficients the kept slopes, and then the intercept
     * @param resting those of them that rest on a row of leverage 1
     * @param withheld whether these get no intervals
     */
    WilcoxonFit(WilcoxonFit fit, List<Coefficient> coefficients, BitSet resting, boolean withheld) {
        design = fit.design;
        scale = fit.scale;
        shape = fit.shape;
        dispersion = fit.dispersion;
        reduction = fit.reduction;
        roundingStep = fit.roundingStep;
        overfitted = fit.overfitted;
        duplicated = fit.duplicated;
        onLoneRows = LoneRows.predictors(resting, design);
        IntFunction<Coefficient> coefficient = k -> withheld && resting.get(k)
                ? Coefficient.withoutError(coefficients.get(k).estimate())
                : coefficients.get(k);
        slopes = design.byPredictor(coefficient, Coefficient.MISSING);
        intercept = coefficient.apply(design.size());
        rankIntervals = design.byPredictor(
                k -> withheld && resting.get(k) ? RankInterval.MISSING : fit.rankIntervals.get(design.column(k)),
                RankInterval.MISSING);
    }

    /**
     * Rounding also ties rows that differ, and puts the target on a grid that is coarse against the window in which ties
     * are counted. Copies of whole rows do neither.
     */
    private boolean tiesAreCopies(RankSolution solution) {
        boolean coarse = roundingStep >= scale.window() / 4 && solution.isOnGrid(roundingStep);
        return !coarse && solution.tiesOfDistinctRows() <= design.size() + solution.distinctRows() / 10;
    }

    /** The kept slopes, and then the intercept. */
    List<Coefficient> kept() {
        return IntStream.rangeClosed(0, design.size())
                .mapToObj(k -> k < design.size() ? slopes.get(design.column(k)) : intercept)
                .toList();
    }

    double signTau() {
        return scale.signTau();
    }

    @Override
    public CentredDesign design() {
        return design;
    }

    @Override
    public List<Coefficient> slopes() {
        return slopes;
    }

    /** The median of y − x′β̂. */
    @Override
    public Coefficient intercept() {
        return intercept;
    }

    /** One for each predictor of the data. */
    public List<RankInterval> rankIntervals() {
        return rankIntervals;
    }

    /** The minimum of Jaeckel's dispersion D = √12·Σ rᵢ(Rᵢ/(n + 1) − ½). */
    public double dispersion() {
        return dispersion;
    }

    /** τ̂, which takes the place of σ̂. It is NaN where the fit is exact, or where no two residuals are close. */
    public double tau() {
        return isExact() ? Double.NaN : scale.tau();
    }

    /** Whether at least 80% of the pairs of residuals are tied, so that standard errors would be zero. */
    public boolean isExact() {
        return scale.tau() == 0;
    }

    /**
     * Whether so many residuals are tied, or would be but for a resolution finer than the target's step, that the intervals
     * cannot be trusted. A resolution of that step is the remedy.
     */
    public boolean looksRounded() {
        return !Double.isNaN(roundingStep);
    }

    /**
     * Whether the fit {@link #isExact} or {@link #looksRounded} only because the rows are few: p slopes can pass through
     * p + 1 rows of any data, and there are no more ties than that makes. More rows are the remedy then.
     */
    public boolean isOverfitted() {
        return overfitted;
    }

    /**
     * Whether the fit {@link #looksRounded} only because whole rows occur more than once. Removing the copies is the remedy
     * then, and a resolution is none.
     *
     * @since 1.1
     */
    public boolean looksDuplicated() {
        return duplicated;
    }

    /**
     * The predictors whose slope rests on a row of leverage 1, such as the only row of a level. An outlier in that row goes
     * into the slope in full, and unseen. Under unequal variances or the corrected interval, they have no intervals.
     *
     * @since 1.1
     */
    public List<Integer> slopesOnLoneRows() {
        return onLoneRows;
    }

    /** The step seen in a target that {@link #looksRounded}; otherwise NaN. */
    public double roundingStep() {
        return roundingStep;
    }

    /** The look of the residuals. */
    public ResidualShape residualShape() {
        return shape;
    }

    /** The F of the drop test that all slopes are 0, on p and n − p − 1 degrees of freedom. */
    public double dropStatistic() {
        return reduction / (design.size() * tau() / 2);
    }

    /** The p-value of the drop test. */
    public double dropPValue() {
        return Double.isNaN(tau())
                ? Double.NaN
                : Distributions.fUpperTail(dropStatistic(), design.size(), residualDegrees());
    }

    /** Hettmansperger and McKean's robust R². It is 1 for an exact fit, unless all slopes are 0. */
    public double robustRSquared() {
        return reduction / (reduction + residualDegrees() * scale.tau() / 2);
    }

    @Override
    public String toString() {
        return summary();
    }

    private double residualDegrees() {
        return (double) (design.rowCount() - design.size() - 1);
    }
}
