package org.robustseq.core.regression;

import org.robustseq.core.Interval;

/**
 * What an {@link MMFit} expects of the target at given predictors.
 *
 * @param value the fitted value
 * @param line where the true line lies there
 * @param reading where one new reading that is no outlier will lie
 * @since 1.1
 */
public record MMPrediction(double value, Interval line, Interval reading) {}
