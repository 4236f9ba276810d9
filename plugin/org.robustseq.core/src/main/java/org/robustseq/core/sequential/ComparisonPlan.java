package org.robustseq.core.sequential;

/**
 * Where the plan for a difference stands.
 *
 * @param reference the reference's plan, with its ordinary interval. Its status is {@link PlanStatus#COLLECT}, with
 *     nothing to collect, while it waits for the other group to complete a stage.
 * @param group the other group's plan, likewise
 * @param difference both as one plan, which is done when both are. Its sizes are their sums, and it lists no stages. Its
 *     outcome is the group's estimate less the reference's or, under logarithms, their ratio. Its
 *     {@link Plan#estimate} is that of the group whose rounding error is the larger.
 * @since 1.1
 */
public record ComparisonPlan(Plan reference, Plan group, Plan difference) {}
