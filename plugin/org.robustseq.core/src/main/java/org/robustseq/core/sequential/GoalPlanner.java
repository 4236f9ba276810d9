package org.robustseq.core.sequential;

import java.util.Objects;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Seed;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/** What every planner of a location shares: its goal, and the way it treats readings beyond a limit. */
abstract class GoalPlanner implements Planner {
    final Goal goal;

    GoalPlanner(Goal goal) {
        this.goal = goal;
    }

    @Override
    public HalfWidth halfWidth() {
        return goal.halfWidth();
    }

    @Override
    public Confidence confidence() {
        return goal.confidence();
    }

    @Override
    public Sizing sizing() {
        return goal.sizing();
    }

    @Override
    public LocationProcedure procedure() {
        return goal.procedure();
    }

    @Override
    public Plan plan(Readings readings, Seed seed, Execution execution) {
        goal.requireRuleFor(readings);
        Plan plan = plan(Observations.of(readings), seed, execution);
        LocationResult estimate = Objects.requireNonNull(plan.estimate());
        if (estimate.limitEffect() == LimitEffect.NONE) {
            return plan;
        }
        boolean matters = (plan.status() != PlanStatus.DONE && estimate.limitEffect() == LimitEffect.MATTERS)
                || procedure().extremes(readings).stream()
                        .anyMatch(extreme -> endsOtherwise(plan, extreme, seed, execution.silent()));
        return plan.with(plan.outcome(), estimate, matters ? LimitEffect.MATTERS : LimitEffect.HARMLESS);
    }

    private boolean endsOtherwise(Plan plan, Readings extreme, Seed seed, Execution execution) {
        try {
            Plan other = plan(Observations.of(extreme), seed, execution);
            return !plan.asksTheSameAs(other) || plan.outcome().hasOtherBoundsThan(other.outcome());
        } catch (LimitExceededException farLarger) {
            return true;
        }
    }
}
