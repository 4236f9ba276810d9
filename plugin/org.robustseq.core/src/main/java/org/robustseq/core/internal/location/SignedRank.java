package org.robustseq.core.internal.location;

import org.robustseq.core.Confidence;

/** The law of Wilcoxon's signed-rank statistic V: the number of averages (xᵢ + xⱼ)/2, i ≤ j, below the true centre. */
public final class SignedRank {
    /** The normal point at which σ̂ is read, whatever the level. */
    private static final double SPREAD_POINT = 1.959964;

    /** Up to this size the law is counted out, in numbers below 2⁵³; beyond it the normal law stands in. */
    private static final int EXACT_UP_TO = 50;

    private SignedRank() {}

    /** The largest c with P(V ≤ c) &lt; α/2, which is negative where n values are too few for the level. */
    public static long criticalRank(int n, Confidence confidence) {
        if (n > EXACT_UP_TO) {
            return normalRank(n, confidence.normalPoint());
        }
        // ways[v] is the number of subsets of 1…n whose sum is v.
        long[] ways = new long[(int) WalshAverages.count(n) / 2 + 1];
        ways[0] = 1;
        for (int rank = 1; rank <= n; rank++) {
            for (int v = ways.length - 1; v >= rank; v--) {
                ways[v] += ways[v - rank];
            }
        }
        double tail = Math.scalb(confidence.alpha() / 2, n);
        int c = 0;
        for (long reached = ways[0]; (double) reached < tail; reached += ways[c]) {
            c++;
        }
        return c - 1L;
    }

    /** The c of the interval from which σ̂ is read. It never falls as n grows. */
    public static long spreadRank(long n) {
        return Math.max(0, normalRank(n, SPREAD_POINT));
    }

    /** The z = ((P − 1)/2 − c)/S that a rank c stands for. */
    public static double normalPointOf(long n, long rank) {
        return (double) (WalshAverages.count(n) - 1 - 2 * rank) / 2 / deviation(n);
    }

    /** ⌊(P − 1)/2 − u·S⌋, for the P averages. The whole part of the middle stays out of the rounding. */
    private static long normalRank(long n, double normalPoint) {
        long last = WalshAverages.count(n) - 1;
        return last / 2 + (long) Math.floor((double) (last % 2) / 2 - normalPoint * deviation(n));
    }

    /** The standard deviation S = √(n(n + 1)(2n + 1)/24). */
    public static double deviation(long n) {
        return Math.sqrt((double) WalshAverages.count(n) * (double) (2 * n + 1) / 12);
    }
}
