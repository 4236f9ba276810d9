package org.robustseq.analysis.plan;

import java.util.List;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Seed;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.Readings;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.sequential.Planner;

/** Runs a planner on each group. One whose values cannot be used gets a Note, and does not stop the others. */
record GroupPlanner(Planner planner, Seed seed, PlanChecks checks) {

    /** A plan for each sample. A grouped table without rows has no sample, and still gets asked for a pilot. */
    List<GroupPlan> plan(List<Sample> samples, Execution execution) {
        if (samples.isEmpty()) {
            return List.of(new GroupPlan(Group.ALL, planner.plan(), index -> index, 0, List.of()));
        }
        if (samples.size() == 1) {
            return List.of(plan(samples.get(0), execution));
        }
        GroupPlan[] plans = new GroupPlan[samples.size()];
        Execution withinTask = execution.withinTask();
        execution.forEach(plans.length, i -> plans[i] = plan(samples.get(i), withinTask));
        return List.of(plans);
    }

    private GroupPlan plan(Sample sample, Execution execution) {
        Group group = sample.group();
        Readings readings = sample.readings();
        requireRule(sample, readings);
        try {
            Plan plan = planner.plan(readings, group.seed(seed), execution);
            return row(sample, plan, checks.of(sample, readings, plan, execution));
        } catch (LimitExceededException refusal) {
            throw new LimitExceededException(refusal.option().orElseThrow(), group.prefix() + refusal.getMessage());
        } catch (InvalidInputException fault) {
            return row(sample, failed(sample), List.of(LocationNotes.unusable(fault)));
        }
    }

    private GroupPlan row(Sample sample, Plan plan, List<Finding> findings) {
        return new GroupPlan(sample.group(), plan, sample::row, sample.missingCount(), findings);
    }

    /** Some planners have no choice of estimator, so the remedy names one that has. */
    private void requireRule(Sample sample, Readings readings) {
        Estimator estimator = planner.estimator().estimator();
        if (readings.beyondLimitCount() > 0 && !estimator.resistsOutliers()) {
            throw new InvalidInputException(
                    "Column " + Words.quote(sample.column().name())
                            + " holds values beyond a limit, which cannot be used with a plan for the estimator "
                            + estimator.label() + ". Use a three-stage plan with the estimator huber.");
        }
        planner.procedure().requireRuleFor(readings);
    }

    /** The plan of values that cannot be computed with: as if there were none, but undetermined. */
    private Plan failed(Sample sample) {
        Plan empty = planner.plan();
        return new Plan(
                PlanStatus.UNDETERMINED,
                empty.stage(),
                sample.values().length,
                empty.collect(),
                empty.pilotSize(),
                empty.intermediateSize(),
                empty.finalSize(),
                empty.expectedSize(),
                empty.used(),
                empty.outcome(),
                empty.stages(),
                empty.estimate(),
                empty.limitEffect());
    }
}
