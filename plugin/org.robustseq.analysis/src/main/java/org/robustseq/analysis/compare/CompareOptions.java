package org.robustseq.analysis.compare;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.plan.HalfWidthOptions;

/**
 * The options of Robust Comparison.
 *
 * @param column the measurements; null for the only numeric column without another role
 * @param reference the label of the group that the others are held against; null or empty for the first
 * @param pair the column that tells which rows are readings of one item; null for independent groups
 * @param margin a difference that is too small to matter, which under logarithms is in percent; null for none
 * @param order gives the order of collection; null for table order
 * @param confidence the level, in percent
 */
public record CompareOptions(
        @Nullable String column,
        GroupOptions group,
        @Nullable String reference,
        @Nullable String pair,
        @Nullable HalfWidthOptions margin,
        @Nullable String order,
        MeasurementOptions measurement,
        LocationOptions location,
        double confidence) {}
