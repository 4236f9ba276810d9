package org.robustseq.core.internal.rank;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.internal.CentredBuckets;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.Vectors;

/**
 * The residuals r − t·z along a ray t ≥ 0. A place is an index into their order just after t = 0.
 *
 * <p>The statistic Σ zᵢaᵢ(t) falls by 2wᵢwⱼ|zᵢ − zⱼ| where two residuals cross. It is minus the slope of the dispersion
 * along the ray, and also the rank statistic of a confidence bound.
 */
final class Line {
    /** Speeds that differ by less than this share of their size are the same. */
    private static final double SPEED_TOLERANCE = 0x1p-41;

    /** The places that an inner loop takes at once. */
    private static final int STRIP = 512;

    /** Nearly all rows move by fewer places up to a confidence bound. */
    private static final int AHEAD = 8192;

    private final double[] residuals;
    private final int[] rows;
    private final double spread;

    /** −z by place, which rises within a block of ties. */
    private final double[] speeds;

    /** The weight before each place; null where every row weighs 1, which saves reading it in every loop. */
    private final double @Nullable [] before;

    private final double[] strip;
    private final double statistic;

    private @Nullable Moments moments;

    /**
     * Starts from ranked residuals.
     *
     * @param z by row
     * @param size the typical size of the terms of z
     */
    Line(Ranking start, double[] z, double size, Rows of, Workspace space) {
        int count = start.count();
        residuals = start.values;
        spread = start.spread();
        rows = space.copyOf(start.rows);
        speeds = space.doubles(count);
        Rows.gather(z, rows, 0, count, speeds);
        Vectors.scale(speeds, -1, count);
        Ranking bySpeed = new Ranking(speeds, rows);
        for (int from = start.nextTies(0); from < count; ) {
            int to = start.blockEnd(from);
            space.sorter.sort(speeds, rows, from, to);
            bySpeed.mergeTies(from, to, place -> SPEED_TOLERANCE * (size + Math.abs(speeds[place])));
            from = start.nextTies(to);
        }
        before = of.totalWeight() == count ? null : weightsBefore(rows, of);
        strip = new double[Math.min(STRIP, count)];
        statistic = findStatistic();
    }

    private static double[] weightsBefore(int[] rows, Rows of) {
        double[] sums = new double[rows.length + 1];
        for (int place = 0; place < rows.length; place++) {
            sums[place + 1] = sums[place] + of.weight(rows[place]);
        }
        return sums;
    }

    /** Whether two values of z differ by more than rounding error. */
    static boolean differ(double one, double other, double size) {
        return Math.abs(one - other) > SPEED_TOLERANCE * (2 * size + Math.abs(one) + Math.abs(other));
    }

    int count() {
        return rows.length;
    }

    private double weight(int place) {
        return before == null ? 1 : before[place + 1] - before[place];
    }

    /** The statistic just after t = 0. */
    double statistic() {
        return statistic;
    }

    private double findStatistic() {
        CompensatedSum sum = new CompensatedSum(0);
        double total = totalWeight();
        for (int from = 0; from < count(); from += STRIP) {
            int length = Math.min(STRIP, count() - from);
            writeTerms(from, length, total, strip);
            sum.addAll(strip, length);
        }
        return sum.value();
    }

    private void writeTerms(int from, int length, double total, double[] terms) {
        System.arraycopy(speeds, from, terms, 0, length);
        double[] sums = before;
        for (int i = 0, place = from; i < length; i++, place++) {
            terms[i] *=
                    sums == null ? total - 1 - 2.0 * place : weight(place) * (total - sums[place] - sums[place + 1]);
        }
    }

    double totalWeight() {
        return before == null ? count() : before[count()];
    }

    /** The range of the middle half of the residuals at t = 0, or of a wider part if that is 0. */
    double spread() {
        return spread;
    }

    /** Those of z. */
    Moments moments() {
        if (moments == null) {
            moments = findMoments();
        }
        return moments;
    }

    private Moments findMoments() {
        double[] z = speeds;
        boolean weighted = before != null;
        double sum = 0;
        for (int place = 0; place < z.length; place++) {
            sum += weighted ? weight(place) * z[place] : z[place];
        }
        double mean = sum / totalWeight();
        double squares = 0;
        double fourths = 0;
        for (int place = 0; place < z.length; place++) {
            double square = (z[place] - mean) * (z[place] - mean);
            double term = weighted ? weight(place) * square : square;
            squares += term;
            fourths += term * square;
        }
        return new Moments(Math.sqrt(squares / totalWeight()), totalWeight() * fourths / (squares * squares));
    }

    /** Writes the residuals of these places at t, or for an infinite t numbers in the order that they end in. */
    void valuesAt(double t, int[] places, double[] into) {
        boolean end = t == Double.POSITIVE_INFINITY;
        double[] r = residuals;
        double[] s = speeds;
        for (int from = 0; from < into.length; from += STRIP) {
            fetchAhead(r, from);
            fetchAhead(s, from);
            for (int i = from, to = Math.min(into.length, from + STRIP); i < to; i++) {
                int place = places[i];
                into[i] = end ? s[place] : r[place] + t * s[place];
            }
        }
    }

    /**
     * Places that are nearly in order defeat the processor's own look-ahead. Reading the values in order beforehand brings
     * them into the cache, which is three times as fast as missing them one by one.
     */
    private void fetchAhead(double[] values, int place) {
        if (place < values.length - AHEAD - STRIP) {
            System.arraycopy(values, place + AHEAD, strip, 0, STRIP);
        }
    }

    Ranking rankingAt(double t, RadixSort sorter) {
        Ranking ranking = new Ranking(residuals.clone(), rows.clone());
        Vectors.addScaled(ranking.values, t, speeds, count());
        sorter.sort(ranking.values, ranking.rows, 0, count());
        return ranking;
    }

    /**
     * The statistic at t without a sort: residuals in one of 32√n buckets count as tied. For a smooth law, that is off by
     * about as much as n/80 crossings. The spread must be above 0.
     */
    double roughStatistic(double t) {
        int bucketCount = Math.min(CentredBuckets.MOST, (int) (32 * Math.sqrt(count())));
        CentredBuckets buckets = new CentredBuckets(bucketCount, residuals[count() / 2], spread);
        double[] weights = new double[bucketCount];
        double[] sums = new double[bucketCount];
        char[] bucketOf = new char[STRIP];
        double[] r = residuals;
        double[] s = speeds;
        double[] values = strip;
        boolean weighted = before != null;
        for (int from = 0; from < r.length; from += STRIP) {
            int length = Math.min(STRIP, r.length - from);
            for (int i = 0; i < length; i++) {
                values[i] = r[from + i] + t * s[from + i];
            }
            buckets.assign(values, length, bucketOf);
            for (int i = 0; i < length; i++) {
                double weight = weighted ? weight(from + i) : 1;
                weights[bucketOf[i]] += weight;
                sums[bucketOf[i]] += weight * s[from + i];
            }
        }
        double statistic = 0;
        double balance = totalWeight();
        for (int bucket = 0; bucket < sums.length; bucket++) {
            statistic += sums[bucket] * (balance - weights[bucket]);
            balance -= 2.0 * weights[bucket];
        }
        return statistic;
    }

    /** How far the statistic has fallen when the places stand in this order. */
    double fall(int[] order) {
        double[] s = speeds;
        double[] sums = before;
        double sum = 0;
        double passed = 0;
        for (int from = 0; from < order.length; from += STRIP) {
            fetchAhead(s, from);
            for (int i = from, to = Math.min(order.length, from + STRIP); i < to; i++) {
                int place = order[i];
                if (sums == null) {
                    sum += s[place] * (i - place);
                } else {
                    sum += s[place] * (weight(place) * (passed - sums[place]));
                    passed += weight(place);
                }
            }
        }
        return 2 * sum;
    }

    /** How fast the lower place gains on the upper one. */
    double closingSpeed(int lower, int upper) {
        return speeds[lower] - speeds[upper];
    }

    /** The t at which two places cross. */
    double crossing(int lower, int upper) {
        return (residuals[upper] - residuals[lower]) / closingSpeed(lower, upper);
    }

    /** The statistic's fall where they cross. */
    double fallAtCrossing(int lower, int upper) {
        return 2.0 * weight(lower) * weight(upper) * closingSpeed(lower, upper);
    }

    /** The first crossing of all, which is one of neighbours, or any that comes early enough; infinite if there is none. */
    double firstCrossing(double earlyEnough) {
        double first = Double.POSITIVE_INFINITY;
        for (int place = 1; place < count() && !(first < earlyEnough); place++) {
            if (first * closingSpeed(place - 1, place) > residuals[place] - residuals[place - 1]) {
                first = crossing(place - 1, place);
            }
        }
        return first;
    }

    /** The root mean square and the kurtosis of a centred column. */
    record Moments(double rootMeanSquare, double kurtosis) {}
}
