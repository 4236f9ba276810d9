package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.robustseq.core.internal.RadixSort;

/** The pairs that cross between two points of a line: the inversions between the orders at these points. */
final class Crossings {
    private static final int SAMPLE = 255;

    private final Line line;
    private final int[] lateOrder;

    /** For each position in the early order, the position of the same row in the late one. */
    private final int[] moved;

    private final long displacement;

    Crossings(Line line, int[] earlyOrder, int[] lateOrder, Workspace space) {
        this.line = line;
        this.lateOrder = lateOrder;
        int[] position = space.ints(lateOrder.length);
        for (int i = 0; i < position.length; i++) {
            position[lateOrder[i]] = i;
        }
        int[] targets = space.ints(position.length);
        long sum = 0;
        for (int i = 0; i < targets.length; i++) {
            targets[i] = position[earlyOrder[i]];
            if (targets[i] != i) {
                sum += Math.abs(targets[i] - i);
            }
        }
        moved = targets;
        displacement = sum;
    }

    /** From one to two times the number of crossings (Diaconis and Graham 1977). */
    long displacement() {
        return displacement;
    }

    /** Lists the crossings by an insertion sort, and returns the one at which the statistic has fallen so far. */
    double select(double fall, RadixSort sorter) {
        double[] times = new double[(int) displacement];
        double[] falls = new double[times.length];
        int count = 0;
        for (int i = nextSinking(moved, 1); i < moved.length; i = nextSinking(moved, i + 1)) {
            int sinking = moved[i];
            int j = i;
            for (; j > 0 && moved[j - 1] > sinking; j--) {
                moved[j] = moved[j - 1];
                times[count] = line.crossing(lateOrder[moved[j]], lateOrder[sinking]);
                falls[count++] = line.fallAtCrossing(lateOrder[moved[j]], lateOrder[sinking]);
            }
            moved[j] = sinking;
        }
        times = Arrays.copyOf(times, count);
        int[] order = sorter.sortWithIndex(times);
        int taken = 0;
        for (double sum = falls[order[0]]; sum < fall && taken < count - 1; sum += falls[order[taken]]) {
            taken++;
        }
        return times[taken];
    }

    private static int nextSinking(int[] positions, int from) {
        int i = from;
        while (i < positions.length && positions[i - 1] < positions[i]) {
            i++;
        }
        return i;
    }

    /**
     * Returns a quantile of the crossings of one row. It takes the partners that pass fastest, as their crossings weigh
     * most and are known best.
     *
     * @param pick from 0 to below 1; it chooses among the rows in proportion to their displacement
     */
    double sample(double pick, double quantile) {
        int chosen = -1;
        for (long left = (long) (pick * (double) displacement); left >= 0; left -= Math.abs(moved[chosen] - chosen)) {
            chosen++;
        }
        int place = lateOrder[moved[chosen]];
        int[] partners = new int[moved.length];
        int count = 0;
        double fastest = 0;
        for (int i = 0; i < moved.length; i++) {
            if ((i < chosen) == (moved[i] > moved[chosen]) && i != chosen) {
                partners[count] = lateOrder[moved[i]];
                fastest = Math.max(fastest, Math.abs(line.closingSpeed(place, partners[count++])));
            }
        }
        int fast = 0;
        for (int i = 0; i < count; i++) {
            if (Math.abs(line.closingSpeed(place, partners[i])) >= fastest / 4) {
                partners[fast++] = partners[i];
            }
        }
        double[] times = new double[Math.min(fast, SAMPLE)];
        for (int i = 0; i < times.length; i++) {
            times[i] = line.crossing(place, partners[(int) ((long) i * fast / times.length)]);
        }
        Arrays.sort(times);
        return times[(int) (quantile * times.length)];
    }
}
