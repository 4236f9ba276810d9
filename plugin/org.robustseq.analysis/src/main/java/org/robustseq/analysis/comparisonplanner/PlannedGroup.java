package org.robustseq.analysis.comparisonplanner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.compare.ComparedGroups;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.plan.GroupPlan;
import org.robustseq.analysis.plan.PlanChecks;
import org.robustseq.core.Execution;
import org.robustseq.core.location.Readings;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;

/**
 * One of the two groups of a plan.
 *
 * @param sample null while the table has no row of it
 */
record PlannedGroup(Group group, @Nullable Sample sample, Readings readings) {
    private static final Finding UNSEEN = Finding.remark("The table has no rows of this group yet.");
    private static final Finding WAITS =
            Finding.remark("Its next size follows once the other group has completed this stage too.");

    /** The reference and the other group. Either may be still to come, as a plan starts before any row is collected. */
    static List<PlannedGroup> both(ComparedGroups groups, @Nullable String label) {
        List<Sample> samples = groups.samples();
        if (samples.size() > 2) {
            throw groups.wrongCount("the plan of a comparison takes two", "Filter the rows of two groups first.");
        }
        Optional<Sample> reference = samples.size() == 2 ? Optional.of(groups.reference(label)) : groups.find(label);
        Optional<Sample> other = samples.stream()
                .filter(sample -> !sample.equals(reference.orElse(null)))
                .findFirst();
        return List.of(of(reference, "".equals(label) ? null : label), of(other, null));
    }

    private static PlannedGroup of(Optional<Sample> sample, @Nullable String unseenName) {
        return sample.map(found -> new PlannedGroup(found.group(), found, found.readings()))
                .orElseGet(() -> new PlannedGroup(new Group(unseenName, null), null, Readings.of(new double[0])));
    }

    /** Its row of the plan. */
    GroupPlan row(Plan plan, PlanChecks checks, Execution execution) {
        Sample found = sample;
        if (found == null) {
            return new GroupPlan(group, plan, index -> index, 0, List.of(UNSEEN));
        }
        List<Finding> findings = new ArrayList<>(checks.of(found, readings, plan, execution));
        if (plan.status() == PlanStatus.COLLECT && plan.collect() == 0) {
            findings.add(WAITS);
        }
        return new GroupPlan(group, plan, found::row, found.missingCount(), findings);
    }
}
