package org.robustseq.core.location;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.location.Solvers;

/**
 * The one path from readings to an interval for their centre: transform, estimate, interval, back-transform. By default
 * it gives Huber's estimate with the interval {@link IntervalMethod#CORRECTED} at 95%. Immutable.
 *
 * <pre>{@code
 * LocationResult result = LocationProcedure.withDefaults().withResolution(0.1).estimate(values);
 * Interval interval = result.interval();
 * }</pre>
 *
 * <p>Two options that have no rule together are refused as soon as they meet. An estimate takes O(n) time. A procedure
 * keeps the t points that it has solved for, so use one for all of many small samples.
 *
 * @since 1.1
 */
public final class LocationProcedure {
    private final LocationEstimator estimator;
    private final IntervalMethod method;
    private final Level level;
    private final double resolution;
    private final boolean logarithms;
    private final Seed seed;

    private LocationProcedure(
            LocationEstimator estimator,
            IntervalMethod method,
            Level level,
            double resolution,
            boolean logarithms,
            Seed seed) {
        this.estimator = Objects.requireNonNull(estimator, "estimator");
        this.method = Objects.requireNonNull(method, "interval method");
        this.level = level;
        this.resolution = resolution;
        this.logarithms = logarithms;
        this.seed = Objects.requireNonNull(seed, "seed");
        if (method == IntervalMethod.SERIAL) {
            Solvers.requireScores(estimator, "the interval serial");
        }
        if (resolution > 0
                && method == IntervalMethod.ASYMPTOTIC
                && estimator.estimator().hasScores()) {
            throw noRule("resolution", "A resolution", "the interval asymptotic", "Use the interval corrected.");
        }
    }

    /** Huber's estimate with the corrected interval at 95%, on readings as they are. */
    public static LocationProcedure withDefaults() {
        Level level = Level.keepingPoints(Confidence.DEFAULT);
        return new LocationProcedure(
                LocationEstimator.withDefaults(), IntervalMethod.DEFAULT, level, 0, false, Seed.DEFAULT);
    }

    /**
     * Returns a copy with this estimator. Under logarithms, a known scale is that of the logarithms.
     *
     * @throws InvalidInputException if it has no scores, and the interval is serial
     */
    public LocationProcedure withEstimator(LocationEstimator estimator) {
        return new LocationProcedure(estimator, method, level, resolution, logarithms, seed);
    }

    /**
     * Returns a copy with this interval.
     *
     * @throws InvalidInputException for the asymptotic one with a resolution, or the serial one without scores
     */
    public LocationProcedure withInterval(IntervalMethod method) {
        return new LocationProcedure(estimator, method, level, resolution, logarithms, seed);
    }

    /** Returns a copy with this level. */
    public LocationProcedure withConfidence(Confidence confidence) {
        Level chosen = Level.keepingPoints(Objects.requireNonNull(confidence, "confidence"));
        return new LocationProcedure(estimator, method, chosen, resolution, logarithms, seed);
    }

    /**
     * Returns a copy for readings that are rounded to this step, in their own unit. The scale is then at least the step,
     * and the interval allows for the rounding, so that equal readings get one too.
     *
     * @throws InvalidInputException unless the step is a finite number above 0, or if the interval is asymptotic
     */
    public LocationProcedure withResolution(double step) {
        OptionChecks.positive("resolution", "resolution", step);
        return new LocationProcedure(estimator, method, level, step, logarithms, seed);
    }

    /** Returns a copy that works on ln x and transforms the estimate and its bounds back, or one that does not. */
    public LocationProcedure withLogarithms(boolean used) {
        return new LocationProcedure(estimator, method, level, resolution, used, seed);
    }

    /** Returns a copy with this seed for the noise that breaks the ties of rounding, for an estimator without scores. */
    public LocationProcedure withSeed(Seed seed) {
        return new LocationProcedure(estimator, method, level, resolution, logarithms, seed);
    }

    /** The estimator. */
    public LocationEstimator estimator() {
        return estimator;
    }

    /** The interval's method. */
    public IntervalMethod intervalMethod() {
        return method;
    }

    /** The level of the interval. */
    public Confidence confidence() {
        return level.confidence();
    }

    /** The step that readings are rounded to, or 0 if none was given. */
    public double resolution() {
        return resolution;
    }

    /** Whether it works on logarithms. */
    public boolean usesLogarithms() {
        return logarithms;
    }

    /**
     * Refuses options that have no rule for readings in batches, as {@link #estimate} would.
     *
     * @throws InvalidInputException unless the interval is the corrected one and the estimator has scores
     */
    public void requireRuleForBatches() {
        Solvers.requireScores(estimator, "a batch column");
        if (method == IntervalMethod.SERIAL) {
            throw noRule("batch", "A batch column", "the interval serial", "Each works alone: leave one out.");
        }
        if (method == IntervalMethod.ASYMPTOTIC) {
            throw noRule("batch", "A batch column", "the interval asymptotic", "Use the interval corrected.");
        }
    }

    /**
     * Refuses options that have no rule for these readings, as {@link #estimate} would.
     *
     * @throws InvalidInputException as {@link #requireRuleForBatches}, or if readings beyond a limit meet an estimator
     *     that does not resist outliers, a resolution, the serial interval or batches
     */
    public void requireRuleFor(Readings readings) {
        if (readings.hasBatches()) {
            requireRuleForBatches();
        }
        if (readings.beyondLimitCount() == 0) {
            return;
        }
        String limits = "Values beyond a limit";
        if (!estimator.estimator().resistsOutliers()) {
            throw noRule(
                    "estimator",
                    limits,
                    "the estimator " + estimator.estimator().label(),
                    "Use the estimator huber.");
        }
        if (resolution > 0) {
            throw noRule("resolution", limits, "a resolution", "Leave the resolution out.");
        }
        if (method == IntervalMethod.SERIAL) {
            throw noRule("interval", limits, "the interval serial", "Use the interval corrected.");
        }
        if (readings.hasBatches()) {
            throw noRule(
                    "batch", limits, "a batch column", "Leave the batch column out, or take each batch as a group.");
        }
    }

    private static InvalidInputException noRule(String option, String first, String second, String remedy) {
        return new InvalidInputException(option, first + " cannot be used with " + second + ". " + remedy);
    }

    /**
     * Estimates the centre of independent readings. NaN is missing, and skipped.
     *
     * @throws InvalidInputException if a value is infinite, or not positive under logarithms
     */
    public LocationResult estimate(double... values) {
        return estimate(Readings.of(values), Execution.oneThread());
    }

    /**
     * Estimates the centre of the readings. One beyond a limit counts as lying at it.
     *
     * @throws InvalidInputException as {@link #requireRuleFor}; if a value is not positive under logarithms; if several
     *     readings share one batch and there is no other; or if the spread is too large or small to compute with
     */
    public LocationResult estimate(Readings readings, Execution execution) {
        requireRuleFor(readings);
        LocationResult atLimits = atLimits(readings, execution);
        int beyond = readings.beyondLimitCount();
        if (beyond == 0) {
            return atLimits;
        }
        if (2L * beyond >= readings.size()) {
            return atLimits.mostlyBeyondLimit();
        }
        return atLimits.spanning(extremes(readings).stream()
                .map(extreme -> atLimits(extreme, execution))
                .toList());
    }

    /**
     * The readings with those beyond a limit moved 10⁶ ranges further out on the working scale: each side alone, and
     * both. An outcome that is the same on all of them does not depend on the true values. There are none without limits.
     */
    public List<Readings> extremes(Readings readings) {
        return List.of(readings.extremes(logarithms));
    }

    /**
     * Tests whether the readings depend on their order. There is no check where the interval allows for that, under
     * {@link OrderCheck#LEAST_SIZE} readings, or where they never fall or never rise.
     */
    public Optional<OrderCheck> checkOrder(Readings readings) {
        return method == IntervalMethod.SERIAL || readings.hasBatches()
                ? Optional.empty()
                : OrderCheck.of(readings.values(), readings.size());
    }

    private LocationResult atLimits(Readings readings, Execution execution) {
        WorkingSample sample = new WorkingSample(readings.values(), readings.size(), resolution, execution);
        if (logarithms) {
            sample = sample.logarithms();
        }
        if (resolution > 0 && !estimator.estimator().hasScores()) {
            sample = sample.withNoise(seed.derive("resolution"));
        }
        Fit fit = estimator.fit(sample);
        if (readings.hasBatches() && fit instanceof ScoreFit scores) {
            return inBatches(scores, sample, readings.batches());
        }
        return new LocationResult(
                fit, method.of(fit, sample, level), new LocationResult.Basis(logarithms, sample.step(), 0, false));
    }

    private LocationResult inBatches(ScoreFit fit, WorkingSample sample, Batches batches) {
        if (batches.count() == 1 && sample.size() > 1) {
            throw new InvalidInputException(
                    "batch",
                    "All values are from one batch, so nothing shows how batches differ. Measure at least two "
                            + "batches, or leave the batch column out.");
        }
        boolean uneven = batches.areUneven() && fit.degeneracy() == null;
        Precision precision;
        if (uneven) {
            WorkingSample estimates = sample.with(Arrays.stream(batches.split(sample.values()))
                    .mapToDouble(batch -> estimator.fit(sample.with(batch)).location())
                    .toArray());
            precision = IntervalMethod.ofUnevenBatches(fit, estimator.fit(estimates), estimates, level);
        } else {
            precision = IntervalMethod.ofEvenBatches(fit, sample, batches, level);
        }
        return new LocationResult(
                fit, precision, new LocationResult.Basis(logarithms, sample.step(), batches.count(), uneven));
    }
}
