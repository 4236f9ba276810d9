package org.robustseq.analysis.location;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;

/**
 * The estimate of one column in one group, and what the checks made of it. It keeps the numbers of its row, but a result
 * only if told to: the objects of many small results would cost the collector more than computing them again.
 */
public final class SampleEstimate {
    private final Sample sample;
    private final LocationProcedure procedure;
    private final @Nullable LocationResult held;
    private final List<Finding> findings;
    private final double estimate;
    private final double scale;
    private final double standardError;
    private final double lower;
    private final double upper;
    private final int clipped;

    /** Takes the procedure's result for the sample or, to be held, that of no values if they could not be used. */
    SampleEstimate(
            Sample sample, LocationProcedure procedure, LocationResult result, boolean hold, List<Finding> findings) {
        this.sample = sample;
        this.procedure = procedure;
        this.findings = List.copyOf(findings);
        held = hold ? result : null;
        estimate = result.estimate();
        scale = Double.isNaN(estimate) ? Double.NaN : result.fit().scale();
        clipped = Double.isNaN(estimate) ? 0 : result.fit().clippedCount();
        standardError = result.standardError();
        lower = result.interval().lower();
        upper = result.interval().upper();
    }

    /** A table with a row for each estimate. */
    public static TableDefinition<SampleEstimate> table(String name, String meaning) {
        return TableDefinition.<SampleEstimate>named(name, meaning)
                .text(
                        "Column",
                        "The column of measurements.",
                        row -> row.sample.column().name())
                .count("N", "The number of values.", row -> row.sample.values().length)
                .count(
                        "Missing Count",
                        "The number of rows skipped for a missing value.",
                        row -> row.sample.missingCount())
                .number("Estimate", "The centre of the values.", row -> row.estimate)
                .number(
                        "Scale",
                        "The spread that clipping is measured in; for the mean, the standard deviation. Under logarithms it is theirs.",
                        row -> row.scale)
                .number(
                        "Std. Err.",
                        "The standard error of the estimate or, under logarithms, of its logarithm.",
                        row -> row.standardError)
                .number("Lower Bound", "The lower end of the confidence interval.", row -> row.lower)
                .number("Upper Bound", "The upper end of the confidence interval.", row -> row.upper)
                .count("Clipped", "The number of values more than h scales from the estimate.", row -> row.clipped)
                .number(
                        "h",
                        "The clipping bound, as given or as solved from the contamination; missing for the mean.",
                        SampleEstimate::h)
                .text("Note", "Why there is no interval or why to doubt it, and the remedy.", SampleEstimate::note);
    }

    /** The values. */
    public Sample sample() {
        return sample;
    }

    /** The whole result, which among many small samples is computed again. */
    public LocationResult result() {
        return held != null ? held : procedure.estimate(sample.readings(), Execution.oneThread());
    }

    /** What the checks found. Where there is no interval, the first says why. */
    public List<Finding> findings() {
        return findings;
    }

    /** The centre; NaN if there is none. */
    public double estimate() {
        return estimate;
    }

    /** The confidence interval, which may be missing. */
    public Interval interval() {
        return new Interval(lower, upper);
    }

    /** Where ψ clips; NaN for an estimator that does not. */
    double h() {
        LocationEstimator estimator = procedure.estimator();
        return estimator.estimator().clips() ? estimator.h() : Double.NaN;
    }

    /** Whether the values gave a centre. */
    public boolean hasEstimate() {
        return !Double.isNaN(estimate);
    }

    /** Whether they gave an interval too. */
    public boolean hasInterval() {
        return !interval().isMissing();
    }

    /** The cell of the Note column. */
    public @Nullable String note() {
        return Finding.noteOf(findings);
    }

    /** Adds the findings to the warnings. */
    public void warn(Warnings warnings) {
        warnings.add(sample.group(), sample.column(), findings);
    }
}
