package org.robustseq.core.comparison;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.location.Logarithms;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;

/**
 * The centre of a group less that of the reference or, under logarithms, the ratio of the two. Readings beyond a limit
 * count as lying at it. What is missing is NaN. Immutable.
 *
 * @since 1.1
 */
public final class Difference {
    private final Contrast contrast;
    private final boolean ratio;
    private final Interval interval;
    private final double halfWidth;
    private final double pValue;
    private final List<Contrast> extremes;
    private final @Nullable LocationResult withinPairs;

    /** The extremes are what the contrast becomes with readings beyond a limit moved far out, if that changes it. */
    Difference(
            Contrast contrast,
            LocationProcedure procedure,
            List<Contrast> extremes,
            @Nullable LocationResult withinPairs) {
        this.contrast = contrast;
        this.extremes = extremes;
        this.withinPairs = withinPairs;
        ratio = procedure.usesLogarithms();
        halfWidth = contrast.halfWidth(procedure.confidence());
        interval = inUnit(Interval.around(contrast.value(), halfWidth));
        pValue = contrast.pValue();
    }

    /** The difference, or the ratio. */
    public double estimate() {
        return ratio ? Logarithms.back(contrast.value()) : contrast.value();
    }

    /** Whether the estimate and its interval are ratios. */
    public boolean isRatio() {
        return ratio;
    }

    /** The confidence interval of this difference alone. It is missing where a group has no standard error. */
    public Interval interval() {
        return interval;
    }

    /** The standard error; for a ratio, that of its logarithm. */
    public double standardError() {
        return contrast.standardError();
    }

    /** The interval's half-width √((t·se)² + (u·b)²); for a ratio, that of its logarithm. */
    public double halfWidth() {
        return halfWidth;
    }

    /** The error b of rounding, which no averaging removes; 0 without a resolution. */
    public double roundingBias() {
        return contrast.bias();
    }

    /** Welch's degrees of freedom, or those of the differences within pairs. */
    public double degreesOfFreedom() {
        return contrast.degreesOfFreedom();
    }

    /** The two-sided p-value against equal centres: the smallest α at which the interval leaves that case out. */
    public double pValue() {
        return pValue;
    }

    /** Whether the result depends on where readings beyond a limit truly lie. A verdict then holds wherever they do. */
    public boolean dependsOnLimits() {
        return !extremes.isEmpty();
    }

    /** For pairs, the estimate from {@link Pairs#differences}, which says why there is no interval if there is none. */
    public Optional<LocationResult> withinPairs() {
        return Optional.ofNullable(withinPairs);
    }

    /** The largest p-value that readings beyond a limit allow. */
    double worstPValue() {
        double worst = pValue;
        for (Contrast extreme : extremes) {
            boolean turns = Math.signum(extreme.value()) != Math.signum(contrast.value());
            worst = Math.max(worst, turns ? 1 : extreme.pValue());
        }
        return worst;
    }

    Interval workingInterval(Confidence confidence) {
        return contrast.interval(confidence);
    }

    /** Widens an interval of the working scale to hold those of the extremes. */
    Interval spanning(Interval own, Confidence confidence) {
        return extremes.stream().map(extreme -> extreme.interval(confidence)).reduce(own, Interval::span);
    }

    Interval inUnit(Interval working) {
        return ratio ? Logarithms.back(working) : working;
    }

    /** Returns the estimate, its bounds and the p-value. */
    @Override
    public String toString() {
        return estimate() + " (" + interval.lower() + " to " + interval.upper() + ", p = " + pValue + ")";
    }
}
