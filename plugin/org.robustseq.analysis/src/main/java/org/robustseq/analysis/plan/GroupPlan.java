package org.robustseq.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Interval;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.sequential.Assessment;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.sequential.Stage;

/**
 * One group's plan: all that its rows, its sentence and its figure are made from.
 *
 * @param rowOf gives an observation's position in the input table, from its place in the order of collection
 * @param missingCount the rows that were skipped for a missing value
 * @param findings what keeps the observations from giving a size or an interval, or casts doubt on them
 */
public record GroupPlan(Group group, Plan plan, IntUnaryOperator rowOf, long missingCount, List<Finding> findings) {
    /** The cell of the Note column: the findings, after a word on the budget or the resolution if that set the width. */
    public @Nullable String fullNote() {
        return Finding.noteOf(allFindings());
    }

    /** Adds all that the Note says to the warnings. */
    public void warn(Warnings warnings) {
        warn(warnings, null);
    }

    void warn(Warnings warnings, @Nullable Column column) {
        warnings.add(group, column, allFindings());
    }

    /** Whether the plan works on logarithms. */
    public boolean isLogarithmic() {
        LocationResult estimate = plan.estimate();
        return estimate != null && estimate.isLogarithmic();
    }

    /** A half-width or radius of the plan as the user gave the target: in percent under logarithms. */
    public double shown(double width) {
        return isLogarithmic() ? 100 * Math.expm1(width) : width;
    }

    /** A stage with its widths as they are shown. */
    Stage shown(Stage stage) {
        Assessment found = stage.assessment();
        return new Stage(
                stage.number(),
                stage.size(),
                new Assessment(
                        found.estimate(),
                        found.interval(),
                        found.spread(),
                        found.criticalPoint(),
                        shown(found.reached()),
                        shown(found.target()),
                        found.need(),
                        found.obstacle()));
    }

    /** The interval of the wanted width about the estimate. */
    Interval wanted() {
        Assessment outcome = plan.outcome();
        double ratio = Math.exp(outcome.target());
        return isLogarithmic()
                ? new Interval(outcome.estimate() / ratio, outcome.estimate() * ratio)
                : Interval.around(outcome.estimate(), outcome.target());
    }

    /** A regression plan has no estimate of location, and bounds a radius. */
    boolean isOfRegression() {
        return plan.estimate() == null;
    }

    private List<Finding> allFindings() {
        List<Finding> all = new ArrayList<>(findings);
        if (plan.status() == PlanStatus.BUDGET) {
            all.add(0, Finding.warning("budget", "The budget ended the plan" + shortfall() + "."));
        } else if (plan.isLimitedByResolution()) {
            all.add(
                    0,
                    Finding.caveat(
                            "the resolution limits the precision",
                            "The step that the readings are rounded to limits the precision: the plan ends"
                                    + shortfall() + ". Record more digits, as more readings would not help."));
        }
        return all;
    }

    private String shortfall() {
        Assessment outcome = plan.outcome();
        return Double.isNaN(outcome.reached()) || Double.isNaN(outcome.target())
                ? ""
                : " at a " + (isOfRegression() ? "radius" : "half-width") + " of " + words(outcome.reached())
                        + ", where " + words(outcome.target()) + " was wanted";
    }

    private String words(double width) {
        return Words.number(shown(width), 3) + (isLogarithmic() ? "%" : "");
    }
}
