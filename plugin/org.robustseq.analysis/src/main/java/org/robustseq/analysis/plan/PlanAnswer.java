package org.robustseq.analysis.plan;

import java.util.List;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Interval;
import org.robustseq.core.sequential.Assessment;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;

/** What a person should do next, in a sentence or two. */
public final class PlanAnswer {

    private PlanAnswer() {}

    /** The answer for one or more groups. */
    public static String of(List<GroupPlan> plans) {
        return plans.size() == 1 ? plans.get(0).group().prefix() + single(plans.get(0)) : several(plans);
    }

    private static String single(GroupPlan row) {
        Plan plan = row.plan();
        String collect = "Collect " + Words.count(plan.collect()) + " more.";
        String size = Words.count(plan.finalSize().orElse(0), "observation");
        return switch (plan.status()) {
            case COLLECT -> collect + outlook(plan);
            case UNDETERMINED -> collect + " No size can be planned from the observations so far.";
            case DONE -> size + " suffice: " + finding(row) + ".";
            case BUDGET -> "The budget of " + size + " is spent: " + finding(row) + ".";
        };
    }

    private static String outlook(Plan plan) {
        if (isCappedByBudget(plan)) {
            return " That spends the budget of " + Words.count(plan.available() + plan.collect(), "observation")
                    + ", which is less than the plan calls for.";
        }
        if (plan.finalSize().isPresent()) {
            return " That completes the plan of " + Words.count(plan.finalSize().getAsLong(), "observation") + ".";
        }
        if (plan.stage() == 1) {
            return " That completes the pilot of " + Words.count(plan.pilotSize(), "observation") + ".";
        }
        long expected = plan.expectedSize().orElse(0);
        return expected > plan.available() + plan.collect()
                ? " The plan is expected to end at about " + Words.count(expected, "observation") + "."
                : "";
    }

    /** Whether the batch being collected is smaller than the stage before it asked. */
    private static boolean isCappedByBudget(Plan plan) {
        boolean inBatches =
                plan.intermediateSize().isPresent() || plan.finalSize().isPresent();
        return inBatches
                && plan.stages().get(plan.stages().size() - 1).assessment().neededSize()
                        > plan.available() + plan.collect();
    }

    private static String finding(GroupPlan row) {
        Plan plan = row.plan();
        Assessment outcome = plan.outcome();
        String basis = plan.used() > plan.finalSize().orElse(0) ? "from all " + Words.count(plan.used()) + ", " : "";
        if (row.isOfRegression()) {
            return Double.isNaN(outcome.reached())
                    ? "the coefficients have no confidence region"
                    : basis + "the coefficients are known to within a radius of " + Words.number(outcome.reached(), 3);
        }
        return basis + "the estimate is " + estimate(outcome);
    }

    private static String estimate(Assessment outcome) {
        Interval interval = outcome.interval();

        return interval.isMissing()
                ? Words.within(outcome.estimate(), 0) + ", with no interval"
                : Words.withInterval(outcome.estimate(), interval);
    }

    private static String several(List<GroupPlan> plans) {
        long open = plans.size() - count(plans, PlanStatus.DONE) - count(plans, PlanStatus.BUDGET);
        String groups = Words.count(plans.size(), "group");
        String lead = open == 0
                ? "All " + groups + " are finished."
                : "Collect " + Words.count(PlanVariables.toCollect(plans)) + " more, in " + Words.count(open) + " of "
                        + groups + ".";
        long undetermined = count(plans, PlanStatus.UNDETERMINED);
        long spent = count(plans, PlanStatus.BUDGET);
        return lead
                + (undetermined == 0
                        ? ""
                        : " No size can be planned yet for " + Words.count(undetermined, "group") + ".")
                + (spent == 0 ? "" : " The budget ended the plan of " + Words.count(spent, "group") + ".");
    }

    private static long count(List<GroupPlan> plans, PlanStatus status) {
        return plans.stream().filter(row -> row.plan().status() == status).count();
    }
}
