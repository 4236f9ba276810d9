package org.robustseq.analysis.location;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.ScaleMethod;

/**
 * How the centre is estimated.
 *
 * @param h the bound of Huber's ψ; null for the default, or to solve it from the contamination
 * @param contamination the expected share of outliers, from which h is solved; null to use h
 * @param knownScale the scale's value, which is read only if the scale is {@link ScaleMethod#KNOWN}
 * @param seed of the noise that breaks the ties of rounded readings, for an estimator that rests on ranks
 */
public record LocationOptions(
        Estimator estimator,
        @Nullable Double h,
        @Nullable Double contamination,
        ScaleMethod scale,
        @Nullable Double knownScale,
        long seed) {

    /** The defaults. */
    public static final LocationOptions DEFAULT =
            new LocationOptions(LocationEstimator.DEFAULT_ESTIMATOR, null, null, LocationEstimator.DEFAULT_SCALE, null);

    /** Options with the default seed. */
    public LocationOptions(
            Estimator estimator,
            @Nullable Double h,
            @Nullable Double contamination,
            ScaleMethod scale,
            @Nullable Double knownScale) {
        this(estimator, h, contamination, scale, knownScale, Seed.DEFAULT_VALUE);
    }

    /** Returns a copy with this seed. */
    public LocationOptions withSeed(long value) {
        return new LocationOptions(estimator, h, contamination, scale, knownScale, value);
    }

    /** Checks the options, and returns the way to an interval for readings that were taken so. */
    public LocationProcedure toProcedure(MeasurementOptions measurement, Confidence confidence) {
        return measurement.toProcedure(toEstimator(), confidence).withSeed(new Seed(seed));
    }

    /** Checks the options, and returns the estimator that they describe. */
    public LocationEstimator toEstimator() {
        if (h != null && contamination != null) {
            throw new InvalidInputException(
                    "contamination",
                    "The contamination sets h, so the two cannot both be given. Leave one of them out.");
        }
        LocationEstimator result = LocationEstimator.withDefaults().withEstimator(estimator);
        if (h != null) {
            result = result.withH(h);
        }
        if (contamination != null) {
            result = result.withContamination(contamination);
        }
        return scale == ScaleMethod.KNOWN && knownScale != null
                ? result.withKnownScale(knownScale)
                : result.withScale(scale);
    }
}
