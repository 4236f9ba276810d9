package org.robustseq.core.internal.mm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.core.internal.Vectors;

/**
 * A change of the coefficients that moves only some rows, as that of one level of a factor does. Each level has local
 * minima of its own, and random subsets would have to hit the right one in all levels at once. So each is searched alone.
 *
 * @param direction the change of the coefficients
 * @param members the rows that it moves
 * @param shifts by how much it moves each member's fitted value; never 0
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Level(double[] direction, int[] members, double[] shifts) {
    /** The most members that the fit is tried through. With half of them outliers, 1 level in 65,000 tries no good one. */
    private static final int MOST_TRIALS = 16;

    /** Sums of ρ that differ by less than this are tied. */
    private static final double TIE = 1e-9;

    /** The levels as they are among some of so many rows, which are numbered anew. */
    static List<Level> among(List<Level> levels, int[] rows, int count) {
        if (levels.isEmpty()) {
            return levels;
        }
        int[] places = new int[count];
        Arrays.fill(places, -1);
        for (int i = 0; i < rows.length; i++) {
            places[rows[i]] = i;
        }
        return levels.stream().map(level -> level.renumbered(places)).toList();
    }

    private Level renumbered(int[] places) {
        int[] kept = IntStream.range(0, members.length)
                .filter(m -> places[members[m]] >= 0)
                .mapToLong(m -> (long) places[members[m]] << Integer.SIZE | m)
                .sorted()
                .mapToInt(placeAndMember -> (int) placeAndMember)
                .toArray();
        return new Level(
                direction,
                Arrays.stream(kept).map(m -> places[members[m]]).toArray(),
                Arrays.stream(kept).mapToDouble(m -> shifts[m]).toArray());
    }

    /**
     * Moves the coefficients, and the residuals with them, to where this level's Σρ(rᵢ/reach) is least. Of tied places, as
     * two rows far apart give, it takes that of the row whose target is nearer the middle, so that no seed decides.
     *
     * @param steps the steps of reweighting that each trial gets
     * @return whether the level went to another minimum
     */
    boolean settle(WhitenedRows rows, double[] coefficients, double[] residuals, double reach, int steps) {
        int trials = Math.min(members.length, MOST_TRIALS);
        double[] sums = new double[3];
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        double nearest = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < trials; trial++) {
            int member = (int) ((long) trial * members.length / trials);
            double move = residuals[members[member]] / shifts[member];
            sum(residuals, move, reach, sums);
            for (int step = 0; step < steps && sums[2] > 0; step++) {
                move += sums[1] / sums[2];
                sum(residuals, move, reach, sums);
            }
            double distance = Math.abs(rows.target(members[member]));
            if (sums[0] < least - TIE || (sums[0] < least + TIE && distance < nearest)) {
                best = move;
                least = sums[0];
                nearest = distance;
            }
        }
        sum(residuals, 0, reach, sums);
        if (!(least < sums[0] + TIE)) {
            return false;
        }
        Vectors.addScaled(coefficients, best, direction, direction.length);
        double farthest = 0;
        for (int m = 0; m < members.length; m++) {
            residuals[members[m]] -= best * shifts[m];
            farthest = Math.max(farthest, Math.abs(best * shifts[m]));
        }
        return farthest > reach / 16;
    }

    /** Σρ after a move, and the two sums whose ratio is the next step of reweighting. */
    private void sum(double[] residuals, double move, double reach, double[] into) {
        double inverse = 1 / reach;
        double loss = 0;
        double pull = 0;
        double mass = 0;
        for (int m = 0; m < members.length; m++) {
            double residual = residuals[members[m]] - move * shifts[m];
            double weighted = Bisquare.weight(residual * inverse) * shifts[m];
            loss += Bisquare.loss(residual * inverse);
            pull += weighted * residual;
            mass += weighted * shifts[m];
        }
        into[0] = loss;
        into[1] = pull;
        into[2] = mass;
    }
}
