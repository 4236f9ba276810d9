package org.robustseq.core.bootstrap;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Limits;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.location.HuberFit;
import org.robustseq.core.internal.location.HuberSolver;
import org.robustseq.core.internal.location.PresentValues;
import org.robustseq.core.internal.location.Resampler;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.SortedArray;
import org.robustseq.core.location.LocationEstimate;
import org.robustseq.core.location.LocationEstimator;

/**
 * Resamples an estimate of location, scale included: by default Huber's, 9999 times, for a level of 95%. Immutable.
 *
 * <pre>{@code
 * CriticalPoint point = Bootstrap.withDefaults().resample(values).criticalPoint(CriticalPointMethod.STUDENTIZED);
 * }</pre>
 *
 * <p>The sample is sorted once, and each resample then takes O(n) time and 24 bytes. The resamples depend on the seed
 * and the values, but neither on their order nor on the number of threads.
 */
public final class Bootstrap {
    /** The default number of resamples. */
    public static final int DEFAULT_RESAMPLES = 9999;

    /** The method to use where only one is wanted. */
    public static final CriticalPointMethod DEFAULT_METHOD = CriticalPointMethod.STUDENTIZED;

    /** Resamples are drawn in blocks of about so many values, each from a random stream of its own. */
    private static final int DRAWS_PER_BLOCK = 1 << 15;

    private final LocationEstimator estimator;
    private final int resamples;
    private final Confidence confidence;
    private final Seed seed;

    private Bootstrap(LocationEstimator estimator, int resamples, Confidence confidence, Seed seed) {
        this.estimator = estimator;
        this.resamples = resamples;
        this.confidence = Objects.requireNonNull(confidence, "confidence");
        this.seed = Objects.requireNonNull(seed, "seed");
    }

    /** 9999 resamples of the default estimator, for a level of 95%, from the default seed. */
    public static Bootstrap withDefaults() {
        return new Bootstrap(LocationEstimator.withDefaults(), DEFAULT_RESAMPLES, Confidence.DEFAULT, Seed.DEFAULT);
    }

    /**
     * Returns a copy that resamples this estimator.
     *
     * @throws InvalidInputException if it has no scores
     */
    public Bootstrap withEstimator(LocationEstimator estimator) {
        Solvers.requireScores(Objects.requireNonNull(estimator, "estimator"), "a bootstrap");
        return new Bootstrap(estimator, resamples, confidence, seed);
    }

    /**
     * Returns a copy with so many resamples for this level. They are set together because the level decides how few
     * will do: {@link Confidence#leastResamples}. The most are {@link Limits#MAX_RESAMPLES}.
     *
     * @throws InvalidInputException if they are too few for the level
     * @throws LimitExceededException if they are too many
     */
    public Bootstrap withResamples(long resamples, Confidence confidence) {
        return new Bootstrap(
                estimator,
                OptionChecks.resamples(resamples, confidence.leastResamples(), confidence),
                confidence,
                seed);
    }

    /** Returns a copy with this seed. */
    public Bootstrap withSeed(Seed seed) {
        return new Bootstrap(estimator, resamples, confidence, seed);
    }

    /** The number B of resamples. */
    public int resamples() {
        return resamples;
    }

    /** The level of the critical points. */
    public Confidence confidence() {
        return confidence;
    }

    /** The seed. */
    public Seed seed() {
        return seed;
    }

    /**
     * Resamples the values on all cores. NaN is missing, and skipped.
     *
     * @throws InvalidInputException if a value is infinite
     */
    public Replicates resample(double[] values) {
        return resample(values, values.length, Execution.allCores());
    }

    /**
     * As {@link #resample(double[])}, on the first {@code count} values.
     *
     * @throws InvalidInputException if a value is infinite
     * @throws IndexOutOfBoundsException if the array has fewer values
     */
    public Replicates resample(double[] values, int count, Execution execution) {
        PresentValues present = PresentValues.of(values, count);
        LocationEstimate estimate = estimator.estimate(present.array(), present.size(), execution);
        int drawn = estimate.degeneracy().isPresent() ? 0 : resamples;
        double[] shifts = new double[drawn];
        double[] sigmas = new double[drawn];
        double[] scoreSpreads = new double[drawn];
        if (drawn > 0) {
            double[] sorted = Arrays.copyOf(present.array(), present.size());
            new RadixSort(execution).sort(sorted);
            HuberSolver solver = Solvers.of(estimator);
            HuberFit original = solver.fit(new SortedArray(sorted, sorted.length));
            int blockSize = Math.max(1, DRAWS_PER_BLOCK / sorted.length);
            execution.forEachWithWorker((drawn - 1) / blockSize + 1, () -> {
                Resampler resampler = new Resampler(sorted, sorted.length);
                return block -> {
                    UniformRandomProvider random = RandomStreams.of(seed.derive(block));
                    for (int b = block * blockSize; b < Math.min(drawn, (block + 1) * blockSize); b++) {
                        HuberFit fit = solver.fit(resampler.draw(random));
                        shifts[b] = fit.minus(original);
                        sigmas[b] = fit.sigma();
                        scoreSpreads[b] = fit.scoreSpread();
                    }
                };
            });
        }
        return new Replicates(estimate, confidence, shifts, sigmas, scoreSpreads);
    }
}
