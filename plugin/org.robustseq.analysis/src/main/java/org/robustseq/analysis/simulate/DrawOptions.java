package org.robustseq.analysis.simulate;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.core.simulation.Law;

/**
 * What makes a named law's values like those of a lab.
 *
 * @param logSd the skew of the lognormal law; null for the default
 * @param autocorrelation between neighbours; null for independent values
 * @param rounding the step of the drawn values; null for the resolution that the plan is told of, if any
 */
public record DrawOptions(
        @Nullable Double logSd,
        @Nullable Double autocorrelation,
        @Nullable Double rounding) {

    /** The defaults. */
    public static final DrawOptions DEFAULT = new DrawOptions(null, null, null);

    Law applyTo(Law law, MeasurementOptions measurement) {
        Law dependent = autocorrelation == null ? law : law.withAutocorrelation(autocorrelation);
        Double step = rounding == null ? measurement.resolution() : rounding;
        return step == null ? dependent : dependent.withRounding(step);
    }
}
