package org.robustseq.core.internal.rank;

import org.jspecify.annotations.Nullable;

/**
 * Finds the crossing at which a line's statistic has fallen by a given amount: a weighted quantile of pairwise slopes.
 *
 * <p>Each probe is one sort, which is short where an earlier probe was near. The fall is nearly linear in t, so
 * interpolation soon brackets the quantile so closely that the crossings inside can be listed; on a long line, the first
 * probe is aimed by the {@linkplain Line#roughStatistic rough statistic}. Where that stalls, a crossing from inside the bracket is probed on both sides, as
 * in quickselect. This also ends the search where a great many pairs cross at the same point.
 */
final class LineSearch {
    /** Crossings that differ by less than this share are at the same point. */
    private static final double SAME_POINT = 0x1p-43;

    private static final int MOST_LISTED = 1 << 19;
    private static final int AIMED_FROM = 2000;
    private static final int ROUGH_ROUNDS = 12;
    private static final int EXTRAPOLATIONS = 3;
    private static final double GROWTH = 16;
    private static final double OVERSHOOT = 0.1;
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    private final Line line;
    private final double wanted;
    private final Workspace space;
    private final double[] values;
    private Probe early;
    private @Nullable Probe late;

    private LineSearch(Line line, double wanted, Workspace space) {
        this.line = line;
        this.wanted = wanted;
        this.space = space;
        values = space.doubles(line.count());
        early = new Probe(0, 0, Rows.inOrder(space.ints(values.length)));
    }

    /**
     * Returns the least t with this fall, which must be positive, or infinity if it is never reached.
     *
     * @param scale a guess at the residuals' τ, on which only the speed depends
     */
    static double find(Line line, double fall, double scale, Workspace space) {
        double total = line.totalWeight();
        double deviation = line.moments().rootMeanSquare();
        // The statistic's expected fall for a unit of t is n²·mean(z²)/(√3·τ)
        double guess = Math.sqrt(3) * fall / (total * total * deviation * deviation) * scale;
        double first = line.firstCrossing(guess / 2);
        if (first == Double.POSITIVE_INFINITY) {
            return first;
        }
        guess = guess > 2 * first ? guess : 2 * first;
        // What about n/40 crossings take away
        double margin = deviation * total * total / line.count() / 16;
        boolean aimed = line.count() >= AIMED_FROM && fall > 16 * margin && line.spread() > 0;
        LineSearch search = new LineSearch(line, fall, space);
        search.bracket(aimed ? aim(line, guess, fall - margin, margin / 2) : guess);
        return search.narrow();
    }

    /**
     * Improves a guess at the t of a fall by secant steps, each of which costs a small part of a sort. Clusters of ties and
     * far predictors bend the fall, so a step that leaves the bracket halves it instead.
     */
    private static double aim(Line line, double guess, double fall, double tolerance) {
        double start = line.statistic();
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double last = 0;
        double lastMiss = -fall;
        double t = guess;
        for (int round = 0; round < ROUGH_ROUNDS && t < Double.POSITIVE_INFINITY; round++) {
            double miss = start - line.roughStatistic(t) - fall;
            low = miss < 0 ? t : low;
            high = miss < 0 ? high : t;
            double next = t - (t - last) * (miss / (miss - lastMiss));
            if (Math.abs(miss) < tolerance) {
                return t;
            }
            if (!(next > low && next < Math.min(high, t * GROWTH))) {
                next = high < Double.POSITIVE_INFINITY ? low / 2 + high / 2 : t * (next > t ? GROWTH : 2);
            } else if (Math.abs(miss * ((round == 0 ? 4 * miss : lastMiss) / fall)) < tolerance
                    && (round < 2 || Math.abs(miss) < 8 * tolerance)) {
                // On a nearly straight fall, the relative miss of a secant step is about the product of the last two,
                // or at first a few times the square of the one.
                return next;
            }
            last = t;
            lastMiss = miss;
            t = next;
        }
        return t;
    }

    /** Extrapolates from the last two probes, as the fall is far from straight once the fastest rows have passed. */
    private void bracket(double guess) {
        Probe before = early;
        probe(guess);
        double growth = GROWTH;
        for (int round = 0; late == null && round < EXTRAPOLATIONS; round++) {
            double left = wanted - early.fall;
            double aim = left + (round + 1) * (OVERSHOOT * left + wanted / values.length);
            double step = (early.t - before.t) * (aim / (early.fall - before.fall));
            before = early;
            probe(step > 0 && step < growth * early.t ? early.t + step : growth * early.t);
            growth *= GROWTH;
        }
        if (late == null) {
            probe(Double.POSITIVE_INFINITY);
        }
    }

    private double narrow() {
        double lastMiss = Double.POSITIVE_INFINITY;
        for (int round = 1; late != null; round++) {
            Probe end = late;
            Crossings crossings = new Crossings(line, early.order, end.order, space);
            if (crossings.displacement() <= Math.min(MOST_LISTED, 2L * values.length + 64)) {
                return crossings.select(wanted - early.fall, space.sorter);
            }
            double range = end.fall - early.fall;
            double share = (wanted - early.fall) / range;
            if (range < lastMiss / 2 && Double.isFinite(end.t)) {
                // Aims past the quantile as seen from the nearer end, so that the farther end moves in
                double aim = share < 0.5 ? share * (1 + OVERSHOOT) : 1 - (1 - share) * (1 + OVERSHOOT);
                double margin = 0.25 * values.length / (double) crossings.displacement();
                probeInside(early.t + (end.t - early.t) * Math.max(margin, Math.min(1 - margin, aim)));
            } else {
                double t = crossings.sample(round * GOLDEN_SECTION % 1, Math.max(0.1, Math.min(0.9, share)));
                boolean moved = probeInside(t * (1 + SAME_POINT));
                moved |= probeInside(t * (1 - SAME_POINT));
                if (isPoint() || (!moved && !probeInside(middle(end)))) {
                    return Math.max(early.t, Math.min(late.t, t));
                }
            }
            lastMiss = range;
        }
        return Double.POSITIVE_INFINITY;
    }

    private boolean isPoint() {
        return late != null && late.t <= early.t * (1 + 4 * SAME_POINT);
    }

    /** For when rounding has put a sampled crossing outside the bracket. */
    private double middle(Probe end) {
        return Math.min(early.t / 2 + end.t / 2, early.t > 0 ? GROWTH * early.t : end.t);
    }

    private boolean probeInside(double t) {
        boolean inside = late != null && t > early.t && t < late.t;
        if (inside) {
            probe(t);
        }
        return inside;
    }

    private void probe(double t) {
        int[] order = space.copyOf(early.order);
        line.valuesAt(t, order, values);
        space.sorter.sort(values, order, 0, order.length);
        Probe probe = new Probe(t, line.fall(order), order);
        if (probe.fall >= wanted) {
            late = probe;
        } else {
            early = probe;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Probe(double t, double fall, int[] order) {}
}
