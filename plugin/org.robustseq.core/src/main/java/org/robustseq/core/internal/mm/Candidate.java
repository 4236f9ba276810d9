package org.robustseq.core.internal.mm;

import java.util.Comparator;
import org.robustseq.core.internal.Vectors;

/**
 * Coefficients with the scale of their residuals.
 *
 * @param scale 0 where most rows are fitted exactly
 * @param misses the rows whose residual is more than rounding error, which ranks exact fits
 * @param converged whether the steps that led here came to rest
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Candidate(double[] coefficients, double scale, int misses, boolean converged) {
    static final Comparator<Candidate> BEST_FIRST =
            Comparator.comparingDouble(Candidate::scale).thenComparingInt(Candidate::misses);

    /** Scales within this share of each other belong to one minimum. */
    private static final double SAME_SCALE = 1e-8;

    /** Fits whose values are usually within this share of the scale of each other are one. */
    private static final double SAME_FIT = 1e-3;

    /** Whether this is lower than the other by more than the error of the descent. */
    boolean beats(Candidate other) {
        return other.scale == 0 ? scale == 0 && misses < other.misses : scale < other.scale * (1 - SAME_SCALE);
    }

    /** Whether the other is another fit of these rows, beyond the error of the descent. */
    boolean differsFrom(Candidate other, WhitenedRows rows) {
        double[] difference = coefficients.clone();
        Vectors.addScaled(difference, -1, other.coefficients, difference.length);
        double least = SAME_FIT * scale + rows.roundingError(coefficients) / SAME_FIT;
        return Vectors.norm(difference) > least * Math.sqrt(rows.count());
    }

    Candidate withConverged(boolean converged) {
        return new Candidate(coefficients, scale, misses, converged);
    }
}
