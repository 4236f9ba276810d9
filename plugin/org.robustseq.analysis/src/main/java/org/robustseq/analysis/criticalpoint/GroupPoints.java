package org.robustseq.analysis.criticalpoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.bootstrap.CriticalPoint;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.bootstrap.Replicates;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/**
 * The critical points of one group. Its seed can draw its replicates again, so beside other groups it holds them only if
 * they are no more than its values: memory then grows with the rows, and not with groups times resamples.
 */
final class GroupPoints {
    /** On fewer values the points are missing, or far too large. */
    private static final int LEAST_SIZE = 10;

    private static final Finding FEW_VALUES = Finding.advice(
            "few values to resample",
            "Fewer than " + LEAST_SIZE
                    + " values are too few to resample. Huber M-Estimate gives an interval that holds from three on.");

    private final Sample sample;
    private final Bootstrap bootstrap;
    private final double[] working;
    private final boolean log;
    private final LocationResult result;
    private final List<CriticalPoint> points;
    private final int resamples;
    private final int degenerateCount;
    private final List<Finding> findings;
    private final @Nullable Replicates held;

    private GroupPoints(Sample sample, Bootstrap bootstrap, SampleChecks checks, boolean alone, Execution execution) {
        this.sample = sample;
        this.bootstrap = bootstrap;
        LocationProcedure procedure = checks.procedure();
        log = procedure.usesLogarithms();
        Readings readings = sample.readings();
        List<Finding> found = new ArrayList<>();
        LocationResult usable = procedure.estimate();
        try {
            usable = procedure.estimate(readings, execution.silent());
            found.addAll(checks.of(sample, readings, usable));
        } catch (InvalidInputException fault) {
            found.add(LocationNotes.unusable(fault));
        }
        if (usable.degeneracy().isEmpty() && usable.size() < LEAST_SIZE) {
            found.add(FEW_VALUES);
        }
        result = usable;
        findings = List.copyOf(found);
        working = log ? Arrays.stream(sample.values()).map(StrictMath::log).toArray() : sample.values();
        Replicates replicates = bootstrap.resample(working, result.size(), execution);
        points = Arrays.stream(CriticalPointMethod.values())
                .map(replicates::criticalPoint)
                .toList();
        resamples = replicates.count();
        degenerateCount = replicates.degenerateCount();
        held = alone || resamples <= sample.values().length ? replicates : null;
    }

    /** Resamples the group from its own seed. Values that cannot be used give the points of no values, and a note. */
    static GroupPoints of(Sample sample, Bootstrap shared, SampleChecks checks, boolean alone, Execution execution) {
        return new GroupPoints(sample, shared.withSeed(sample.group().seed(shared.seed())), checks, alone, execution);
    }

    Sample sample() {
        return sample;
    }

    LocationResult result() {
        return result;
    }

    /** A centre of the resampled values, in the column's unit. */
    double inUnit(double location) {
        return log ? StrictMath.exp(location) : location;
    }

    /** A method's interval, in the column's unit. */
    Interval interval(CriticalPointMethod method) {
        Interval interval = point(method).interval();
        return new Interval(inUnit(interval.lower()), inUnit(interval.upper()));
    }

    CriticalPoint point(CriticalPointMethod method) {
        return points.stream()
                .filter(point -> point.method() == method)
                .findFirst()
                .orElseThrow();
    }

    /** The number of resamples drawn, which is 0 where the sample has no σ̂. */
    int resamples() {
        return resamples;
    }

    int degenerateCount() {
        return degenerateCount;
    }

    Replicates replicates(Execution execution) {
        return held != null ? held : bootstrap.resample(working, result.size(), execution);
    }

    /** Why a method's point or interval is missing or not to be trusted; null if all is well. */
    @Nullable
    String note(CriticalPointMethod method) {
        return Finding.noteOf(findings(method));
    }

    /** What is wrong with a method's point, and then with the sample. */
    List<Finding> findings(CriticalPointMethod method) {
        return result.degeneracy().isPresent()
                ? findings
                : Stream.concat(fault(point(method)).stream(), findings.stream())
                        .toList();
    }

    private Optional<Finding> fault(CriticalPoint point) {
        if (Double.isInfinite(point.value())) {
            return withoutSpread("The studentized and alternative points are infinite");
        }
        if (Double.isInfinite(point.monteCarloError())) {
            return withoutSpread("Another seed may make the studentized and alternative points infinite");
        }
        if (point.value() == 0) {
            return Optional.of(Finding.warning(
                    "the point is 0",
                    "The resamples hardly ever move the estimate, so the point is 0 and gives no interval. "
                            + "Record more digits, or raise the confidence level."));
        }
        return Optional.empty();
    }

    private Optional<Finding> withoutSpread(String effect) {
        return Optional.of(Finding.warning(
                effect,
                effect + ", as " + Words.count(degenerateCount) + " of " + Words.count(resamples, "resample")
                        + " have no positive spread: the values are too few, tied or split into clusters. "
                        + "Collect more values, record more digits, or use the method standardized."));
    }
}
