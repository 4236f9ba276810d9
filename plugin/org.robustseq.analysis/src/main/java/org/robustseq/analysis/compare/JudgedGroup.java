package org.robustseq.analysis.compare;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.core.comparison.Decision;
import org.robustseq.core.comparison.Difference;
import org.robustseq.core.comparison.Verdict;

/** A group's difference from the reference, with its verdict: a row of the first table. */
public final class JudgedGroup {
    static final TableDefinition<JudgedGroup> TABLE = TableDefinition.<JudgedGroup>named(
                    "differences", "A row for each group but the reference.")
            .text(
                    "Reference",
                    "The group that it is compared with.",
                    row -> row.found.reference().sample().group().label())
            .number(
                    "Difference",
                    "The group's centre less the reference's or, on logarithms, their ratio.",
                    row -> row.difference().estimate())
            .number(
                    "Std. Err.",
                    "The standard error of the difference, or of the ratio's logarithm.",
                    row -> row.difference().standardError())
            .number(
                    "Lower Bound",
                    "The lower end of the confidence interval, for this difference alone.",
                    row -> row.difference().interval().lower())
            .number(
                    "Upper Bound",
                    "The upper end of that interval.",
                    row -> row.difference().interval().upper())
            .pValue(
                    "P-Value",
                    "The chance of a difference this large if the centres were equal.",
                    row -> row.difference().pValue())
            .pValue(
                    "Adjusted P-Value",
                    "The p-value after Holm's adjustment for the number of groups.",
                    row -> row.decision.adjustedPValue())
            .text(
                    "Verdict",
                    "DIFFERENT if a difference is shown, beyond any margin; EQUIVALENT if it is shown to lie within the "
                            + "margin; otherwise UNDECIDED, which is no evidence that the groups are alike.",
                    row -> row.verdict().name())
            .number(
                    "Equivalence Lower Bound",
                    "The lower end of the shorter interval that is held against a margin: 90% at a level of 95%.",
                    row -> row.decision.marginInterval().lower())
            .number(
                    "Equivalence Upper Bound",
                    "The upper end of that interval.",
                    row -> row.decision.marginInterval().upper())
            .count(
                    "Pairs",
                    "The number of complete pairs.",
                    row -> row.count(paired -> paired.differences().values().length))
            .count(
                    "Incomplete Pairs",
                    "The number of values that were left out for want of a partner.",
                    row -> row.count(GroupDifference.Paired::incomplete))
            .text("Note", "Why there is no interval or why to doubt it, and the remedy.", row -> row.found.note());

    final GroupDifference found;
    final Decision decision;

    JudgedGroup(GroupDifference found, Decision decision) {
        this.found = found;
        this.decision = decision;
    }

    Group group() {
        return found.group().sample().group();
    }

    Difference difference() {
        return found.difference();
    }

    Verdict verdict() {
        return decision.verdict();
    }

    private @Nullable Integer count(Function<GroupDifference.Paired, Integer> count) {
        GroupDifference.Paired paired = found.paired();
        return paired == null ? null : count.apply(paired);
    }
}
