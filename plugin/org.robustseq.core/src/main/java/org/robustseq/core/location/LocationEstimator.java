package org.robustseq.core.location;

import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.location.PresentValues;

/**
 * Estimates the centre of a sample: by default Huber's M-estimate with h = 1.5 on the scale of the MAD. Immutable.
 *
 * <pre>{@code
 * LocationEstimate estimate = LocationEstimator.withDefaults().withH(1.2).estimate(values);
 * Interval interval = estimate.interval(Confidence.DEFAULT);
 * }</pre>
 *
 * <p>M solves Σψ((x − M)/s) = 0 exactly; where the solutions form an interval, it is their midpoint. An estimate takes
 * O(n) time and one copy of the values, which are never sorted or changed.
 */
public final class LocationEstimator {
    /** The default estimator. */
    public static final Estimator DEFAULT_ESTIMATOR = Estimator.HUBER;

    /** The default bound of ψ, in scales. */
    public static final double DEFAULT_H = 1.5;

    /** The default scale. */
    public static final ScaleMethod DEFAULT_SCALE = ScaleMethod.MAD;

    /** The h of the least positive contamination lies below this. */
    private static final double LARGEST_SOLVED_H = 40;

    private final Estimator estimator;
    private final double h;
    private final ScaleMethod scaleMethod;
    private final double knownScale;

    private LocationEstimator(Estimator estimator, double h, ScaleMethod scaleMethod, double knownScale) {
        this.estimator = Objects.requireNonNull(estimator, "estimator");
        this.h = h;
        this.scaleMethod = Objects.requireNonNull(scaleMethod, "scale method");
        this.knownScale = knownScale;
    }

    /** Huber's estimate with h = 1.5 on the scale of the MAD. */
    public static LocationEstimator withDefaults() {
        return new LocationEstimator(DEFAULT_ESTIMATOR, DEFAULT_H, DEFAULT_SCALE, Double.NaN);
    }

    /** Returns a copy with this estimator. Only one that {@link Estimator#clips} uses h and the scale. */
    public LocationEstimator withEstimator(Estimator estimator) {
        return new LocationEstimator(estimator, h, scaleMethod, knownScale);
    }

    /**
     * Returns a copy that clips at h scales from the centre. A small h tends to the median, a large one to the mean.
     *
     * @throws InvalidInputException unless h lies between 1e-20 and 1e20
     */
    public LocationEstimator withH(double h) {
        OptionChecks.moderate("h", "clipping bound h", "1.5", h);
        return new LocationEstimator(estimator, h, scaleMethod, knownScale);
    }

    /**
     * Returns a copy with the h that is minimax when a share ε of the values are outliers: the solution of 2Φ(h) − 1 +
     * 2φ(h)/h = 1/(1 − ε). A share of 0.05 gives h = 1.398.
     *
     * @throws InvalidInputException unless the share lies above 0 and below 1
     */
    public LocationEstimator withContamination(double share) {
        if (!(share > 0 && share < 1)) {
            throw InvalidInputException.outOfRange(
                    "contamination", "contamination", "a share above 0 and below 1, such as 0.05", share);
        }
        double odds = share / (1 - share);
        UnivariateFunction excess = bound -> {
            double oddsAtBound =
                    2 * Distributions.normalDensity(bound) / bound - Distributions.normalTwoSidedTail(bound);
            return (oddsAtBound - odds) / (oddsAtBound + odds); // relative, so that tiny odds do not underflow
        };
        return withH(new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
                .solve(10_000, excess, OptionChecks.LEAST_MODERATE, LARGEST_SOLVED_H));
    }

    /**
     * Returns a copy that estimates its scale in this way.
     *
     * @throws InvalidInputException for a known scale, which {@link #withKnownScale} takes
     */
    public LocationEstimator withScale(ScaleMethod method) {
        if (method == ScaleMethod.KNOWN) {
            throw new InvalidInputException(
                    "scale", "A known scale needs its value. Give a number above 0, or choose the scale mad or joint.");
        }
        return new LocationEstimator(estimator, h, method, Double.NaN);
    }

    /**
     * Returns a copy with a known scale, in the unit of the values.
     *
     * @throws InvalidInputException unless it is a finite number above 0
     */
    public LocationEstimator withKnownScale(double scale) {
        if (!(scale > 0 && Double.isFinite(scale))) {
            throw InvalidInputException.outOfRange("scale", "known scale", "a finite number above 0", scale);
        }
        return new LocationEstimator(estimator, h, ScaleMethod.KNOWN, scale);
    }

    /** The estimator. */
    public Estimator estimator() {
        return estimator;
    }

    /** The bound of Huber's ψ, in scales. */
    public double h() {
        return h;
    }

    /**
     * Where this estimator clips, in scales: h, or +∞ if it clips nothing.
     *
     * @since 1.1
     */
    public double clippingBound() {
        return estimator.clips() ? h : Double.POSITIVE_INFINITY;
    }

    /** Where the scale of Huber's estimate comes from. */
    public ScaleMethod scaleMethod() {
        return scaleMethod;
    }

    /** The known scale, or NaN if the scale is estimated. */
    public double knownScale() {
        return knownScale;
    }

    /**
     * Estimates the centre of the values. NaN is missing, and skipped.
     *
     * @throws InvalidInputException if a value is infinite, or the spread is too large or small to compute with
     */
    public LocationEstimate estimate(double[] values) {
        return estimate(values, values.length, Execution.oneThread());
    }

    /**
     * As {@link #estimate(double[])}, on the first {@code count} values.
     *
     * @throws InvalidInputException if a value is infinite, or the spread is too large or small to compute with
     * @throws IndexOutOfBoundsException if the array has fewer values
     */
    public LocationEstimate estimate(double[] values, int count, Execution execution) {
        PresentValues present = PresentValues.of(values, count);
        return new LocationEstimate(fit(new WorkingSample(present.array(), present.size(), 0, execution)));
    }

    Fit fit(WorkingSample sample) {
        return estimator.fit(sample, h, scaleMethod, knownScale);
    }
}
