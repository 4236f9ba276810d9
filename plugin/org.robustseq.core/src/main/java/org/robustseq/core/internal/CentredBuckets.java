package org.robustseq.core.internal;

/**
 * Buckets for values in their order, narrow near a centre and ever wider away from it. Measurements fill them about
 * evenly, however far their outliers lie.
 *
 * @param count from 2 to {@link #MOST}
 * @param centre near the median, and finite
 * @param spread near the interquartile range, finite and above 0
 */
public record CentredBuckets(int count, double centre, double spread) {
    /** A bucket's number is a char. */
    public static final int MOST = 1 << Character.SIZE;

    /** Writes the buckets of the first so many values. Each operation keeps the order, also when it rounds. */
    public void assign(double[] values, int length, char[] into) {
        int half = count / 2;
        double middle = centre;
        double width = spread;
        for (int i = 0; i < length; i++) {
            double distance = values[i] - middle + 0.0; // never −0
            int outwards = half - 1 - (int) ((half - 0.5) * (width / (width + Math.abs(distance))));
            // Signs come at random, so they take no branch.
            into[i] = (char) (half + (outwards ^ (int) (Double.doubleToRawLongBits(distance) >> 63)));
        }
    }
}
