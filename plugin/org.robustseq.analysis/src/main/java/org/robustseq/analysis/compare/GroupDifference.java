package org.robustseq.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.location.Remedies;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.analysis.location.SampleEstimate;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.comparison.Comparison;
import org.robustseq.core.comparison.Difference;
import org.robustseq.core.comparison.Pairs;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.Readings;

/**
 * One group against the reference, before it is judged together with the others.
 *
 * @param paired null for independent groups
 * @param findings what concerns the difference itself, and not one of the groups
 */
record GroupDifference(
        SampleEstimate reference,
        SampleEstimate group,
        Difference difference,
        @Nullable Paired paired,
        List<Finding> findings) {

    /** Welch's interval covers about 91% where so few values, or batches, meet many. */
    private static final int FEW = 3;

    private static final Finding FEW_AGAINST_MANY = Finding.caveat(
            "a group has very few values",
            "One side has at most three values or batches and the other many, so the interval covers less than it "
                    + "promises. Measure at least four in each group.");
    private static final Finding LIMITS_MATTER = Finding.warning(
            "values beyond a limit affect the difference",
            "The difference and its interval take the values beyond a limit as lying at it, and would change if they "
                    + "lay far out. The verdict holds wherever they lie. Measure them again with a wider range.");

    /** The differences within pairs as a sample of their own, and the number of values that have no partner. */
    record Paired(Sample differences, int incomplete) {}

    static GroupDifference ofIndependent(Comparison comparison, SampleEstimate reference, SampleEstimate group) {
        Difference difference = comparison.difference(reference.result(), group.result());
        List<Finding> findings = new ArrayList<>(0);
        if (!difference.interval().isMissing()) {
            int fewer = Math.min(units(reference), units(group));
            if (fewer <= FEW && Math.max(units(reference), units(group)) > 2 * fewer) {
                findings.add(FEW_AGAINST_MANY);
            }
            int beyond = beyondLimit(reference) + beyondLimit(group);
            LimitEffect effect = difference.dependsOnLimits() ? LimitEffect.MATTERS : LimitEffect.HARMLESS;
            findings.addAll(LocationNotes.ofLimits(beyond == 0 ? LimitEffect.NONE : effect, beyond, LIMITS_MATTER));
        }
        return new GroupDifference(reference, group, difference, null, findings);
    }

    private static int units(SampleEstimate row) {
        return row.result().batchCount() > 0
                ? row.result().batchCount()
                : row.result().size();
    }

    private static int beyondLimit(SampleEstimate row) {
        return row.result().limitEffect() == LimitEffect.NONE
                ? 0
                : row.sample().readings().beyondLimitCount();
    }

    /** Pairs that cannot be used get a Note, and do not stop the other groups. */
    static GroupDifference ofPairs(
            Comparison comparison,
            SampleEstimate reference,
            SampleEstimate group,
            Pairing.Matches matches,
            Execution execution) {
        try {
            return ofPairs(comparison, reference, group, matches, List.of(), execution);
        } catch (InvalidInputException unusable) {
            Pairing.Matches none =
                    new Pairing.Matches(Pairs.of(new double[0], new double[0]), new int[0], matches.incomplete());
            return ofPairs(comparison, reference, group, none, List.of(LocationNotes.unusable(unusable)), execution);
        }
    }

    private static GroupDifference ofPairs(
            Comparison comparison,
            SampleEstimate reference,
            SampleEstimate group,
            Pairing.Matches matches,
            List<Finding> faults,
            Execution execution) {
        boolean log = comparison.procedure().usesLogarithms();
        Difference difference = comparison.difference(matches.pairs(), execution);
        Readings readings = matches.pairs().differences(log);
        String name = (log ? "Log ratio of " : "Difference in ")
                + group.sample().column().name();
        Sample differences = group.sample().derive(name, matches.indices(), readings.toArray());
        List<Finding> findings = new ArrayList<>(faults);
        if (faults.isEmpty()) {
            new SampleChecks(comparison.procedure().withLogarithms(false), Remedies.ESTIMATE)
                    .of(differences, readings, difference.withinPairs().orElseThrow())
                    .forEach(found -> findings.add(new Finding(
                            found.kind(), "Of the differences within pairs: " + found.note(), found.reach())));
        }
        if (matches.incomplete() > 0) {
            findings.add(Finding.warning(
                    "incomplete pairs",
                    "Left out for want of a partner: " + Words.count(matches.incomplete(), "incomplete pair")
                            + ". Check that both groups spell each item alike."));
        }
        return new GroupDifference(
                reference, group, difference, new Paired(differences, matches.incomplete()), findings);
    }

    /** The cell of the Note column. Between independent groups it also tells what was found in either. */
    @Nullable
    String note() {
        Stream<Finding> inGroups =
                paired != null ? Stream.empty() : Stream.of(group, reference).flatMap(GroupDifference::inBrief);
        return Finding.noteOf(Stream.concat(inGroups, findings.stream()).toList());
    }

    private static Stream<Finding> inBrief(SampleEstimate row) {
        String prefix = row.sample().group().prefix();
        if (!row.hasInterval()) {
            return Stream.of(Finding.remark(prefix + row.note()));
        }
        return row.findings().stream()
                .filter(found -> found.reach() == Finding.Reach.ANSWER)
                .map(found -> Finding.remark(prefix + found.kind() + "; see its Note in the table groups."));
    }
}
