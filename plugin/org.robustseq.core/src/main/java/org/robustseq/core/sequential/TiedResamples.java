package org.robustseq.core.sequential;

import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.internal.location.Window;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.ScaleMethod;

/** The chance that ties leave a resample without spread. Above α, the studentized points are infinite. */
final class TiedResamples {
    private TiedResamples() {}

    /**
     * A lower bound on that chance, in O(log² n) time. A resample has no spread if one value fills over half of it, for
     * a scale that starts from the MAD, or else all of it. Only a value frequent enough to hold a quartile matters.
     */
    static double leastChance(SortedSample sample, LocationEstimator estimator) {
        int n = sample.size();
        boolean usesMad = estimator.estimator().clips() && estimator.scaleMethod() != ScaleMethod.KNOWN;
        double chance = 0;
        int counted = 0;
        for (int quartile = 1; quartile <= 3; quartile++) {
            int rank = (int) ((long) quartile * n / 4);
            if (rank >= counted) {
                Window ties = sample.between(sample.value(rank), 1, 0, 0);
                counted = ties.below() + ties.inside();
                double share = (double) ties.inside() / n;
                chance += usesMad ? leastBinomialTail(n, share, n / 2 + 1) : StrictMath.pow(share, n);
            }
        }
        return chance;
    }

    /** P(X ≥ k) is at least the normal tail beyond the signed root of the deviance at k (Zubkov and Serov). */
    private static double leastBinomialTail(int n, double p, int k) {
        if (k >= n) {
            return StrictMath.pow(p, n);
        }
        double deviance = 2 * (k * StrictMath.log(k / (n * p)) + (n - k) * StrictMath.log((n - k) / (n * (1 - p))));
        double tail = Distributions.normalTwoSidedTail(Math.sqrt(Math.max(0, deviance))) / 2;
        return k > n * p ? tail : 1 - tail;
    }
}
