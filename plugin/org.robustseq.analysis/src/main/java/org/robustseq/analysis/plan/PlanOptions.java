package org.robustseq.analysis.plan;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.MeasurementOptions;

/**
 * The options that the three planners of a location share.
 *
 * @param column the observations; null for the table's only numeric column besides the group and order columns
 * @param group splits the rows, with a plan for each group
 * @param order gives the order of collection; null for table order
 * @param confidence the level, in percent
 * @param useSurplus whether a finished plan estimates from all rows, those beyond its final size included
 */
public record PlanOptions(
        @Nullable String column,
        GroupOptions group,
        @Nullable String order,
        MeasurementOptions measurement,
        HalfWidthOptions halfWidth,
        double confidence,
        SizingOptions sizing,
        boolean useSurplus) {}
