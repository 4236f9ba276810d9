package org.robustseq.core.location;

import org.jspecify.annotations.Nullable;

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
