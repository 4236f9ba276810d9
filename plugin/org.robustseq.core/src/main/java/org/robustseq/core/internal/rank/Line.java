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

    private final double[] residuals;
    private final int[] rows;
    private final double spread;

    /** −z by place, which rises within a block of ties. */
    private final double[] speeds;

    /** The weight before each place; null where every row weighs 1, which saves reading it in every loop. */
    private final double @Nullable [] before;

    private final double statistic;

    private @Nullable Moments moments;

    /**
     * Starts from ranked residuals.
     *
     * @param z by row
     * @param size the typical size of the terms of z
     */
    Line(Ranking start, double[] z, double size, Rows of, RadixSort sorter) {
        int count = start.count();
        residuals = start.values;
        spread = start.spread();
        rows = start.rows.clone();
        speeds = new double[count];
        for (int place = 0; place < count; place++) {
            speeds[place] = -z[rows[place]];
        }
        Ranking bySpeed = new Ranking(speeds, rows);
        for (int from = start.nextTies(0); from < count; ) {
            int to = start.blockEnd(from);
            sorter.sort(speeds, rows, from, to);
            bySpeed.mergeTies(from, to, place -> SPEED_TOLERANCE * (size + Math.abs(speeds[place])));
            from = start.nextTies(to);
        }
        before = of.totalWeight() == count ? null : weightsBefore(rows, of);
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

    private double before(int place) {
        return before == null ? place : before[place];
    }

    /** The statistic just after t = 0. */
    double statistic() {
        return statistic;
    }

    private double findStatistic() {
        CompensatedSum sum = new CompensatedSum(0);
        double total = totalWeight();
        for (int place = 0; place < count(); place++) {
            sum.add(speeds[place] * (weight(place) * (total - before(place) - before(place + 1))));
        }
        return sum.value();
    }

    double totalWeight() {
        return before(count());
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
        double sum = 0;
        for (int place = 0; place < count(); place++) {
            sum += weight(place) * speeds[place];
        }
        double mean = sum / totalWeight();
        double squares = 0;
        double fourths = 0;
        for (int place = 0; place < count(); place++) {
            double square = (speeds[place] - mean) * (speeds[place] - mean);
            squares += weight(place) * square;
            fourths += weight(place) * square * square;
        }
        return new Moments(Math.sqrt(squares / totalWeight()), totalWeight() * fourths / (squares * squares));
    }

    /** Writes the residuals of these places at t, or for an infinite t numbers in the order that they end in. */
    void valuesAt(double t, int[] places, double[] into) {
        boolean end = t == Double.POSITIVE_INFINITY;
        for (int i = 0; i < into.length; i++) {
            into[i] = end ? speeds[places[i]] : residuals[places[i]] + t * speeds[places[i]];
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
        CentredBuckets buckets = new CentredBuckets((int) (32 * Math.sqrt(count())), residuals[count() / 2], spread);
        double[] weights = new double[buckets.count()];
        double[] sums = new double[buckets.count()];
        for (int place = 0; place < count(); place++) {
            int bucket = buckets.of(residuals[place] + t * speeds[place]);
            weights[bucket] += weight(place);
            sums[bucket] += weight(place) * speeds[place];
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
        double sum = 0;
        double passed = 0;
        for (int place : order) {
            double weight = weight(place);
            sum += speeds[place] * (weight * (passed - before(place)));
            passed += weight;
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

    /** The first crossing of all, which is one of neighbours; infinite if there is none. */
    double firstCrossing() {
        double first = Double.POSITIVE_INFINITY;
        for (int place = 1; place < count(); place++) {
            if (first * closingSpeed(place - 1, place) > residuals[place] - residuals[place - 1]) {
                first = crossing(place - 1, place);
            }
        }
        return first;
    }

    /** The root mean square and the kurtosis of a centred column. */
    record Moments(double rootMeanSquare, double kurtosis) {}
}
