package org.robustseq.analysis.location;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/** Estimates and checks samples. One whose values cannot be used gets a Note, and does not stop the others. */
public record SampleEstimator(LocationProcedure procedure) {
    /** Beyond so many samples, only one of more than so many values keeps its whole result. */
    private static final int MANY = 1000;

    /** Up to this size the asymptotic interval covers less than 93% of normal samples, at 95%. */
    private static final int FEW_VALUES = 12;

    /** An interval that is this share of the right length covers 93%, at 95%. */
    private static final double TOO_SHORT = 0.92;

    private static final Finding OLD_INTERVAL = Finding.advice(
            "asymptotic",
            "The interval asymptotic is too narrow on values as few or as skewed as these. Choose the interval "
                    + "corrected, which in KNIME is under the advanced settings.");
    private static final Finding LIMITS_MATTER = Finding.caveat(
            "values beyond a limit affect the result",
            "The result depends on where the values beyond a limit truly lie. The estimate takes them at the limit, "
                    + "and the interval spans the extremes. Measure them again with a wider range.");

    /**
     * The estimates, in the order of the samples.
     *
     * @throws InvalidInputException if the options have no rule for the readings, or a table without groups has one batch
     */
    public List<SampleEstimate> estimate(List<Sample> samples, Execution execution) {
        SampleEstimate[] found = new SampleEstimate[samples.size()];
        Execution task = execution.withinTask();
        execution.forEach(found.length, i -> found[i] = estimate(samples.get(i), found.length > MANY, task));
        return List.of(found);
    }

    private SampleEstimate estimate(Sample sample, boolean amongMany, Execution execution) {
        Readings readings = sample.readings();
        procedure.requireRuleFor(readings);
        try {
            LocationResult result = procedure.estimate(readings, execution);
            boolean hold = !amongMany || result.size() > MANY;
            return new SampleEstimate(sample, procedure, result, hold, findings(sample, readings, result, execution));
        } catch (InvalidInputException unusable) {
            if (unusable.option().isPresent() && sample.group().equals(Group.ALL) && readings.hasBatches()) {
                throw unusable;
            }
            return new SampleEstimate(
                    sample, procedure, procedure.estimate(), true, List.of(LocationNotes.unusable(unusable)));
        }
    }

    private List<Finding> findings(Sample sample, Readings readings, LocationResult result, Execution execution) {
        List<Finding> findings =
                new ArrayList<>(new SampleChecks(procedure, Remedies.ESTIMATE).of(sample, readings, result));
        if (result.degeneracy().isPresent()) {
            return findings;
        }
        findings.addAll(LocationNotes.ofLimits(result.limitEffect(), readings.beyondLimitCount(), LIMITS_MATTER));
        if (result.restsOnBatchEstimates()) {
            findings.add(Finding.remark("The batches differ much in size, so the estimate and the interval rest on the "
                    + "estimates of the " + Words.count(result.batchCount()) + " batches, which count alike."));
        }
        if (procedure.intervalMethod() == IntervalMethod.SERIAL) {
            findings.addAll(SampleChecks.sorted(sample.group(), sample.values()));
        }
        if (procedure.intervalMethod() == IntervalMethod.ASYMPTOTIC && coversTooLittle(readings, result, execution)) {
            findings.add(OLD_INTERVAL);
        }
        return findings;
    }

    private boolean coversTooLittle(Readings readings, LocationResult result, Execution execution) {
        if (!procedure.estimator().estimator().clips()) {
            return false;
        }
        if (result.size() <= FEW_VALUES) {
            return true;
        }
        Interval corrected = procedure
                .withInterval(IntervalMethod.CORRECTED)
                .estimate(readings, execution)
                .workingInterval();
        return result.workingInterval().halfWidth() < TOO_SHORT * corrected.halfWidth();
    }
}
