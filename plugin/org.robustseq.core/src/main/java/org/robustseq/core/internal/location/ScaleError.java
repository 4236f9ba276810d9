package org.robustseq.core.internal.location;

/**
 * The factor W by which the error of the MAD itself widens the standard error of Huber's estimate. That error cancels
 * only under symmetry. With e = x − median, D the raw MAD and f a box estimate of the density of e, a value's influence
 * on ln D is
 *
 * <pre>J = [sign(|e| − D) − sign(e)·(f(D) − f(−D))/f(0)] / (2D·(f(D) + f(−D)))</pre>
 *
 * and W² = max(1, var(ψ + h·J·(n₊ − n₋)/n)/a). J is constant within seven bands of e, so their counts and sums of ψ
 * suffice: one pass over an array, or O(log n) on a sorted sample.
 */
public final class ScaleError {
    /** Within this share of D, |e| counts as equal to D. */
    private static final double TOLERANCE = 1e-9;

    /** The bands in rising order, by sign(|e| − D) and by sign(e). */
    private static final int[] BEYOND_MAD = {1, 0, -1, -1, -1, 0, 1};

    private static final int[] SIDE = {-1, -1, -1, 0, 1, 1, 1};
    private static final int MIDDLE_BAND = 3;

    private final HuberFit fit;
    private final double h;

    /** The half-width s·n^(−1/5) of the density's box. */
    private final double box;

    private final int[] counts = new int[SIDE.length];
    private final double[] scores = new double[SIDE.length];

    /** How many values lie in the boxes about −D, 0 and D. */
    private int nearLower;

    private int nearMedian;
    private int nearUpper;

    private ScaleError(HuberFit fit, double h) {
        this.fit = fit;
        this.h = h;
        box = fit.scale() * StrictMath.pow(fit.size(), -0.2);
    }

    /** W for this fit of the sample. It is 1 for any scale but the MAD, and where as many are clipped on either side. */
    public static double factor(SampleView sample, HuberFit fit, double h) {
        if (Double.isNaN(fit.mad()) || fit.above() == fit.below()) {
            return 1;
        }
        ScaleError sums = new ScaleError(fit, h);
        sample.addTo(sums);
        return sums.factor();
    }

    void addAll(double[] values, int size) {
        double median = fit.origin();
        double mad = fit.mad();
        double inner = mad * (1 - TOLERANCE);
        double outer = mad * (1 + TOLERANCE);
        double factor = 1 / fit.scale();
        double shift = fit.offset() * factor;
        long boundBits = Double.doubleToRawLongBits(h);
        int farFromLower = 0;
        int farFromMedian = 0;
        int farFromUpper = 0;
        for (int i = 0; i < size; i++) {
            double e = values[i] - median;
            double distance = Math.abs(e);
            int side = isNegative(0 - e) - isNegative(e + 0.0);
            int band = MIDDLE_BAND + side * (2 - isNegative(distance - inner) + isNegative(outer - distance));
            counts[band]++;
            scores[band] += clip(e * factor - shift, boundBits);
            farFromLower += isNegative(box - Math.abs(e + mad));
            farFromMedian += isNegative(box - distance);
            farFromUpper += isNegative(box - Math.abs(e - mad));
        }
        nearLower = size - farFromLower;
        nearMedian = size - farFromMedian;
        nearUpper = size - farFromUpper;
    }

    /** The sign bit, in place of a branch that no processor could predict. */
    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** ψ with neither a branch nor a call: the bits of magnitudes rise as the magnitudes do. */
    private static double clip(double z, long boundBits) {
        long bits = Double.doubleToRawLongBits(z);
        long room = boundBits - (bits & Long.MAX_VALUE);
        return Double.longBitsToDouble(bits + (room & (room >> 63)));
    }

    void addAll(SortedSample sample) {
        double inner = fit.mad() * (1 - TOLERANCE);
        double outer = fit.mad() * (1 + TOLERANCE);
        double[] ends = {-outer, Math.nextUp(-inner), 0, Double.MIN_VALUE, inner, Math.nextUp(outer)};
        int from = 0;
        for (int band = 0; band < counts.length; band++) {
            int to = band < ends.length ? sample.countBelow(fit.origin(), 1, ends[band]) : fit.size();
            counts[band] = to - from;
            scores[band] = scoreSum(sample, from, to);
            from = to;
        }
        nearLower = countNear(sample, -fit.mad());
        nearMedian = countNear(sample, 0);
        nearUpper = countNear(sample, fit.mad());
    }

    /** Σψ over the ranks from {@code from} to below {@code to}. */
    private double scoreSum(SortedSample sample, int from, int to) {
        int first = Math.min(to, Math.max(from, fit.below()));
        int end = Math.max(first, Math.min(to, fit.size() - fit.above()));
        double unclipped = first == end
                ? 0
                : sample.window(first, end, fit.origin(), fit.scale()).sum();
        return unclipped - (end - first) * (fit.offset() / fit.scale()) + h * ((to - end) - (first - from));
    }

    private int countNear(SortedSample sample, double centre) {
        return sample.countBelow(fit.origin(), 1, Math.nextUp(centre + box))
                - sample.countBelow(fit.origin(), 1, centre - box);
    }

    private double factor() {
        double lower = Math.max(1, nearLower);
        double upper = Math.max(1, nearUpper);
        double tilt = (upper - lower) / Math.max(1, nearMedian);
        // h·(n₊ − n₋)/n over 2D·(f(D) + f(−D)), in which n cancels
        double weight = h * (fit.above() - fit.below()) * (box / fit.mad()) / (upper + lower);
        double sum = 0;
        double squares = 0;
        double products = 0;
        for (int band = 0; band < counts.length; band++) {
            double term = weight * (BEYOND_MAD[band] - SIDE[band] * tilt);
            sum += counts[band] * term;
            squares += counts[band] * term * term;
            products += scores[band] * term;
        }
        int n = fit.size();
        double added = (2 * products + squares - sum * sum / n) / n; // as Σψ = 0
        return Math.sqrt(1 + Math.max(0, added) / fit.meanSquaredScore());
    }
}
