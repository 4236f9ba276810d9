package org.robustseq.core.bootstrap;

import org.robustseq.core.Confidence;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.location.LocationEstimate;

/** The estimates of all resamples of one sample, numbered from 0, and the critical points they give. Immutable. */
public final class Replicates {
    private final LocationEstimate estimate;
    private final Confidence confidence;
    private final double[] shifts;
    private final double[] sigmas;
    private final double[] scoreSpreads;

    /** Takes M* − M, σ̂* and S* of each resample. */
    Replicates(
            LocationEstimate estimate, Confidence confidence, double[] shifts, double[] sigmas, double[] scoreSpreads) {
        this.estimate = estimate;
        this.confidence = confidence;
        this.shifts = shifts;
        this.sigmas = sigmas;
        this.scoreSpreads = scoreSpreads;
    }

    /** The estimate from the sample itself. */
    public LocationEstimate estimate() {
        return estimate;
    }

    /** The number of resamples. None are drawn from a sample that has no σ̂. */
    public int count() {
        return shifts.length;
    }

    /** The number of resamples with no positive σ̂*. */
    public int degenerateCount() {
        int count = 0;
        for (double sigma : sigmas) {
            count += Double.isNaN(sigma) ? 1 : 0;
        }
        return count;
    }

    /**
     * The estimate M* of a resample.
     *
     * @throws IndexOutOfBoundsException if there is no such resample
     */
    public double location(int resample) {
        return estimate.location() + shifts[resample];
    }

    /**
     * The σ̂* of a resample, or NaN where it has no positive one.
     *
     * @throws IndexOutOfBoundsException if there is no such resample
     */
    public double sigma(int resample) {
        return sigmas[resample];
    }

    /**
     * A method's statistic on a resample. The studentized and the alternative one are +∞ where there is no σ̂*; the
     * normal method has none, and gives NaN.
     *
     * @throws IndexOutOfBoundsException if there is no such resample
     */
    public double statistic(CriticalPointMethod method, int resample) {
        double spread = switch (method) {
            case NORMAL -> Double.NaN;
            case STANDARDIZED -> estimate.sigma();
            case STUDENTIZED -> sigmas[resample];
            case ALTERNATIVE -> scoreSpreads[resample];
        };
        if (Double.isNaN(spread) && method != CriticalPointMethod.NORMAL) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(shifts[resample]) / spread * Math.sqrt(estimate.size());
    }

    /** A method's critical point: the ⌈(1 − α)(B + 1)⌉-th smallest of its B statistics. This takes O(B) time. */
    public CriticalPoint criticalPoint(CriticalPointMethod method) {
        if (method == CriticalPointMethod.NORMAL) {
            return point(method, confidence.normalPoint(), 0);
        }
        int count = count();
        if (count == 0) {
            return point(method, Double.NaN, Double.NaN);
        }
        double[] statistics = new double[count];
        for (int b = 0; b < count; b++) {
            statistics[b] = statistic(method, b);
        }
        int rank = (int) confidence.rankAmong(count) - 1;
        double value = Selection.select(statistics, 0, count, rank);
        return point(method, value, Double.isInfinite(value) ? Double.NaN : monteCarloError(statistics, rank));
    }

    /**
     * The number of statistics below the true quantile is binomial. Its standard deviation, times the spacing of the
     * statistics near this rank, is the standard error. The statistics must be partitioned at the rank.
     */
    private double monteCarloError(double[] statistics, int rank) {
        double deviation = Math.sqrt(statistics.length * confidence.level() * confidence.alpha());
        int reach = (int) Math.ceil(deviation);
        int low = Math.max(0, rank - reach);
        int high = Math.min(statistics.length - 1, rank + reach);
        double upper = Selection.select(statistics, rank, statistics.length, high);
        double lower = Selection.select(statistics, 0, rank + 1, low);
        return (upper - lower) / (high - low) * deviation;
    }

    private CriticalPoint point(CriticalPointMethod method, double value, double error) {
        double multiple =
                method == CriticalPointMethod.ALTERNATIVE ? value * (estimate.scoreSpread() / estimate.sigma()) : value;
        Interval interval = multiple > 0 && Double.isFinite(multiple)
                ? Interval.around(estimate.location(), multiple * estimate.standardError())
                : Interval.MISSING;
        return new CriticalPoint(method, value, error, multiple, interval);
    }
}
