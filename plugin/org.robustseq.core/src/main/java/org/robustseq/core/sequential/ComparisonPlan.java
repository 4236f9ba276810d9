package org.robustseq.core.sequential;

import org.robustseq.core.location.LimitEffect;

/**
 * Where the plan for a difference stands.
 *
 * @param status that of the whole: it is done only when both groups are
 * @param reference the reference's plan, with its ordinary interval. Its status is {@link PlanStatus#COLLECT}, with
 *     nothing to collect, while it waits for the other group to complete a stage.
 * @param group the other group's plan, likewise
 * @param outcome the group's estimate less the reference's or, under logarithms, their ratio. If the plan is done it has
 *     the promised interval, and otherwise that of a comparison of the observations used.
 * @param limitEffect whether the plan would stand elsewhere if readings beyond a limit lay far out
 * @since 1.1
 */
public record ComparisonPlan(
        PlanStatus status, Plan reference, Plan group, Assessment outcome, LimitEffect limitEffect) {

    /** Whether the plan is done, but its readings are rounded so coarsely that its half-width passes 1.1·d. */
    public boolean isLimitedByResolution() {
        return status == PlanStatus.DONE && outcome.reached() > Plan.NOTABLE_WIDENING * outcome.target();
    }
}
