package org.robustseq.coverage;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.robustseq.core.Seed;
import org.robustseq.core.simulation.Law;

/** The laws of a regression's errors. Each has mean 0, if it has a mean. */
enum ErrorLaw {
    NORMAL("normal", 1, 1 / (2 * Math.sqrt(Math.PI))),
    CAUCHY("Cauchy", Double.POSITIVE_INFINITY, 1 / (2 * Math.PI)),
    LAPLACE("Laplace", 2, 0.25),
    /** 5% of the errors have a standard deviation of 3. */
    CONTAMINATED(
            "contaminated",
            0.95 + 0.05 * 9,
            (0.95 * 0.95 / Math.sqrt(2) + 2 * 0.95 * 0.05 / Math.sqrt(10) + 0.05 * 0.05 / Math.sqrt(18))
                    / Math.sqrt(2 * Math.PI)),
    LOGISTIC("logistic", Math.PI * Math.PI / 3, 1.0 / 6),
    LOGNORMAL("lognormal", Math.E * (Math.E - 1), Math.exp(0.25) / (2 * Math.sqrt(Math.PI)));

    private final String label;
    private final double variance;

    /** The integral of the squared density. */
    private final double gamma;

    ErrorLaw(String label, double variance, double gamma) {
        this.label = label;
        this.variance = variance;
        this.gamma = gamma;
    }

    String label() {
        return label;
    }

    /** σ², the scale of a least squares fit. */
    double variance() {
        return variance;
    }

    /** τ², the scale of a Wilcoxon fit. */
    double squaredTau() {
        return 1 / (12 * gamma * gamma);
    }

    double[] draw(Seed seed, int count) {
        return DoubleStream.generate(sampler(seed)).limit(count).toArray();
    }

    DoubleSupplier sampler(Seed seed) {
        return switch (this) {
            case NORMAL -> Law.normal().sampler(seed);
            case CAUCHY -> Law.cauchy().sampler(seed);
            case LAPLACE -> Law.laplace().sampler(seed);
            case CONTAMINATED -> Law.contaminated(0.05, 3).sampler(seed);
            case LOGISTIC -> {
                // The ratio of two exponential values has the logistic law on the log scale.
                DoubleSupplier laplace = LAPLACE.sampler(seed);
                yield () -> {
                    double numerator = laplace.getAsDouble();
                    return StrictMath.log(Math.abs(numerator / laplace.getAsDouble()));
                };
            }
            case LOGNORMAL -> {
                DoubleSupplier normal = NORMAL.sampler(seed);
                yield () -> StrictMath.exp(normal.getAsDouble()) - Math.sqrt(Math.E);
            }
        };
    }
}
