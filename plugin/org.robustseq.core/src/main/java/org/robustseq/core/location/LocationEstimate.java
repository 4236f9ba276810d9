package org.robustseq.core.location;

import java.util.Optional;
import org.robustseq.core.Confidence;
import org.robustseq.core.Interval;

/** The centre M of a sample and its precision. Below, z = (x − M)/s, a is the mean of ψ²(z), and what is missing is NaN. Immutable. */
public final class LocationEstimate {
    private final Fit fit;

    LocationEstimate(Fit fit) {
        this.fit = fit;
    }

    /** The number n of values, without the missing ones. */
    public int size() {
        return fit.size();
    }

    /** The estimate M. It is missing only where there are no values. */
    public double location() {
        return fit.location();
    }

    /** The scale s; for the mean, the standard deviation. */
    public double scale() {
        return fit.scale();
    }

    /** The share λ of values with |z| ≤ h. */
    public double unclippedShare() {
        return (double) (size() - clippedCount()) / size();
    }

    /** The number of values with |z| &gt; h. */
    public int clippedCount() {
        return clippedBelow() + clippedAbove();
    }

    /**
     * The number n₋ of values with z &lt; −h.
     *
     * @since 1.1
     */
    public int clippedBelow() {
        return fit.clippedBelow();
    }

    /**
     * The number n₊ of values with z &gt; h.
     *
     * @since 1.1
     */
    public int clippedAbove() {
        return fit.clippedAbove();
    }

    /**
     * The standard deviation σ̂ = s√a/λ of √n·M; for the mean, that of the values with divisor n − 1. It is positive or
     * missing, and {@link #degeneracy} then says why. Only under a {@link LocationProcedure#withResolution resolution}
     * can it be 0.
     */
    public double sigma() {
        return fit.sigma();
    }

    /** The root mean square S = s√a of the clipped residuals. It is missing where σ̂ is. */
    public double scoreSpread() {
        return fit.scoreSpread();
    }

    /** Why σ̂ is missing, if it is. */
    public Optional<Degeneracy> degeneracy() {
        return Optional.ofNullable(fit.degeneracy());
    }

    /**
     * Whether ties pin a rank interval to a grid so coarse that it may cover less than it promises. A
     * {@link LocationProcedure#withResolution resolution} breaks them.
     *
     * @since 1.1
     */
    public boolean hasCoarseTies() {
        return fit.hasCoarseTies();
    }

    Interval opened(Interval span) {
        return fit.opened(span);
    }

    /** The standard error σ̂/√n. */
    public double standardError() {
        return sigma() / Math.sqrt(size());
    }

    /**
     * The interval {@link IntervalMethod#ASYMPTOTIC}. It covers too little on few or skewed values, where that of a
     * {@link LocationProcedure} holds.
     */
    public Interval interval(Confidence confidence) {
        return IntervalMethod.asymptotic(fit, new Level(confidence, confidence::tPoint))
                .interval();
    }

    /** Whether |z| &gt; h, beyond rounding error, for this value of the sample. */
    public boolean isClipped(double value) {
        return fit.isClipped(value);
    }

    /** The weight ψ(z)/z of this value of the sample: 1 unless it is clipped, and then 0 on a scale of zero. */
    public double weight(double value) {
        return fit.weight(value);
    }

    /**
     * The asymptotic variance v of √n·σ̂/σ, which tells a plan how far to distrust σ̂: v = mean ψ⁴/(4a²) − mean
     * ψ²ψ′/(aλ) + 1/λ − 1/4. It is missing where σ̂ is, and ½ where σ̂ is 0.
     *
     * @param values the array that this was estimated from, on the working scale
     * @throws IndexOutOfBoundsException if the array has fewer values
     */
    public double varianceTerm(double[] values) {
        return fit.varianceTerm(values);
    }
}
