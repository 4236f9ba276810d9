package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.robustseq.core.Execution;

/**
 * The rows whose residuals can meet near some slopes, with a linear term that stands for all other pairs.
 *
 * <p>That term takes each such pair with the sign it has now, so the small problem never exceeds the whole one, and
 * equals it wherever the other rows keep their places. A minimum of the small problem at which they do is therefore a
 * minimum of the whole.
 */
final class Neighbourhood {
    final Rows rows;
    final double[] linear;

    private final Rows all;
    private final Ranking ranking;
    private final boolean[] inside;

    /** Takes the rows that come within reach of another, or all rows if those are most of them. */
    Neighbourhood(Rows all, Ranking ranking, double[] reachByRow, Execution execution) {
        this.all = all;
        this.ranking = ranking;
        inside = new boolean[all.count()];
        int[] places = placesWithinReach(Rows.gather(reachByRow, ranking.rows, execution));
        if (places.length > all.count() / 2) {
            Arrays.fill(inside, true);
            rows = all;
            linear = new double[all.width()];
            return;
        }
        int[] chosen = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            chosen[i] = ranking.rows[places[i]];
        }
        rows = all.select(chosen);
        double[] scores = ranking.scores(all);
        double[] own = Ranking.ofSorted(Rows.gather(ranking.values, places)).scores(rows);
        for (int i = 0; i < chosen.length; i++) {
            scores[chosen[i]] -= own[i];
        }
        linear = all.gradient(new double[all.width()], scores, execution);
    }

    private int[] placesWithinReach(double[] reach) {
        double[] values = ranking.values;
        boolean[] within = inside;
        double top = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < values.length; place++) {
            within[place] = values[place] - reach[place] <= top;
            top = values[place] + reach[place] > top ? values[place] + reach[place] : top;
        }
        double bottom = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int place = values.length - 1; place >= 0; place--) {
            within[place] |= values[place] + reach[place] >= bottom;
            bottom = values[place] - reach[place] < bottom ? values[place] - reach[place] : bottom;
            count += within[place] ? 1 : 0;
        }
        int[] places = new int[count];
        for (int place = 0, found = 0; found < count; place++) {
            if (within[place]) {
                places[found++] = place;
            }
        }
        return places;
    }

    boolean isWhole() {
        return rows.count() == all.count();
    }

    /** Whether no row that was left out has changed places with any row at these slopes. */
    boolean holds(double[] slopes, Execution execution) {
        if (isWhole()) {
            return true;
        }
        double[] residuals = Rows.gather(all.residuals(slopes, execution), ranking.rows, execution);
        double top = Double.NEGATIVE_INFINITY;
        double topOutside = top;
        for (int place = 0; place < residuals.length; place++) {
            double residual = residuals[place];
            if (residual < (inside[place] ? topOutside : top)) {
                return false;
            }
            top = residual > top ? residual : top;
            topOutside = inside[place] ? topOutside : residual;
        }
        return true;
    }
}
