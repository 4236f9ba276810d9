package org.robustseq.core.sequential;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.StudentPoints;
import org.robustseq.core.internal.plan.PlanSpread;
import org.robustseq.core.location.LocationResult;

/**
 * One group's side of a {@link ComparisonPlanner}. Its share of the half-width, dᵢ = d·√(σ̂ᵢ/(σ̂₁ + σ̂₂)), makes it an
 * ordinary three-stage plan for ± dᵢ. A stage calls for no size until the other group has completed that stage too.
 */
final class ComparisonRule extends StagedRule {
    static final int STAGES = 3;

    private final double fraction;
    private final StudentPoints strictPoints;
    private final boolean ofReference;
    private final @Nullable Plan other;
    private final double u;

    /** The latest dᵢ. */
    private double share = Double.NaN;

    /** Takes the other group's plan as far as it is known. */
    ComparisonRule(
            ComparisonPlanner planner,
            Observations observations,
            boolean ofReference,
            @Nullable Plan other,
            Execution execution) {
        super(planner.goal, observations, execution);
        fraction = planner.fraction;
        strictPoints = planner.strictPoints;
        this.ofReference = ofReference;
        this.other = other;
        u = goal.confidence().normalPoint();
    }

    @Override
    double sigma(LocationResult result) {
        return PlanSpread.of(result).sigma();
    }

    @Override
    Assessment assessSpread(int stage, LocationResult result) {
        Assessment own = assess(result, u);
        if (stage == STAGES) {
            return own.withTarget(share).withNeed(Double.NaN);
        }
        Optional<Stage> beside = otherStage(stage);
        if (beside.isEmpty()) {
            return own.withTarget(Double.NaN).withNeed(Double.NaN);
        }
        Assessment theirs = beside.get().assessment();
        double whole = whole(own, theirs);
        share = share(own, theirs, whole);
        if (stage == 1) {
            double least = PlanSpread.of(result).smallPilotNeed(strictPoints, share);
            return own.withTarget(share).withNeed(Math.max(least, fraction * size(own, share)));
        }
        if (size(theirs, share(theirs, own, whole)) < beside.get().size()) {
            // The other group has more rows than its share calls for, which leaves more of d to this one.
            double taken = theirs.reached() / whole;
            share = whole * Math.sqrt(1 - taken * taken);
        }
        double size = size(own, share);
        return own.withTarget(share).withNeed(corrected(size, result, result.size()));
    }

    /** Until the other group shows a spread, it is expected to have this one's. */
    @Override
    double forecast(LocationResult result) {
        Assessment own = assess(result, u);
        Assessment theirs = other != null && other.outcome().isDetermined() ? other.outcome() : own;
        double size = size(own, share(own, theirs, whole(own, theirs)));
        return corrected(size, result, Math.max(goal.pilotSize(), fraction * size));
    }

    /** What is promised is the width of the difference, so a group keeps its ordinary interval. */
    Plan plan() {
        Plan plan = plan(STAGES);
        boolean waits = plan.status() == PlanStatus.COLLECT && plan.collect() == 0;
        if (waits && other != null && other.status() == PlanStatus.BUDGET) {
            plan = endedByOthersBudget(plan);
        }
        return plan.with(soFar(plan.used()).withTarget(Double.NaN), estimate(plan.used()), plan.limitEffect());
    }

    /** The other group has spent its budget without showing a spread, so this one would wait for ever. */
    private Plan endedByOthersBudget(Plan waiting) {
        int size = (int) goal.withinBudget(waiting.available());
        return new Plan(
                PlanStatus.BUDGET,
                waiting.stage(),
                waiting.available(),
                0,
                waiting.pilotSize(),
                waiting.intermediateSize(),
                OptionalLong.of(size),
                OptionalLong.empty(),
                goal.sizing().usesSurplus() ? waiting.available() : size,
                waiting.outcome(),
                waiting.stages());
    }

    private Optional<Stage> otherStage(int number) {
        List<Stage> stages = other == null ? List.of() : other.stages();
        return stages.stream()
                .filter(stage -> stage.number() == number && stage.assessment().isDetermined())
                .findFirst();
    }

    /** The half-width d of the difference. One in percent is a share of the reference's centre. */
    private double whole(Assessment own, Assessment theirs) {
        return goal.target((ofReference ? own : theirs).estimate());
    }

    private static double share(Assessment own, Assessment theirs, double whole) {
        return whole / Math.sqrt(1 + theirs.spread() / own.spread());
    }

    private double size(Assessment group, double halfWidth) {
        double root = u * (group.spread() / halfWidth);
        return root * root;
    }

    private double corrected(double size, LocationResult result, double intermediateSize) {
        double v = result.fit().varianceTerm(working(result.size()));
        return Double.isInfinite(size) ? size : size + PlanSpread.correction(u, v, size / intermediateSize);
    }
}
