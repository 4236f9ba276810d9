package org.robustseq.core.internal.mm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.UpperTriangle;

/**
 * The MM-estimate of whitened rows, whose covariance is σ_p²(X′WX)⁻¹.
 *
 * @param weights each row's robustness weight w
 * @param factor the R with R′R = X′WX; null where that is singular
 * @param sigma σ_p; NaN where the residuals give none
 * @param degreesOfFreedom max(1, Σw − q)
 * @param roundingError the residual that rounding alone can leave
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record MMSolution(
        Candidate estimate,
        double[] residuals,
        double[] weights,
        @Nullable UpperTriangle factor,
        double sigma,
        double degreesOfFreedom,
        double roundingError) {

    /** Searches the S-estimate, and descends from it. */
    public static MMSolution of(WhitenedRows rows, List<Level> levels, Seed seed, Execution execution) {
        List<Candidate> starts = ScaleSearch.run(rows, levels, seed, execution.part(0, 0.7));
        Descent descent = new Descent(rows, levels, execution);
        // Tied minima, as rounded or mirrored data have, matter only if they lead to different fits.
        List<Candidate> rivals = starts.stream().skip(1).map(descent::finish).toList();
        Candidate found = descent.finish(starts.get(0));
        Candidate estimate =
                found.withConverged(found.converged() && rivals.stream().noneMatch(r -> found.differsFrom(r, rows)));
        execution.progress(0.9);
        double[] residuals = descent.residuals();
        double reach = descent.reach(estimate, Bisquare.M_TUNING);
        double rounding = rows.roundingError(estimate.coefficients());
        double[] weights = new double[rows.count()];
        double[] sums = rows.sum(4, execution, (from, to, into) -> {
            for (int i = from; i < to; i++) {
                double u = residuals[i] / reach;
                double exact = rows.misses(i, residuals[i], rounding) ? 0 : 1;
                weights[i] = estimate.scale() == 0 ? exact : Bisquare.weight(u);
                double score = weights[i] > 0 ? u * weights[i] : 0;
                double slope = Bisquare.slope(u);
                into[0] += weights[i];
                into[1] += score * score;
                into[2] += slope;
                into[3] += slope * slope;
            }
        });
        double sigma = reach * spread(sums, rows.count(), rows.width());
        NormalEquations equations = NormalEquations.reweighted(rows, residuals, reach, execution);
        return new MMSolution(
                estimate,
                residuals,
                weights,
                equations.isSingular() ? null : equations.factor(),
                estimate.scale() > 0 && sigma > rounding ? sigma : Double.NaN,
                Math.max(1, sums[0] - rows.width()),
                rounding);
    }

    /**
     * σ_p² = (κs/m)² · Σψ²/(n − q) · (1 + q/n) · mean(w), where m is the mean of ψ′ and κ = 1 + (q/n)·var(ψ′)/m² is
     * Huber's correction. Returns σ_p over the reach c·s, which is not positive where m is not.
     */
    private static double spread(double[] sums, double n, double q) {
        double m = sums[2] / n;
        double kappa = 1 + q / n * (sums[3] / n - m * m) / (m * m);
        return m > 0 ? kappa / m * Math.sqrt(sums[1] / (n - q) * (1 + q / n) * (sums[0] / n)) : Double.NaN;
    }
}
