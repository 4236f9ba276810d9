package org.robustseq.analysis.location;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.core.location.LocationResult;

/**
 * The estimate of one column in one group, and what the checks made of it.
 *
 * @param result that of no values where the values could not be used
 * @param h where ψ clips; NaN for an estimator that does not
 * @param findings where there is no interval, the first says why
 */
public record SampleEstimate(Sample sample, LocationResult result, double h, List<Finding> findings) {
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
                .number("Estimate", "The centre of the values.", row -> row.result.estimate())
                .number(
                        "Scale",
                        "The spread that clipping is measured in; for the mean, the standard deviation. Under logarithms it is theirs.",
                        row -> row.hasEstimate() ? row.result.fit().scale() : Double.NaN)
                .number(
                        "Std. Err.",
                        "The standard error of the estimate or, under logarithms, of its logarithm.",
                        row -> row.result.standardError())
                .number(
                        "Lower Bound",
                        "The lower end of the confidence interval.",
                        row -> row.result.interval().lower())
                .number(
                        "Upper Bound",
                        "The upper end of the confidence interval.",
                        row -> row.result.interval().upper())
                .count(
                        "Clipped",
                        "The number of values more than h scales from the estimate.",
                        row -> row.hasEstimate() ? row.result.fit().clippedCount() : 0)
                .number(
                        "h",
                        "The clipping bound, as given or as solved from the contamination; missing for the mean.",
                        SampleEstimate::h)
                .text("Note", "Why there is no interval or why to doubt it, and the remedy.", SampleEstimate::note);
    }

    /** Whether the values gave a centre. */
    public boolean hasEstimate() {
        return !Double.isNaN(result.estimate());
    }

    /** Whether they gave an interval too. */
    public boolean hasInterval() {
        return !result.interval().isMissing();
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
