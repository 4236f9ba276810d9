package org.robustseq.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.MeasuredColumns;
import org.robustseq.analysis.location.SampleEstimate;
import org.robustseq.analysis.location.SampleEstimator;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.comparison.Comparison;
import org.robustseq.core.comparison.Decision;

/** Robust Comparison: each group against a reference, with an interval and a verdict. */
public final class CompareAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "Robust Comparison";

    /** The first table. */
    public static final TableDefinition<JudgedGroup> DIFFERENCES = JudgedGroup.TABLE;

    /** The second table. */
    public static final TableDefinition<SampleEstimate> GROUPS =
            SampleEstimate.table("groups", "A row for each group, as Huber M-Estimate gives it.");

    private static final String PAIR = "pair";

    private final CompareOptions options;

    /** Takes the options; {@link #configure} checks them. */
    public CompareAnalysis(CompareOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        comparison();
        GroupColumns group = reader(input).group();
        return Outline.of(DIFFERENCES.layout(group), GROUPS.layout(group));
    }

    @Override
    public Result execute(InputTable input, Execution execution) {
        Comparison comparison = comparison();
        SampleReader reader = reader(input.schema());
        Warnings warnings = new Warnings();
        ComparedGroups groups = ComparedGroups.read(reader, input, warnings, execution.part(0, 0.6));
        if (groups.samples().size() < 2) {
            throw groups.wrongCount(
                    "a comparison needs at least two",
                    "Add the rows of another group, or choose another group column.");
        }
        Sample reference = groups.reference(options.reference());
        Column pair = input.schema().optional(PAIR, options.pair());
        Pairing pairing =
                pair == null ? null : new Pairing(input, pair, reference, groups.samples(), execution.part(0.6, 0.7));
        List<SampleEstimate> estimates =
                new SampleEstimator(comparison.procedure()).estimate(groups.samples(), execution.part(0.7, 0.8));
        List<JudgedGroup> rows =
                judge(comparison, estimates, groups.samples().indexOf(reference), pairing, execution.part(0.8, 1));

        if (pairing == null) {
            // Within pairs, a trend or a skew among the items does no harm.
            estimates.forEach(row -> row.warn(warnings));
        }
        rows.forEach(row -> warnings.add(row.group(), null, row.found.findings()));
        return Result.of(
                        new CompareAnswer(comparison.procedure().confidence(), marginInWords(), pairing != null)
                                .of(rows),
                        warnings,
                        DIFFERENCES.of(reader.group(), rows, JudgedGroup::group),
                        GROUPS.of(reader.group(), estimates, row -> row.sample().group()))
                .withFigure(new CompareFigure(groups.name(), estimates, rows, comparison));
    }

    private static List<JudgedGroup> judge(
            Comparison comparison,
            List<SampleEstimate> estimates,
            int referenceIndex,
            @Nullable Pairing pairing,
            Execution execution) {
        List<SampleEstimate> others = new ArrayList<>(estimates);
        SampleEstimate reference = others.remove(referenceIndex);
        List<Pairing.Matches> matches = new ArrayList<>();
        if (pairing != null) {
            others.forEach(group -> matches.add(pairing.match(group.sample(), execution)));
        }
        GroupDifference[] found = new GroupDifference[others.size()];
        Execution task = execution.withinTask();
        execution
                .part(0, 0.7)
                .forEach(
                        found.length,
                        i -> found[i] = pairing == null
                                ? GroupDifference.ofIndependent(comparison, reference, others.get(i))
                                : GroupDifference.ofPairs(comparison, reference, others.get(i), matches.get(i), task));
        List<Decision> decisions = comparison.decide(
                Arrays.stream(found).map(GroupDifference::difference).toList(), execution.part(0.7, 1));
        return IntStream.range(0, found.length)
                .mapToObj(i -> new JudgedGroup(found[i], decisions.get(i)))
                .toList();
    }

    private Comparison comparison() {
        Comparison comparison = Comparison.of(
                options.location().toProcedure(options.measurement(), Confidence.percent(options.confidence())));
        HalfWidthOptions margin = options.margin();
        if (margin == null) {
            return comparison;
        }
        if (margin.percent() && !options.measurement().log()) {
            throw new InvalidInputException(
                    "margin",
                    "A margin in percent bounds a ratio, which only logarithms give. Work on logarithms, or give the margin in the column's unit.");
        }
        return comparison.withMargin(margin.value());
    }

    private @Nullable String marginInWords() {
        HalfWidthOptions margin = options.margin();
        return margin == null
                ? null
                : "± " + Words.within(margin.value(), 0)
                        + (options.measurement().log() ? "%" : "");
    }

    /** Whether no other option names this column, so that it could be taken for the measurements by default. */
    private boolean isFree(@Nullable Column pair) {
        return pair != null
                && Stream.concat(
                                options.group().columns().stream(),
                                Stream.of(
                                        options.column(),
                                        options.order(),
                                        options.measurement().batch()))
                        .noneMatch(name -> name != null && Schema.differOnlyInCase(name, pair.name()));
    }

    private SampleReader reader(Schema input) {
        Column pair = input.optional(PAIR, options.pair());
        SampleReader reader = new MeasuredColumns(
                        isFree(pair) ? input.without(pair) : input,
                        options.group(),
                        options.order(),
                        options.measurement())
                .one(options.column());
        if (pair != null
                && (reader.columns().contains(pair) || reader.group().columns().contains(pair))) {
            throw new InvalidInputException(
                    PAIR,
                    "Column " + Words.quote(pair.name()) + " holds the measurements or their groups, so it cannot name "
                            + "the pairs too. Choose the column that names the item that was measured.");
        }
        return ComparedGroups.requireGroups(reader);
    }
}
