package org.robustseq.core.simulation;

import java.util.function.DoubleSupplier;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;

/** The distribution that a simulation draws its observations from. Immutable. */
public abstract sealed class Law permits SymmetricLaw, EmpiricalLaw, Lognormal, MeasuredLaw {
    /** The default share of outliers in the contaminated law. */
    public static final double DEFAULT_OUTLIER_SHARE = 0.05;

    /** The default standard deviation of the outliers in the contaminated law. */
    public static final double DEFAULT_OUTLIER_SD = 3;

    /**
     * The default standard deviation of the logarithms in the lognormal law.
     *
     * @since 1.1
     */
    public static final double DEFAULT_LOG_SD = 0.5;

    private static final double LEAST_LOG_SD = 0.001;
    private static final double MOST_LOG_SD = 3;

    Law() {}

    /** The standard normal law. */
    public static Law normal() {
        return new NormalMixture(0, 1);
    }

    /** The standard Cauchy law, with density 1/(π(1 + x²)). It has no mean and no variance. */
    public static Law cauchy() {
        return new Cauchy();
    }

    /** The standard Laplace law, with density ½·exp(−|x|). */
    public static Law laplace() {
        return new Laplace();
    }

    /**
     * The standard normal law, but for a share of outliers that are normal with mean 0 and this standard deviation.
     *
     * @throws InvalidInputException unless the share is from 0 to below 1, and the deviation from 1e-20 to 1e20
     */
    public static Law contaminated(double outlierShare, double outlierSd) {
        if (!(outlierShare >= 0 && outlierShare < 1)) {
            throw InvalidInputException.outOfRange(
                    "outlier-share", "outlier share", "from 0 to below 1, such as 0.05", outlierShare);
        }
        OptionChecks.moderate("outlier-sd", "outlier sd", "3", outlierSd);
        return new NormalMixture(outlierShare, outlierSd);
    }

    /**
     * The skewed law of exp(sd·Z), for a standard normal Z. Its median is 1.
     *
     * @throws InvalidInputException unless sd lies between 0.001 and 3
     * @since 1.1
     */
    public static Law lognormal(double sd) {
        if (!(sd >= LEAST_LOG_SD && sd <= MOST_LOG_SD)) {
            throw InvalidInputException.outOfRange(
                    "log-sd", "spread of the logarithms", "between 0.001 and 3, such as 0.5", sd);
        }
        return new Lognormal(sd);
    }

    /**
     * The law that draws from these values with replacement. NaN is missing, and skipped.
     *
     * @throws InvalidInputException if a value is infinite
     */
    public static Law resampling(double[] values) {
        return new EmpiricalLaw(values);
    }

    /**
     * Returns this law with values that follow their neighbours: the normal values behind them have this correlation
     * from one to the next.
     *
     * @throws InvalidInputException unless it is from 0 to below 1, and the law is normal, contaminated or lognormal
     * @since 1.1
     */
    public final Law withAutocorrelation(double correlation) {
        if (!(correlation >= 0 && correlation < 1)) {
            throw InvalidInputException.outOfRange(
                    "autocorrelation", "autocorrelation", "from 0 to below 1, such as 0.6", correlation);
        }
        if (correlation > 0 && !measured().isMadeOfNormalValues()) {
            throw new InvalidInputException(
                    "autocorrelation",
                    "An autocorrelation cannot be used with this distribution. Choose the distribution normal, "
                            + "contaminated or lognormal.");
        }
        return measured().correlated(correlation);
    }

    /**
     * Returns this law with its values rounded to a step. Each stream of values places the marks anew, at random, and
     * lognormal values stay positive. θ and σ remain those of the exact values.
     *
     * @throws InvalidInputException unless the step lies between 1e-20 and 1e20
     * @since 1.1
     */
    public final Law withRounding(double step) {
        return measured().rounded(OptionChecks.moderate("rounding", "step of the drawn values", "0.5", step));
    }

    /**
     * What this estimator aims at under the law. For resampled values, that is its estimate from all of them.
     *
     * @throws InvalidInputException if the law is a named one, and the estimator has no scores
     */
    public abstract Estimand estimand(LocationEstimator estimator, Execution execution);

    /**
     * What this procedure aims at, on its working scale.
     *
     * @throws InvalidInputException if the estimator has no scores, or logarithms meet values that are not positive
     * @since 1.1
     */
    public Estimand estimand(LocationProcedure procedure, Execution execution) {
        Law working = procedure.usesLogarithms() ? logarithms() : this;
        LocationEstimator estimator = procedure.estimator();
        Estimand estimand = working.estimand(estimator, execution);
        double step = procedure.resolution(); // also that of the logarithms, as the lognormal law's median is 1
        return step > estimand.scale() ? working.estimand(estimator.withKnownScale(step), execution) : estimand;
    }

    /**
     * Returns a stream of observations, for use by one thread.
     *
     * @throws InvalidInputException if there are no values to resample
     */
    public abstract DoubleSupplier sampler(Seed seed);

    /** The law of ln X. */
    Law logarithms() {
        throw new InvalidInputException(
                "log",
                "This distribution has values below 0, which have no logarithm. Choose the distribution lognormal, "
                        + "or work without logarithms.");
    }

    MeasuredLaw measured() {
        return new MeasuredLaw(this, 0, 0);
    }
}
