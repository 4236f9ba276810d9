package org.robustseq.analysis.location;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;

/**
 * What the user knows of how the readings were taken. The core refuses a pair of options that has no rule.
 *
 * @param resolution the step that readings are rounded to; null if it is too fine to matter
 * @param log whether to work on the logarithms
 * @param batch the column that tells which rows were measured together; null for none
 */
public record MeasurementOptions(
        IntervalMethod interval,
        @Nullable Double resolution,
        boolean log,
        @Nullable String batch) {
    /** The defaults. */
    public static final MeasurementOptions DEFAULT = new MeasurementOptions(IntervalMethod.DEFAULT, null, false, null);

    /** The interval of a node that was saved before there was a choice. */
    public static final IntervalMethod FIRST_INTERVAL = IntervalMethod.ASYMPTOTIC;

    /** Returns a copy with this interval. */
    public MeasurementOptions withInterval(IntervalMethod method) {
        return new MeasurementOptions(method, resolution, log, batch);
    }

    /** Returns a copy with this resolution, or none. */
    public MeasurementOptions withResolution(@Nullable Double step) {
        return new MeasurementOptions(interval, step, log, batch);
    }

    /** Returns a copy that works on logarithms, or one that does not. */
    public MeasurementOptions withLog(boolean used) {
        return new MeasurementOptions(interval, resolution, used, batch);
    }

    /** Returns a copy with this batch column, or none. */
    public MeasurementOptions withBatch(@Nullable String column) {
        return new MeasurementOptions(interval, resolution, log, column);
    }

    /** Checks the options, and returns the way from readings to an interval that they describe. */
    public LocationProcedure toProcedure(LocationEstimator estimator, Confidence confidence) {
        LocationProcedure procedure = LocationProcedure.withDefaults()
                .withEstimator(estimator)
                .withConfidence(confidence)
                .withInterval(interval)
                .withLogarithms(log);
        if (batch != null) {
            procedure.requireRuleForBatches();
        }
        return resolution == null ? procedure : procedure.withResolution(resolution);
    }
}
