package org.robustseq.core.location;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.Interval;

/** What an {@link Estimator} made of a sample. {@link LocationEstimate} defines each number; the defaults clip nothing. */
sealed interface Fit permits ScoreFit, RankFit {
    int size();

    double location();

    double scale();

    double sigma();

    @Nullable
    Degeneracy degeneracy();

    double varianceTerm(double[] values);

    default double scoreSpread() {
        return sigma();
    }

    default int clippedBelow() {
        return 0;
    }

    default int clippedAbove() {
        return 0;
    }

    /** An interval that spans the extremes, with each bound that would follow a reading to any distance made infinite. */
    default Interval opened(Interval span) {
        return span;
    }

    default boolean hasCoarseTies() {
        return false;
    }

    default boolean isClipped(double value) {
        return false;
    }

    default double weight(double value) {
        return Double.isNaN(value) ? Double.NaN : 1;
    }
}
