package org.robustseq.analysis.huber;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;

/**
 * The options of Huber M-Estimate.
 *
 * @param columns the columns to estimate; null for all that hold measurements and have no other role
 * @param group splits the rows
 * @param order the column that gives the order of collection; null for table order
 * @param confidence the level, in percent
 */
public record HuberOptions(
        @Nullable List<String> columns,
        GroupOptions group,
        @Nullable String order,
        MeasurementOptions measurement,
        LocationOptions location,
        double confidence) {}
