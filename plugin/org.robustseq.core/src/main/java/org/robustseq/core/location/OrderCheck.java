package org.robustseq.core.location;

import java.util.Arrays;
import java.util.Optional;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.MidRanks;
import org.robustseq.core.internal.Vectors;

/**
 * Two rank tests of whether readings depend on the order of their collection: Bartels' form of von Neumann's ratio, and
 * Spearman's correlation with time. Together they give about 1% false alarms. Silence proves nothing. Immutable.
 *
 * @since 1.1
 */
public final class OrderCheck {
    /** Fewer readings are not checked. */
    public static final int LEAST_SIZE = 8;

    /** Only the first so many are checked: on more, a test rejects for effects that do no harm. */
    public static final int MOST_SIZE = 5000;

    private static final double LEVEL = 0.005;

    /** No t statistic below the normal law's upper point at {@link #LEVEL} has so small a p-value. */
    private static final double LEAST_ALARMING = 2.5;

    private final int size;
    private final double serialDegrees;
    private final double serialStatistic;
    private final double trendStatistic;

    /** Takes the mid-ranks less their mean. */
    private OrderCheck(double[] ranks) {
        size = ranks.length;
        double squares = 0;
        double fourthPowers = 0;
        double steps = 0;
        double products = 0;
        for (int i = 0; i < size; i++) {
            double square = ranks[i] * ranks[i];
            double step = i == 0 ? 0 : ranks[i] - ranks[i - 1];
            squares += square;
            fourthPowers += square * square;
            steps += step * step;
            products += ranks[i] * (i - (size - 1) / 2.0);
        }
        double n = size;
        double kurtosis = n * fourthPowers / (squares * squares);
        serialDegrees = 2 * n * (n - 1) / (2 * n - 3 - kurtosis) - 1;
        serialStatistic = statistic(1 - steps / (2 * squares), serialDegrees);
        trendStatistic = statistic(products / Math.sqrt(squares * n * (n * n - 1) / 12), n - 2);
    }

    /** There is no check of few values, nor of values that never fall or never rise: those were sorted. */
    static Optional<OrderCheck> of(double[] values, int count) {
        if (count < LEAST_SIZE || !risesAndFalls(values, count)) {
            return Optional.empty();
        }
        double[] ranks = MidRanks.centred(Arrays.copyOf(values, Math.min(count, MOST_SIZE)), 0);
        return Vectors.norm(ranks) == 0 ? Optional.empty() : Optional.of(new OrderCheck(ranks));
    }

    private static boolean risesAndFalls(double[] values, int count) {
        boolean rises = false;
        boolean falls = false;
        for (int i = 1; i < count && !(rises && falls); i++) {
            rises |= values[i] > values[i - 1];
            falls |= values[i] < values[i - 1];
        }
        return rises && falls;
    }

    /** Student's statistic C·√(ν/(1 − C²)) of a correlation C. */
    private static double statistic(double correlation, double degrees) {
        return correlation * Math.sqrt(degrees / Math.max(0, 1 - correlation * correlation));
    }

    /** The number of readings that were checked. */
    public int size() {
        return size;
    }

    /** The one-sided p-value against neighbours that are alike. */
    public double serialPValue() {
        double tail = Distributions.tTwoSidedTail(serialStatistic, serialDegrees) / 2;
        return serialStatistic > 0 ? tail : 1 - tail;
    }

    /** The two-sided p-value against a drift. */
    public double trendPValue() {
        return Distributions.tTwoSidedTail(trendStatistic, size - 2);
    }

    /** Whether the later readings tend to be the higher. */
    public boolean rises() {
        return trendStatistic > 0;
    }

    /** Whether {@link #serialPValue} is under 0.005. */
    public boolean showsDependence() {
        return serialStatistic > LEAST_ALARMING && serialPValue() < LEVEL;
    }

    /** Whether {@link #trendPValue} is under 0.005. */
    public boolean showsDrift() {
        return Math.abs(trendStatistic) > LEAST_ALARMING && trendPValue() < LEVEL;
    }

    /** Whether either test rejects. */
    public boolean fires() {
        return showsDependence() || showsDrift();
    }
}
