package org.robustseq.core.regression;

import org.robustseq.core.Interval;

/**
 * The x that a calibration line gives for one reading.
 *
 * @param value the x at which the line takes that reading; NaN where the line is level
 * @param interval Fieller's bounds, which are not symmetric about the value; missing where there are none
 * @since 1.1
 */
public record InversePrediction(double value, Interval interval) {}
