package org.robustseq.analysis.regressionplanner;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.FittedRegression;
import org.robustseq.analysis.regression.RegressionFindings;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.regression.Coefficient;
import org.robustseq.core.regression.LinearFit;
import org.robustseq.core.regression.RegressionData;
import org.robustseq.core.regression.RegressionPlanner;
import org.robustseq.core.regression.SpreadTrend;
import org.robustseq.core.regression.WilcoxonFit;
import org.robustseq.core.regression.WilcoxonRegression;
import org.robustseq.core.sequential.Obstacle;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;

/**
 * The fit of the rows that a plan used.
 *
 * @param note what holds the plan up, with the remedy
 * @param doubts what the residuals say against the plan
 */
record PlannedFit(
        List<PlannedCoefficient> coefficients, @Nullable String note, List<Finding> doubts) {
    static PlannedFit of(
            RegressionPlanner planner,
            Plan plan,
            RegressionData used,
            @Nullable Double resolution,
            Warnings warnings,
            Execution execution) {
        List<String> labels = used.predictorNames();
        // A pilot that is still being collected is not held up by anything but its missing rows.
        Obstacle obstacle = plan.status() == PlanStatus.COLLECT && plan.stage() == 1
                ? null
                : plan.outcome().obstacle();
        LinearFit fit;
        try {
            fit = planner.fit(used, execution);
        } catch (InvalidInputException unfit) {
            List<Coefficient> none = Collections.nCopies(labels.size(), Coefficient.MISSING);
            return new PlannedFit(
                    CoefficientRow.list(labels, none, Coefficient.MISSING).stream()
                            .map(row -> new PlannedCoefficient(row, Interval.MISSING))
                            .toList(),
                    obstacle == null ? null : unfit.getMessage(),
                    List.of());
        }
        List<String> redundant = fit.design().leftOut().stream()
                .map(leftOut -> FittedRegression.describe(leftOut, labels))
                .toList();
        if (obstacle != Obstacle.RANK_DEFICIENT) {
            redundant.forEach(cause -> warnings.add("So far predictor " + cause + ", and has no coefficient."));
        }
        List<CoefficientRow> rows = CoefficientRow.list(labels, fit.slopes(), fit.intercept());
        List<Interval> region = planner.regionBounds(plan, fit);
        return new PlannedFit(
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new PlannedCoefficient(rows.get(i), region.get(i)))
                        .toList(),
                obstacle == null ? null : note(obstacle, redundant),
                doubt(fit, used, resolution, execution.silent()).stream().toList());
    }

    private static Optional<Finding> doubt(
            LinearFit fit, RegressionData used, @Nullable Double resolution, Execution execution) {
        // The noise of a resolution hides the ties, so only a fit that knows of it can say whether it is wide enough.
        LinearFit judged = resolution == null
                ? fit
                : WilcoxonRegression.withDefaults()
                        .withoutRankIntervals()
                        .withResolution(resolution)
                        .fit(used, execution);
        if (judged instanceof WilcoxonFit ranks && ranks.looksRounded() && !ranks.isOverfitted()) {
            return Optional.of(Finding.caveat(
                    "ties make the plan stop too early",
                    ranks.looksDuplicated()
                            ? "Duplicate rows tie so many residuals that a Wilcoxon plan stops too early. Remove the copies."
                            : "The target looks rounded: so many residuals are tied that a Wilcoxon plan stops too early. "
                                    + "Set the resolution to " + Words.number(ranks.roundingStep()) + "."));
        }
        // The residuals of an exact fit are rounding error, and those of rounded readings are mostly ties.
        if (resolution != null || Double.isNaN(fit.intercept().standardError())) {
            return Optional.empty();
        }
        return SpreadTrend.find(fit, used, fit.residuals(used))
                .map(trend -> RegressionFindings.unequalVariances(
                        trend, used.predictorNames(), "Plan on a target whose spread is even, such as its logarithm."));
    }

    private static String note(Obstacle obstacle, List<String> redundant) {
        return switch (obstacle) {
            case RANK_DEFICIENT ->
                redundant.isEmpty()
                        ? "There are too few rows for so many coefficients. Collect more, or choose fewer predictors."
                        : "The rows do not determine every coefficient: " + Words.list(redundant) + ". Collect rows "
                                + "where that is not so, or remove such columns from the predictors.";
            case NO_SPREAD ->
                "The fit is exact for all or most rows, which is never taken for precision. "
                        + "Record the target with more digits, or check that no predictor is computed from it.";
            case INFINITE_POINT ->
                "So many resamples fit exactly that the critical point is infinite. "
                        + "Collect more rows, or choose the corrected method.";
        };
    }
}
