package org.robustseq.core.location;

import org.robustseq.core.Interval;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.internal.location.CosineTransform;
import org.robustseq.core.location.Precision.StandardError;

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
        StandardError error = new StandardError(fit.sigma() / Math.sqrt(fit.size()), fit.size() - 1, 0, 1, Double.NaN);
        if (!(fit instanceof RankFit ranks)) {
            return Precision.of(fit.location(), error, level);
        }
        Interval interval = ranks.interval(level.confidence());
        if (interval.halfWidth() == 0) {
            return Precision.none(fit.location(), Degeneracy.TIED_AVERAGES);
        }
        return interval.isMissing()
                ? Precision.none(fit.location(), Degeneracy.TOO_FEW_VALUES)
                : new Precision(fit.location(), interval, interval.halfWidth(), error, null);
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
        return Precision.of(fit.location(), new StandardError(error, degrees, bias, skew, Double.NaN), level);
    }

    private static Precision serial(ScoreFit fit, WorkingSample sample, Level level) {
        Precision independent = corrected(fit, sample, level);
        if (independent.degeneracy() != null) {
            return independent;
        }
        int n = fit.size();
        int waves = CosineTransform.slowWaves(n);
        double[] sums = CosineTransform.lowest(fit.standardScores(sample), waves, sample.execution());
        double sigma = scoreUnit(fit) * (Vectors.norm(sums) * Math.sqrt(2.0 / n / waves));
        return atLeast(independent, sigma / Math.sqrt(n), waves, sigma, level);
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
        StandardError error = found.error();
        double bias = Clipping.of(ofReadings.solution()).roundingBias(estimates.step());
        return Precision.of(
                found.location(),
                new StandardError(error.value(), error.degreesOfFreedom(), bias, error.skewFactor(), Double.NaN),
                level);
    }

    /** Turns a standard score into e = s·ψ·(n − 1)/(K − 1). */
    private static double scoreUnit(ScoreFit fit) {
        return fit.scoreSpread() * Clipping.of(fit.solution()).inflation();
    }

    /** An interval for dependent rows, raised to that for independent ones: few waves or batches can agree by chance. */
    private static Precision atLeast(Precision independent, double error, int degrees, double sigma, Level level) {
        StandardError least = independent.error();
        double raised = Math.max(error, least.halfWidth(level) / level.t(degrees));
        return Precision.of(
                independent.location(),
                new StandardError(raised, degrees, least.roundingBias(), least.skewFactor(), sigma),
                level);
    }
}
