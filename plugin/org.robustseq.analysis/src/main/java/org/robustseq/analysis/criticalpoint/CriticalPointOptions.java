package org.robustseq.analysis.criticalpoint;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.core.bootstrap.CriticalPointMethod;

/**
 * The options of Bootstrap Critical Point.
 *
 * @param column the column to resample; null for the only numeric column
 * @param group splits the rows
 * @param order the column that gives the order of collection; null for table order
 * @param measurement of these, only logarithms have a rule here
 * @param confidence the level, in percent
 * @param method the method of the answer and of the flow variable; the table has all of them
 */
public record CriticalPointOptions(
        @Nullable String column,
        GroupOptions group,
        @Nullable String order,
        MeasurementOptions measurement,
        LocationOptions location,
        double confidence,
        ResamplingOptions resampling,
        CriticalPointMethod method) {}
