package org.robustseq.core.location;

import java.util.Locale;

/** What defines the centre. */
public enum Estimator {
    /** Huber's: ψ(z) is z clipped to [−h, h], which bounds the pull of an outlier. */
    HUBER(true, true, true) {
        @Override
        Fit fit(WorkingSample sample, double h, ScaleMethod scale, double knownScale) {
            return ScoreFit.of(sample, h, scale, knownScale);
        }
    },
    /** The mean: ψ(z) = z, and the scale is the standard deviation. */
    MEAN(false, true, false) {
        @Override
        Fit fit(WorkingSample sample, double h, ScaleMethod scale, double knownScale) {
            return ScoreFit.of(sample, Double.POSITIVE_INFINITY, scale, knownScale);
        }
    },
    /**
     * Hodges and Lehmann's: the median of the averages of all pairs of values, with the interval of the signed-rank test.
     * It needs neither h nor a scale, and takes O(n log n) time. The estimate and the three-stage plan take it.
     *
     * @since 1.1
     */
    HODGES_LEHMANN(false, false, true) {
        @Override
        Fit fit(WorkingSample sample, double h, ScaleMethod scale, double knownScale) {
            return new HodgesLehmannFit(sample);
        }
    };

    private final boolean clips;
    private final boolean hasScores;
    private final boolean resistsOutliers;

    Estimator(boolean clips, boolean hasScores, boolean resistsOutliers) {
        this.clips = clips;
        this.hasScores = hasScores;
        this.resistsOutliers = resistsOutliers;
    }

    /**
     * Whether it clips values at h scales. Only then do h and the choice of scale matter.
     *
     * @since 1.1
     */
    public boolean clips() {
        return clips;
    }

    /**
     * Whether it solves Σψ = 0. Bootstraps, stopping rules, simulations and the intervals for dependent rows are built
     * on those scores, and refuse an estimator without them. Such a one brings its own interval.
     *
     * @since 1.1
     */
    public boolean hasScores() {
        return hasScores;
    }

    /**
     * Whether the pull of one value is bounded.
     *
     * @since 1.1
     */
    public boolean resistsOutliers() {
        return resistsOutliers;
    }

    /**
     * Its name in messages, such as {@code huber}.
     *
     * @since 1.1
     */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    abstract Fit fit(WorkingSample sample, double h, ScaleMethod scale, double knownScale);
}
