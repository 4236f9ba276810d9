package org.robustseq.analysis.comparisonplanner;

import java.util.List;
import java.util.function.Function;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.plan.GroupPlan;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.sequential.Assessment;
import org.robustseq.core.sequential.Plan;

/** The plan of a difference: its row of the last table, its sentence and its figure. */
public final class PlannedDifference {
    static final TableDefinition<PlannedDifference> TABLE = TableDefinition.<PlannedDifference>named(
                    "difference", "One row: the second group against the reference.")
            .text(
                    "Reference",
                    "The group that it is compared with.",
                    row -> row.reference.group().label())
            .text(
                    "Status",
                    "That of the whole plan, which is DONE when both groups are.",
                    row -> row.whole.plan().status().name())
            .number(
                    "Difference",
                    "The group's centre less the reference's or, on logarithms, their ratio.",
                    row -> row.outcome().estimate())
            .number(
                    "Lower Bound",
                    "The lower end of the plan's interval if it is DONE, otherwise of the ordinary interval so far.",
                    row -> row.outcome().interval().lower())
            .number(
                    "Upper Bound",
                    "The upper end of that interval.",
                    row -> row.outcome().interval().upper())
            .number(
                    "Half-Width",
                    "Half the length of that interval; on logarithms, in percent.",
                    row -> row.whole.shown(row.outcome().reached()))
            .text(
                    "Note",
                    "What cut the plan short or casts doubt on it, with the remedy.",
                    row -> row.whole.fullNote());

    final GroupPlan reference;
    final GroupPlan group;

    /** Both groups as one plan, whose sizes are their sums. */
    final GroupPlan whole;

    PlannedDifference(GroupPlan reference, GroupPlan group, GroupPlan whole) {
        this.reference = reference;
        this.group = group;
        this.whole = whole;
    }

    List<GroupPlan> groups() {
        return List.of(reference, group);
    }

    /** What a person should do next. */
    String answer() {
        Plan plan = whole.plan();
        String collect = "Collect "
                + (plan.available() == 0
                        ? Words.count(group.plan().collect()) + " of each of the two groups"
                        : each(Plan::collect, " more of "))
                + ".";
        String sizes = each(side -> (long) side.used(), " of ");
        return switch (plan.status()) {
            case COLLECT -> collect + outlook(plan);
            case UNDETERMINED -> collect + " No size can be planned from the observations so far.";
            case DONE -> sizes + " suffice: " + finding() + ".";
            case BUDGET -> "The budget is spent on " + sizes + ": " + finding() + ".";
        };
    }

    private String each(Function<Plan, Long> count, String joint) {
        return Words.list(groups().stream()
                .filter(row -> count.apply(row.plan()) > 0)
                .map(row -> Words.count(count.apply(row.plan())) + joint + name(row.group()))
                .toList());
    }

    private static String name(Group group) {
        return group.label() == null ? "the other group" : Words.quote(group.axisLabel());
    }

    private static String outlook(Plan plan) {
        long expected = plan.expectedSize().orElse(0);
        if (plan.finalSize().isPresent()) {
            return " That ends the plan, at " + Words.count(plan.finalSize().getAsLong(), "observation") + " in all.";
        }
        if (plan.stage() == 1) {
            return " That completes the pilot.";
        }
        return expected > plan.available() + plan.collect()
                ? " The plan is expected to end at about " + Words.count(expected, "observation") + " in all."
                : "";
    }

    private String finding() {
        Assessment outcome = outcome();
        if (outcome.interval().isMissing()) {
            return "the difference has no interval";
        }
        return name(group.group()) + (whole.isLogarithmic() ? " over " : " less ") + name(reference.group()) + " is "
                + Words.withInterval(outcome.estimate(), outcome.interval());
    }

    private Assessment outcome() {
        return whole.plan().outcome();
    }
}
