package org.robustseq.core.internal.location;

import org.robustseq.core.InvalidInputException;
import org.robustseq.core.location.LocationEstimator;

/** The solver behind an estimator, for procedures that refit many samples of their own: resamples, or growing ones. */
public final class Solvers {
    private Solvers() {}

    /** The solver for readings that are not rounded. */
    public static HuberSolver of(LocationEstimator estimator) {
        return of(estimator, 0);
    }

    /** The solver for readings of this resolution, or 0 for none. */
    public static HuberSolver of(LocationEstimator estimator, double step) {
        requireScores(estimator, "this method");
        return new HuberSolver(estimator.clippingBound(), estimator.scaleMethod(), estimator.knownScale(), step);
    }

    /**
     * Refuses an estimator that has no scores ψ.
     *
     * @param user what needs them, such as "a bootstrap"
     */
    public static void requireScores(LocationEstimator estimator, String user) {
        if (!estimator.estimator().hasScores()) {
            throw new InvalidInputException(
                    "estimator",
                    "The estimator " + estimator.estimator().label() + " cannot be used with " + user
                            + ". Use the estimator huber or mean.");
        }
    }
}
