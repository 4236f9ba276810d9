package org.robustseq.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Interval;
import org.robustseq.core.comparison.Difference;
import org.robustseq.core.comparison.Verdict;

/**
 * The verdicts as sentences. An undecided difference is never worded as none.
 *
 * @param margin as the user gave it, such as "± 5%"; null for none
 */
record CompareAnswer(Confidence confidence, @Nullable String margin, boolean paired) {
    private static final int MOST_SPELLED_OUT = 2;
    private static final int MOST_NAMED = 4;

    String of(List<JudgedGroup> rows) {
        List<JudgedGroup> different =
                rows.stream().filter(row -> row.verdict() == Verdict.DIFFERENT).toList();
        boolean few = rows.size() <= MOST_SPELLED_OUT;
        List<JudgedGroup> spelled = few ? rows : different.size() <= MOST_SPELLED_OUT ? different : List.of();
        String verdicts = Stream.concat(
                        few ? Stream.empty() : Stream.of(tally(rows)),
                        spelled.stream().map(this::sentence))
                .collect(Collectors.joining(" "));
        List<JudgedGroup> measured = rows.stream()
                .filter(row -> !row.difference().interval().isMissing())
                .toList();
        if (measured.isEmpty()) {
            return verdicts;
        }
        boolean open = measured.stream().anyMatch(row -> row.verdict() == Verdict.UNDECIDED);
        return verdicts + " The confidence level is " + confidence + "."
                + (open ? " More measurements may decide it: " + planner() + " says how many." : "");
    }

    private String planner() {
        return paired ? "the Three-Stage Planner, on the differences within pairs," : "the Comparison Planner";
    }

    private String sentence(JudgedGroup row) {
        Difference difference = row.difference();
        String group = label(row);
        String reference = reference(row);
        if (difference.interval().isMissing()) {
            return "Group " + group + " cannot be judged against " + reference + ": see the Note.";
        }
        String figures = (difference.isRatio() ? "the ratio is " : "the difference is ") + value(difference, 1) + " "
                + bounds(difference, 1) + ".";
        return switch (row.verdict()) {
            case DIFFERENT ->
                "Group " + group + " is " + departure(difference, reference)
                        + (margin == null ? "." : ", which is beyond " + margin + ".");
            case EQUIVALENT ->
                "Group " + group + " is equivalent to " + reference + ", within " + margin + ": " + figures;
            case UNDECIDED ->
                "Whether group " + group + (margin == null ? " differs from " : " lies within " + margin + " of ")
                        + reference + " is undecided: " + figures;
        };
    }

    private static String departure(Difference difference, String reference) {
        int sign = difference.estimate() < 0 ? -1 : 1;
        String relation = difference.isRatio() ? " times " : sign > 0 ? " higher than " : " lower than ";
        return value(difference, sign) + relation + reference + " " + bounds(difference, sign);
    }

    private static String value(Difference difference, int sign) {
        return Words.within(sign * difference.estimate(), difference.interval().halfWidth());
    }

    private static String bounds(Difference difference, int sign) {
        Interval interval = difference.interval();
        double from = sign > 0 ? interval.lower() : -interval.upper();
        double to = sign > 0 ? interval.upper() : -interval.lower();
        return "(" + Words.within(from, interval.halfWidth()) + " to " + Words.within(to, interval.halfWidth()) + ")";
    }

    private String tally(List<JudgedGroup> rows) {
        List<String> parts = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            List<JudgedGroup> found =
                    rows.stream().filter(row -> row.verdict() == verdict).toList();
            if (!found.isEmpty()) {
                String names = found.size() > MOST_NAMED
                        ? ""
                        : " ("
                                + Words.list(
                                        found.stream().map(CompareAnswer::label).toList()) + ")";
                parts.add(Words.count(found.size())
                        + (found.size() == 1 ? " is " : " are ")
                        + Words.spelling(verdict)
                        + names);
            }
        }
        return "Of " + Words.count(rows.size(), "group") + " against " + reference(rows.get(0))
                + (margin == null ? "" : " with a margin of " + margin) + ", " + Words.list(parts) + ".";
    }

    private static String label(JudgedGroup row) {
        return Words.quote(row.group().axisLabel());
    }

    private static String reference(JudgedGroup row) {
        return Words.quote(row.found.reference().sample().group().axisLabel());
    }
}
