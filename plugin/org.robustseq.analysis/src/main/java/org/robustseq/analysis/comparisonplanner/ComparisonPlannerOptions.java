package org.robustseq.analysis.comparisonplanner;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.plan.PlanOptions;

/**
 * The options of the Comparison Planner.
 *
 * @param plan its half-width is that of the difference, and its pilot and budget hold for each group
 * @param reference the label of the group that is subtracted; null or empty for the first
 * @param fraction the share of the estimated sizes that the second stage collects
 */
public record ComparisonPlannerOptions(
        PlanOptions plan, @Nullable String reference, double fraction, LocationOptions location) {}
