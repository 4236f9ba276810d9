package org.robustseq.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/**
 * The groups of a table that can be compared, in order of appearance.
 *
 * @param name what tells them apart
 */
public record ComparedGroups(String name, List<Sample> samples) {
    private static final String GROUP = "group";

    /** Refuses a reader that would not split the rows. */
    public static SampleReader requireGroups(SampleReader reader) {
        if (!reader.group().splits()) {
            throw new InvalidInputException(
                    GROUP,
                    "A comparison needs a group column, and none is selected. Choose the column that tells the lots "
                            + "or methods apart.");
        }
        return reader;
    }

    /** Reads the groups, and warns of the values that have none. */
    public static ComparedGroups read(SampleReader reader, InputTable input, Warnings warnings, Execution execution) {
        List<Sample> labelled = new ArrayList<>();
        for (Sample sample : reader.read(input, warnings, execution)) {
            if (sample.group().label() != null) {
                labelled.add(sample);
            } else if (sample.values().length > 0) {
                warnings.add("Left out of the comparison for want of a group: "
                        + Words.count(sample.values().length, "value") + ". Fill in the group of those rows.");
            }
        }
        return new ComparedGroups(reader.group().name(), labelled);
    }

    /** The sample with this label, or the first for none. Failing an exact match, one that is spelt a little otherwise. */
    public Optional<Sample> find(@Nullable String label) {
        if (label == null || label.isEmpty()) {
            return samples.stream().findFirst();
        }
        List<Sample> alike =
                samples.stream().filter(sample -> isAlike(label(sample), label)).toList();
        return alike.stream()
                .filter(sample -> alike.size() == 1 || label(sample).equals(label))
                .findFirst();
    }

    /** KNIME spells the number 5 as 5.0, and a regression's reference is given as column=level. */
    private boolean isAlike(String label, String wanted) {
        return Schema.differOnlyInCase(label, wanted)
                || label.equals(wanted + ".0")
                || wanted.equals(name + "=" + label);
    }

    /** As {@link #find}, but refuses a reference that is not there. */
    public Sample reference(@Nullable String label) {
        return find(label)
                .orElseThrow(() -> new InvalidInputException(
                        "reference",
                        "There is no reference group " + Words.quote(String.valueOf(label)) + where() + ". Choose from "
                                + labels() + "."));
    }

    /** The refusal of this number of groups. The need completes "…, but" and the remedy follows. */
    public InvalidInputException wrongCount(String need, String remedy) {
        String found = switch (samples.size()) {
            case 0 -> "There is no group" + where();
            case 1 -> "There is only one group" + where() + ", " + labels();
            default -> "There are " + Words.count(samples.size(), GROUP) + where() + ", " + labels();
        };
        return new InvalidInputException(GROUP, found + ", but " + need + ". " + remedy);
    }

    private String where() {
        return name.isEmpty() ? "" : " in column " + Words.quote(name);
    }

    private String labels() {
        return Words.quotedList(samples.stream().map(ComparedGroups::label).toList());
    }

    private static String label(Sample sample) {
        return sample.group().axisLabel();
    }
}
