package org.robustseq.core.regression;

import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.internal.plan.StageRule;
import org.robustseq.core.sequential.Assessment;
import org.robustseq.core.sequential.Obstacle;

/** What a regression plan makes of the first rows, as their number grows during one replay. */
final class RegressionStages implements StageRule {
    /** Of every method but the corrected one. */
    static final int STAGES = 3;

    /** A rank fit cannot be updated, so one that was exact is tried again only after 1/this more rows. */
    private static final int RETRY_DIVISOR = 32;

    private final RegressionGoal goal;
    private final Bootstrap resampling;
    private final RegressionData data;
    private final ModelGrowth growth;
    private final Execution execution;
    private final RunningDesign running;
    private int added;
    private int nextRankFit;

    /** The latest ξ of a bootstrap method; NaN before the first. */
    private double resampledPoint = Double.NaN;

    RegressionStages(
            RegressionGoal goal, Bootstrap resampling, RegressionData data, ModelGrowth growth, Execution execution) {
        this.goal = goal;
        this.resampling = resampling;
        this.data = data;
        this.growth = growth;
        this.execution = execution;
        running = RunningDesign.startingAt(data);
    }

    /** The least size that is a pilot for the slopes that its own rows call for. */
    double pilotSize() {
        int slopes = growth.slopes(0);
        while (growth.slopes(goal.pilotSize(slopes)) > slopes) {
            slopes = growth.slopes(goal.pilotSize(slopes));
        }
        return goal.pilotSize(slopes);
    }

    @Override
    public Assessment assess(int stage, int n) {
        CentredDesign design = design(n);
        int slopes = growth.slopes(n);
        if (design.size() < slopes || n < RegressionGoal.leastPilot(slopes)) {
            return undetermined(Obstacle.RANK_DEFICIENT);
        }
        double spread = n < nextRankFit ? 0 : spread(design);
        if (!(spread > 0)) {
            return undetermined(Obstacle.NO_SPREAD);
        }
        double point = goal.method().resamples() ? resampledPoint(stage, design) : goal.chiSquare(slopes);
        if (!(point > 0 && Double.isFinite(point))) {
            return undetermined(point > 0 ? Obstacle.INFINITE_POINT : Obstacle.NO_SPREAD);
        }
        double size = goal.size(point, spread);
        double need =
                stage == 1 ? goal.intermediateSize(size, slopes) : goal.finalSize(size, n, slopes, () -> tails(design));
        boolean last = stage == STAGES && goal.method() != RegressionPlanMethod.CORRECTED;
        return assessment(spread, point, spread * Math.sqrt(point / n), last ? Double.NaN : need);
    }

    @Override
    public Assessment promised(Assessment last) {
        return assessment(last.spread(), last.criticalPoint(), goal.radius(), Double.NaN);
    }

    @Override
    public Assessment soFar(int n) {
        int slopes = growth.slopes(n);
        if (n <= slopes + 1) {
            return undetermined(Obstacle.RANK_DEFICIENT);
        }
        CentredDesign design = design(n);
        if (design.size() < slopes) {
            return undetermined(Obstacle.RANK_DEFICIENT);
        }
        double spread = spread(design);
        if (!(spread > 0)) {
            return undetermined(Obstacle.NO_SPREAD);
        }
        double point = goal.fixedSizePoint(slopes, n);
        double size = goal.size(Double.isFinite(resampledPoint) ? resampledPoint : goal.chiSquare(slopes), spread);
        double expected = goal.finalSize(
                size, Math.max(pilotSize(), goal.intermediateSize(size, slopes)), slopes, () -> tails(design));
        return assessment(spread, point, spread * Math.sqrt(point / n), expected);
    }

    private CentredDesign design(int n) {
        running.add(data, added, n, execution);
        added = n;
        return running.toDesign();
    }

    /** σ̂ or τ̂, which is not positive where the fit is exact. */
    private double spread(CentredDesign design) {
        if (goal.method() != RegressionPlanMethod.WILCOXON || !(design.sigma() > 0)) {
            return design.sigma();
        }
        double tau = WilcoxonRegression.withDefaults()
                .withoutRankIntervals()
                .fit(data.head(added), execution.silent())
                .tau();
        nextRankFit = tau > 0 ? 0 : added + added / RETRY_DIVISOR;
        return tau;
    }

    /** v = (n·Σr⁴/(Σr²)² − 1)/4 of the least squares residuals. */
    private double tails(CentredDesign design) {
        double squares = 0;
        double fourths = 0;
        for (double residual : design.standardResiduals(data)) {
            squares += residual * residual;
            fourths += residual * residual * residual * residual;
        }
        return (added * fourths / (squares * squares) - 1) / 4;
    }

    /** No size follows from the last stage, so it keeps the point that gave its own. */
    private double resampledPoint(int stage, CentredDesign design) {
        if (stage < STAGES) {
            resampledPoint = goal.bootstrapInflation(design.size(), added)
                    * new ResidualBootstrap(data, design, execution)
                            .criticalPoint(
                                    goal.method() == RegressionPlanMethod.STUDENTIZED,
                                    resampling.withSeed(resampling.seed().derive(stage)),
                                    execution.part((stage - 1) / 2.0, stage / 2.0));
        }
        return resampledPoint;
    }

    private Assessment assessment(double spread, double point, double reached, double need) {
        return new Assessment(Double.NaN, Interval.MISSING, spread, point, reached, goal.radius(), need, null);
    }

    private Assessment undetermined(Obstacle obstacle) {
        return Assessment.undetermined(Double.NaN, goal.radius(), obstacle);
    }
}
