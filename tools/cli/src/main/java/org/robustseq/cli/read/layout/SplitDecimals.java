package org.robustseq.cli.read.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.read.lines.Fields;

/** Notices numbers that a decimal comma without quotes has cut in two, where the rows still seem to fit the header. */
final class SplitDecimals {
    private static final Pattern REMARKS =
            Pattern.compile("(?iu)(?:comment|remark|note|bemerkung|kommentar|anmerkung|remarque|opmerking)\\p{L}{0,4}");

    private SplitDecimals() {}

    /**
     * Warns of whole numbers that are followed by bare digits, in a file that has no decimal point. Those digits must
     * either stand among remarks, or leave their row a comma too long.
     */
    static void warn(Excerpt excerpt, List<String> names, Warnings warnings) {
        List<Fields> rows = excerpt.rows();
        if (excerpt.separator() != ',' || rows.stream().anyMatch(SplitDecimals::hasFraction)) {
            return;
        }
        List<Fields> tooLong =
                rows.stream().filter(row -> row.count() > names.size()).toList();
        for (int field = names.size() - 1; field > 0; field--) {
            int second = field;
            List<Fields> cut = rows.stream().filter(row -> isCut(row, second)).toList();
            // Rows that all end in a spare comma are common, but their numbers then differ in length. Few fractions
            // lose a last 0.
            int longest = cut.stream().mapToInt(row -> row.length(second)).max().orElse(0);
            boolean sameLength = 4
                            * cut.stream()
                                    .filter(row -> row.length(second) == longest)
                                    .count()
                    >= 3L * cut.size();
            boolean overflows = 2 * tooLong.size() > rows.size()
                    && cut.containsAll(tooLong)
                    && (sameLength || tooLong.size() < rows.size());
            if ((overflows || (REMARKS.matcher(names.get(field)).matches() && 2 * cut.size() > rows.size()))
                    && !countsOn(cut, field - 1)) {
                Fields row = cut.get(0);
                warnings.add(
                        "The numbers in column " + Words.quote(names.get(field - 1))
                                + " may be cut in two by a decimal comma, as "
                                + Words.quote(row.text(field - 1) + "," + row.text(field)) + " in line " + row.line()
                                + ", and were read without their fractions. Put quotes round them, or save the file with semicolons.");
                return;
            }
        }
    }

    static boolean hasFraction(Fields row) {
        return IntStream.range(0, row.extent())
                .anyMatch(field -> row.text(field).matches("[-+]?\\d*[.,]\\d+"));
    }

    private static boolean isCut(Fields row, int second) {
        return !row.isQuoted(second)
                && row.text(second - 1).matches("[-+−]?\\d{1,9}")
                && row.text(second).matches("\\d+");
    }

    /** Whether the field numbers the rows. */
    private static boolean countsOn(List<Fields> rows, int field) {
        return IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).text(field).equals(Integer.toString(i + 1)));
    }
}
