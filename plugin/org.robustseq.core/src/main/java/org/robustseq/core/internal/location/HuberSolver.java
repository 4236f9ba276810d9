package org.robustseq.core.internal.location;

import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.location.Degeneracy;
import org.robustseq.core.location.ScaleMethod;

/**
 * Solves Huber's equations exactly. Once it is known which values are clipped on either side they have a closed form,
 * so each step solves that form, and the search ends when the solution clips those very values. Immutable.
 */
public final class HuberSolver {
    /** Φ⁻¹(0.75), the MAD of the standard normal law. */
    private static final double NORMAL_MAD = 0.6744897501960817;

    /** Rounded readings often lie at exactly |z| = h. Rounding error must not decide whether they are clipped. */
    private static final double BOUNDARY_TOLERANCE = 1e-10;

    private static final double FASTEST_GROWTH = 0x1p16;

    /** On a scale that is the readings' step they do so all the time, and far from 0 their errors are larger. */
    private static final double STEP_TOLERANCE = 1e-9;

    /** A sum of squared scores below this has lost digits to underflow. */
    private static final double LEAST_SQUARES = 1e-280;

    private final double h;
    private final ScaleMethod scaleMethod;
    private final double knownScale;
    private final double step;
    private final double reach;

    /** β = E ψ²(Z) for a standard normal Z. */
    private final double normalSquaredScore;

    /**
     * A solver for ψ clipped at h.
     *
     * @param h +∞ gives the mean, whose scale is the standard deviation whatever the method
     * @param step the readings' resolution, which the scale never falls below; 0 for none
     */
    public HuberSolver(double h, ScaleMethod scaleMethod, double knownScale, double step) {
        this.h = h;
        this.scaleMethod = scaleMethod;
        this.knownScale = knownScale;
        this.step = step;
        reach = step > 0 ? h + STEP_TOLERANCE * Math.min(1, h) : h * (1 + BOUNDARY_TOLERANCE);
        normalSquaredScore = scaleMethod == ScaleMethod.JOINT ? Distributions.normalClippedSquare(h) : Double.NaN;
    }

    /** The readings' resolution, or 0. */
    public double step() {
        return step;
    }

    /** Where ψ clips: h, or +∞ for the mean. */
    public double bound() {
        return h;
    }

    /** Whether |z| &gt; h for this value. On a scale of zero that holds of every value but M. */
    public boolean clips(HuberFit fit, double value) {
        return fit.clipped() > 0 && Math.abs(fit.residual(value)) > reach * fit.scale();
    }

    /** Estimates location, scale and σ̂. With a resolution, equal values have σ̂ = 0 and are no degeneracy. */
    public HuberFit fit(SampleView sample) {
        if (sample.size() == 0) {
            return HuberFit.EMPTY;
        }
        double median = sample.median();
        HuberFit fit = onOwnScale(sample, median);
        if (step == 0 || fit.scale() > step) {
            return fit;
        }
        return Double.isInfinite(h) ? unclipped(sample, median, step) : onGivenScale(sample, median, step);
    }

    private HuberFit onOwnScale(SampleView sample, double median) {
        if (Double.isInfinite(h)) {
            return mean(sample, median);
        }
        if (scaleMethod == ScaleMethod.KNOWN) {
            return onGivenScale(sample, median, knownScale);
        }
        double mad = sample.medianDeviation(median);
        if (mad == 0) {
            return medianAlone(sample, median, Degeneracy.ZERO_MAD);
        }
        Root root = root(sample, median, mad / NORMAL_MAD, 0);
        return scaleMethod == ScaleMethod.JOINT ? joint(sample, median, root) : fitAt(median, root, mad);
    }

    /** A scale that does not come from the values may dwarf them so far that their squared scores underflow. */
    private HuberFit onGivenScale(SampleView sample, double median, double scale) {
        if (scale < Double.MIN_NORMAL) {
            throw new InvalidInputException("A known scale or resolution of " + scale
                    + " is too small to compute with. Give a larger one, or convert the values to another unit.");
        }
        Root root = root(sample, median, scale, 0);
        boolean dwarfed = root.window().outside() == 0 && root.window().squares() < LEAST_SQUARES;
        return dwarfed ? unclipped(sample, median, scale) : fitAt(median, root, Double.NaN);
    }

    /** The fit on a scale that clips nothing: the mean, whose sums are taken in a unit of its own. */
    private HuberFit unclipped(SampleView sample, double median, double scale) {
        HuberFit mean = mean(sample, median);
        Degeneracy cause = step > 0 && mean.degeneracy() == Degeneracy.NO_SPREAD ? null : mean.degeneracy();
        double spread = mean.degeneracy() == null ? mean.scoreSpread() : 0;
        double root = spread / scale;
        double sigma = Double.isInfinite(h) ? mean.scale() : spread;
        return cause == null
                ? new HuberFit(
                        mean.size(), median, mean.offset(), scale, Double.NaN, root * root, spread, 0, 0, sigma, null)
                : HuberFit.degenerate(mean.size(), median, 0, scale, 0, 0, cause);
    }

    /**
     * The interval from θ⁻ to θ⁺, where Σψ((x − θ∓)/s) = ±u√(na). It is unbounded where the scores never sum to so
     * much, and missing where σ̂ is.
     */
    public Interval scoreInterval(SortedSample sample, HuberFit fit, double u) {
        if (fit.degeneracy() != null) {
            return Interval.MISSING;
        }
        int size = fit.size();
        double target = u * Math.sqrt(size * fit.meanSquaredScore());
        if (Double.isInfinite(h)) {
            return Interval.around(fit.location(), fit.scale() * (target / size));
        }
        if (fit.clipped() == 0 && fit.meanSquaredScore() < LEAST_SQUARES) {
            return Interval.around(fit.location(), u * (fit.scoreSpread() / Math.sqrt(size)));
        }
        if (target >= size * h) {
            return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        // Σψ ≥ h(n − 2j) at hs below the value of rank j, and Σψ ≤ h(n − 2j − 2) at hs above it.
        int rank = (int) ((size - target / h) / 2);
        double lower = sample.value(rank);
        double upper = sample.value(size - 1 - rank);
        return new Interval(
                lower + fit.scale() * root(sample, lower, fit.scale(), target).shift(),
                upper + fit.scale() * root(sample, upper, fit.scale(), -target).shift());
    }

    private static HuberFit mean(SampleView sample, double median) {
        int size = sample.size();
        double unit = sample.largestDeviation(median);
        if (unit == 0) {
            return size == 1
                    ? HuberFit.degenerate(1, median, 0, Double.NaN, 0, 0, Degeneracy.ONE_VALUE)
                    : HuberFit.degenerate(size, median, 0, 0, 0, 0, Degeneracy.NO_SPREAD);
        }
        requireWorkable(unit);
        Window all = sample.between(median, unit, -2, 2);
        double deviation = requireFinite(unit * Math.sqrt(all.spread() / (size - 1)));
        double a = (size - 1.0) / size;
        double offset = unit * (all.sum() / size);
        return new HuberFit(
                size, median, offset, deviation, Double.NaN, a, deviation * Math.sqrt(a), 0, 0, deviation, null);
    }

    /** The limit as s → 0. */
    private static HuberFit medianAlone(SampleView sample, double median, Degeneracy cause) {
        int size = sample.size();
        Window ties = sample.between(median, 1, 0, 0);
        return HuberFit.degenerate(
                size, median, 0, 0, ties.below(), ties.above(), size == 1 ? Degeneracy.ONE_VALUE : cause);
    }

    private HuberFit fitAt(double median, Root root, double mad) {
        Window window = root.window();
        int size = window.inside() + window.outside();
        double scale = root.scale();
        double offset = scale * root.shift();
        if (window.inside() == 0) {
            return HuberFit.degenerate(
                    size, median, offset, scale, window.below(), window.above(), Degeneracy.ALL_CLIPPED);
        }
        double a = squaredScores(window) / size;
        double sigma = requireFinite(scale * (Math.sqrt(a) * size / window.inside()));
        return new HuberFit(
                size, median, offset, scale, mad, a, scale * Math.sqrt(a), window.below(), window.above(), sigma, null);
    }

    /** Σψ² at the root that splits the sample so. */
    private double squaredScores(Window window) {
        return window.spread() + clippedPart(window);
    }

    /** What clipping adds to Σψ²: h² a value, and its pull of M away from the mean of the other values. */
    private double clippedPart(Window window) {
        double imbalance = window.above() - window.below();
        return h * h * (window.outside() + imbalance * imbalance / Math.max(1, window.inside()));
    }

    /**
     * Newton's method on Σψ = target, for a root within hs of the origin, with bisection where a step would leave the
     * bracket. Solutions form an interval only where no value is within hs of the median, which is then their midpoint
     * and the first point tried.
     */
    private Root root(SampleView sample, double origin, double scale, double target) {
        requireWorkable(scale);
        double low = -reach;
        double high = reach;
        double shift = 0;
        Window window = sample.between(origin, scale, -reach, reach);
        while (true) {
            double pull = window.sum() + h * (window.above() - window.below()) - target;
            double next = pull == 0 ? 0 : pull / window.inside();
            if (next > shift) {
                low = shift;
            } else {
                high = shift;
            }
            boolean solved = low < next && next < high;
            double middle = (low + high) / 2;
            if (next == shift || !(low < middle && middle < high)) {
                return new Root(scale, shift, window);
            }
            shift = solved ? next : middle;
            Window previous = window;
            window = sample.between(origin, scale, shift - reach, shift + reach);
            if (solved && window.splitsLike(previous)) {
                return new Root(scale, shift, window);
            }
        }
    }

    /** Proposal 2 (Huber 1964): also Σψ² = (n − 1)β. With M solved at each s, that sum falls as s grows. */
    private HuberFit joint(SampleView sample, double median, Root start) {
        double target = (sample.size() - 1) * normalSquaredScore;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double growth = 1;
        Root root = start;
        while (true) {
            Window window = root.window();
            double room = target - clippedPart(window);
            if (window.spread() >= room) {
                low = root.scale();
            } else if (window.spread() == 0 && low == 0) {
                // Only ties are left unclipped, so no smaller scale can raise the sum.
                return medianAlone(sample, median, Degeneracy.ZERO_JOINT_SCALE);
            } else {
                high = root.scale();
            }
            double next = root.scale() * Math.sqrt(window.spread() / room);
            boolean solved = low < next && next < high;
            if (!solved && next != root.scale()) {
                growth = Math.min(2 * growth, FASTEST_GROWTH);
                next = Double.isInfinite(high) ? low * growth : Math.sqrt(low) * Math.sqrt(high);
            }
            if (!(low < next && next < high)) {
                return fitAt(median, root, Double.NaN);
            }
            root = root(sample, median, next, 0);
            if (solved && root.window().splitsLike(window)) {
                return fitAt(median, root, Double.NaN);
            }
        }
    }

    private static double requireFinite(double spread) {
        if (Double.isInfinite(spread)) {
            requireWorkable(spread);
        }
        return spread;
    }

    private static void requireWorkable(double scale) {
        if (!(scale >= Double.MIN_NORMAL && Double.isFinite(scale))) {
            throw new InvalidInputException("The spread of the values is too " + (scale < 1 ? "small" : "large")
                    + " to compute with. Convert them to another unit of measure.");
        }
    }

    /** A root, {@code shift} scales from the origin, and how it splits the sample. */
    private record Root(double scale, double shift, Window window) {}
}
