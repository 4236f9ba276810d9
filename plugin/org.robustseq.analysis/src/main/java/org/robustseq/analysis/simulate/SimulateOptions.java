package org.robustseq.analysis.simulate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.RuleOptions;
import org.robustseq.analysis.plan.SizingOptions;

/**
 * The options of the Plan Simulator.
 *
 * @param rule the options of the chosen {@link PlannerKind}; their own seed is not used
 * @param measurement what the plan is told of the readings; a resolution also rounds a named law
 * @param halfWidths at least one; each gets a row
 * @param confidence the level, in percent
 * @param runs for each half-width and group
 * @param seed of the observations and of the planner's resamples
 * @param criticalPointAt the size n at which the true critical point is wanted; null for the pilot's
 */
public record SimulateOptions(
        RuleOptions rule,
        MeasurementOptions measurement,
        List<HalfWidthOptions> halfWidths,
        double confidence,
        SizingOptions sizing,
        LawOptions law,
        long runs,
        long seed,
        @Nullable Integer criticalPointAt) {}
