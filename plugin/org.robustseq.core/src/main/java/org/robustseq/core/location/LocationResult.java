package org.robustseq.core.location;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.internal.location.Logarithms;

/**
 * What a {@link LocationProcedure} found. {@link #estimate} and {@link #interval} are in the unit of the readings. All
 * other numbers are on the working scale, which under logarithms is that of ln x. What is missing is NaN. Immutable.
 *
 * <p>The interval's half-width is √((t·se)² + (u·b)²), from {@link #standardError}, {@link #degreesOfFreedom} and
 * {@link #roundingBias}, unless it is a rank interval or spans the {@link #extremes}.
 *
 * @since 1.1
 */
public final class LocationResult {
    /** The skew check fires where (n₊ − n₋)² &gt; 4(n₊ + n₋). */
    private static final int SKEW_VARIANCES = 4;

    /** Bounds that differ by less than this share of the half-width are the same. */
    private static final double SAME = 1e-9;

    private final LocationEstimate fit;
    private final Precision precision;
    private final Basis basis;
    private final LimitEffect limitEffect;
    private final List<LocationResult> extremes;

    LocationResult(Fit fit, Precision precision, Basis basis) {
        this(new LocationEstimate(fit), precision, basis, LimitEffect.NONE, List.of());
    }

    private LocationResult(
            LocationEstimate fit,
            Precision precision,
            Basis basis,
            LimitEffect limitEffect,
            List<LocationResult> extremes) {
        this.fit = fit;
        this.precision = precision;
        this.basis = basis;
        this.limitEffect = limitEffect;
        this.extremes = extremes;
    }

    /** This result at the limits, with the interval that spans the results at the extremes too. */
    LocationResult spanning(List<LocationResult> others) {
        Precision span = precision;
        boolean same = true;
        for (LocationResult other : others) {
            same &= isLike(other);
            Degeneracy cause = other.precision.degeneracy();
            if (span.degeneracy() == null) {
                span = cause != null
                        ? Precision.none(location(), cause)
                        : span.withInterval(fit.opened(span.interval().span(other.workingInterval())));
            }
        }
        return new LocationResult(
                fit, same ? precision : span, basis, same ? LimitEffect.HARMLESS : LimitEffect.MATTERS, others);
    }

    private boolean isLike(LocationResult other) {
        if (precision.degeneracy() != null || other.precision.degeneracy() != null) {
            return precision.degeneracy() == other.precision.degeneracy() && location() == other.location();
        }
        double tolerance = SAME * halfWidth();
        return Math.abs(workingInterval().lower() - other.workingInterval().lower()) <= tolerance
                && Math.abs(workingInterval().upper() - other.workingInterval().upper()) <= tolerance;
    }

    LocationResult mostlyBeyondLimit() {
        Precision none = Precision.none(Double.NaN, Degeneracy.MOSTLY_BEYOND_LIMIT);
        return new LocationResult(fit, none, basis, LimitEffect.MATTERS, List.of());
    }

    /** The number of readings, without the missing ones. */
    public int size() {
        return fit.size();
    }

    /** The centre, in the unit of the readings. */
    public double estimate() {
        return basis.logarithms() ? Logarithms.back(location()) : location();
    }

    /** The confidence interval, in the unit of the readings. Where it is missing, {@link #degeneracy} says why. */
    public Interval interval() {
        return basis.logarithms() ? Logarithms.back(workingInterval()) : workingInterval();
    }

    /** Why there is no interval, if there is none. */
    public Optional<Degeneracy> degeneracy() {
        return Optional.ofNullable(precision.degeneracy());
    }

    /** Whether the working scale is that of the logarithms. */
    public boolean isLogarithmic() {
        return basis.logarithms();
    }

    /** The centre on the working scale. */
    public double location() {
        return precision.location();
    }

    /** The confidence interval on the working scale. */
    public Interval workingInterval() {
        return precision.interval();
    }

    /** Half the length of {@link #workingInterval}, with all its digits where the bounds share a large offset. */
    public double halfWidth() {
        return precision.halfWidth();
    }

    /** The standard error, without the rounding bias. For dependent rows it is the half-width over its t. */
    public double standardError() {
        return precision.error().value();
    }

    /** The degrees of freedom of the standard error, such as K − 1; 0 where there is none. */
    public int degreesOfFreedom() {
        return precision.error().degreesOfFreedom();
    }

    /** The error b of rounding, which no averaging removes; 0 without a resolution. */
    public double roundingBias() {
        return precision.error().roundingBias();
    }

    /** The resolution g on the working scale; 0 if there is none, or if noise has taken its place. */
    public double step() {
        return basis.step();
    }

    /** The factor W ≥ 1 by which the error of the MAD widened the standard error. */
    public double skewFactor() {
        return precision.error().skewFactor();
    }

    /** The long-run standard deviation σ_L of {@link IntervalMethod#SERIAL}; missing under any other method. */
    public double longRunSigma() {
        return precision.error().longRunSigma();
    }

    /** The fit of all readings on the working scale, with their scale and how many are clipped. */
    public LocationEstimate fit() {
        return fit;
    }

    /** The number of batches; 0 if the readings have none. */
    public int batchCount() {
        return basis.batchCount();
    }

    /** Whether the batches are so uneven that estimate and interval come from their own estimates, not from the fit. */
    public boolean restsOnBatchEstimates() {
        return basis.unevenBatches();
    }

    /** What the readings beyond a limit do to this result. Where they matter, the interval spans the extremes. */
    public LimitEffect limitEffect() {
        return limitEffect;
    }

    /** The results for {@link LocationProcedure#extremes}; none where there is no estimate. */
    public List<LocationResult> extremes() {
        return extremes;
    }

    /** Whether so many more are clipped on one side that the estimate is neither the mean nor the median. */
    public boolean isSkewed() {
        return precision.degeneracy() == null && Clipping.of(fit).isLopsided(SKEW_VARIANCES);
    }

    /** Whether the fit clips this reading. */
    public boolean isClipped(double reading) {
        return fit.isClipped(working(reading));
    }

    /** The weight of this reading in the fit. */
    public double weight(double reading) {
        return fit.weight(working(reading));
    }

    private double working(double reading) {
        return basis.logarithms() ? StrictMath.log(reading) : reading;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocationResult that
                && size() == that.size()
                && precision.equals(that.precision)
                && basis.equals(that.basis)
                && limitEffect == that.limitEffect;
    }

    @Override
    public int hashCode() {
        return Objects.hash(size(), precision, basis, limitEffect);
    }

    /** Returns the estimate, its bounds and the number of readings. */
    @Override
    public String toString() {
        Interval bounds = interval();
        return estimate() + " (" + bounds.lower() + " to " + bounds.upper() + ", n = " + size() + ")";
    }

    /** How the readings were taken. */
    record Basis(boolean logarithms, double step, int batchCount, boolean unevenBatches) {}
}
