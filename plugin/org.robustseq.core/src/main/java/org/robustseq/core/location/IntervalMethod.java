package org.robustseq.core.location;

import org.robustseq.core.Interval;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.internal.location.CosineTransform;

/**
 * How an estimate gets its interval. Below, K of the n values are not clipped. An estimator without
 * {@link Estimator#hasScores scores} has one interval of its own, whatever the method.
 *
 * @since 1.1
 */
public enum IntervalMethod {
    /**
     * M ± t(K − 1)·W·σ̃/√n, which holds from three values on. Each clipped value costs a degree of freedom (Dixon and
     * Tukey's winsorized t), and W allows for skew. With nothing clipped it is Student's interval.
     */
    CORRECTED,
    /** M ± t(n − 1)·σ̂/√n, which needs many values from a symmetric law. */
    ASYMPTOTIC,
    /**
     * M ± t(ν)·σ_L/√n, for readings that depend on their neighbours in time. σ_L² is the mean square of the scores' ν
     * slowest cosine waves, with ν about n^(2/3)/3. It is never shorter than {@link #CORRECTED}.
     */
    SERIAL;

    /** The default method. */
    public static final IntervalMethod DEFAULT = CORRECTED;

    private static final int LEAST_WAVES = 2;

    Precision of(Fit fit, WorkingSample sample, Level level) {
        if (!(fit instanceof ScoreFit scores)) {
            return asymptotic(fit, level);
        }
        return switch (this) {
            case CORRECTED -> corrected(scores, sample, level);
            case ASYMPTOTIC -> asymptotic(fit, level);
            case SERIAL -> serial(scores, sample, level);
        };
    }

    /** The one interval that needs nothing but the fit. */
    static Precision asymptotic(Fit fit, Level level) {
        Degeneracy cause = fit.degeneracy();
        if (cause != null) {
            return Precision.none(fit.location(), cause);
        }
        int degrees = fit.size() - 1;
        double error = fit.sigma() / Math.sqrt(fit.size());
        Interval interval = fit instanceof RankFit ranks
                ? ranks.interval(level.confidence())
                : Interval.around(fit.location(), level.t(degrees) * error);
        return interval.isMissing()
                ? Precision.none(fit.location(), Degeneracy.TOO_FEW_VALUES)
                : new Precision(fit.location(), interval, error, degrees, 0, 1, Double.NaN, null);
    }

    private static Precision corrected(ScoreFit fit, WorkingSample sample, Level level) {
        Degeneracy cause = fit.degeneracy();
        if (cause != null) {
            return Precision.none(fit.location(), cause);
        }
        Clipping clipping = Clipping.of(fit.solution());
        int degrees = clipping.degreesOfFreedom();
        if (degrees < 1) {
            return Precision.none(fit.location(), Degeneracy.ONE_UNCLIPPED);
        }
        double skew = fit.skewFactor(sample);
        double error = Clipping.atLeastRounding(skew * clipping.sigma(), sample.step()) / Math.sqrt(fit.size());
        double bias = clipping.roundingBias(sample.step());
        Interval interval = around(fit.location(), level.t(degrees) * error, bias, level);
        return new Precision(fit.location(), interval, error, degrees, bias, skew, Double.NaN, null);
    }

    private static Precision serial(ScoreFit fit, WorkingSample sample, Level level) {
        Precision independent = corrected(fit, sample, level);
        if (independent.degeneracy() != null) {
            return independent;
        }
        int n = fit.size();
        int waves = waves(n);
        double[] sums = CosineTransform.lowest(fit.standardScores(sample), waves, sample.execution());
        double sigma = scoreUnit(fit) * (Vectors.norm(sums) * Math.sqrt(2.0 / n / waves));
        return atLeast(independent, sigma / Math.sqrt(n), waves, sigma, level);
    }

    /** The largest ν with 27ν³ ≤ n², but at least 2. */
    private static int waves(int n) {
        long square = (long) n * n;
        long waves = (long) (Math.cbrt((double) square) / 3) + 1;
        while (27 * waves * waves * waves > square) {
            waves--;
        }
        return (int) Math.max(LEAST_WAVES, waves);
    }

    /** M ± t(B − 1)·√(Σ E_b²/(1 − n_b/n))/n, for B batches of like sizes n_b whose scores sum to E_b. */
    static Precision ofEvenBatches(ScoreFit fit, WorkingSample sample, Batches batches, Level level) {
        Precision independent = corrected(fit, sample, level);
        if (independent.degeneracy() != null) {
            return independent;
        }
        double[] sums = batches.sums(fit.standardScores(sample));
        for (int b = 0; b < sums.length; b++) {
            sums[b] /= Math.sqrt(1 - (double) batches.size(b) / fit.size());
        }
        double error = scoreUnit(fit) * (Vectors.norm(sums) / fit.size());
        return atLeast(independent, error, sums.length - 1, Double.NaN, level);
    }

    /**
     * The corrected interval of the batches' own estimates. Their rounding bias is that of the readings.
     *
     * @param ofBatches the fit of those estimates
     */
    static Precision ofUnevenBatches(ScoreFit ofReadings, Fit ofBatches, WorkingSample estimates, Level level) {
        Precision found = CORRECTED.of(ofBatches, estimates, level);
        if (found.degeneracy() != null) {
            return Precision.none(found.location(), Degeneracy.TIED_BATCHES);
        }
        int degrees = found.degreesOfFreedom();
        double error = found.standardError();
        double bias = Clipping.of(ofReadings.solution()).roundingBias(estimates.step());
        Interval interval = around(found.location(), level.t(degrees) * error, bias, level);
        return new Precision(found.location(), interval, error, degrees, bias, found.skewFactor(), Double.NaN, null);
    }

    /** Turns a standard score into e = s·ψ·(n − 1)/(K − 1). */
    private static double scoreUnit(ScoreFit fit) {
        return fit.scoreSpread() * Clipping.of(fit.solution()).inflation();
    }

    /** An interval for dependent rows, raised to that for independent ones: few waves or batches can agree by chance. */
    private static Precision atLeast(Precision independent, double error, int degrees, double sigma, Level level) {
        double t = level.t(degrees);
        double halfWidth = Math.max(t * error, level.t(independent.degreesOfFreedom()) * independent.standardError());
        double bias = independent.roundingBias();
        Interval interval = around(independent.location(), halfWidth, bias, level);
        return new Precision(
                independent.location(), interval, halfWidth / t, degrees, bias, independent.skewFactor(), sigma, null);
    }

    private static Interval around(double location, double halfWidth, double bias, Level level) {
        return Interval.around(location, Clipping.withBias(halfWidth, bias, level.confidence()));
    }
}
