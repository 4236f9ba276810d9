package org.robustseq.cli.read.layout;

import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.ReadOptions;

/** Finds the separator, by trying each on the first lines of a file. */
final class SeparatorSearch {
    /** Where two split a file equally well, the earlier is taken, as it is the rarer inside a cell. */
    private static final String SEPARATORS = "\t;,|";

    /** As in "Length, mm" or "Length (left,mm)". */
    private static final Pattern COMMA_IN_NAME = Pattern.compile(", |[(\\[][^)\\]]*,");

    private final Function<Character, FirstRecords> records;
    private final @Nullable Boolean headed;
    private final ReadOptions options;
    private final Warnings warnings;

    SeparatorSearch(
            Function<Character, FirstRecords> records,
            @Nullable Boolean headed,
            ReadOptions options,
            Warnings warnings) {
        this.records = records;
        this.headed = headed;
        this.options = options;
        this.warnings = warnings;
    }

    /** The first lines as the likeliest separator splits them. */
    Excerpt best() {
        Excerpt best = null;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            FirstRecords first = records.apply(SEPARATORS.charAt(i));
            if (first.records().isEmpty()) {
                return excerpt(first);
            }
            Excerpt candidate = first.areSplit() ? excerpt(first) : null;
            if (candidate != null && candidate.splits() && (best == null || isBetter(candidate, best))) {
                best = candidate;
            }
        }
        Excerpt unsplit = excerpt(records.apply(ReadOptions.NO_SEPARATOR));
        best = best == null ? unsplit : splitOrNot(best, unsplit);
        return best.isRegular() ? best : spacedOr(best);
    }

    private Excerpt excerpt(FirstRecords first) {
        return new Excerpt(first, options, headed);
    }

    private static boolean isBetter(Excerpt candidate, Excerpt best) {
        if (candidate.hasAskedName() != best.hasAskedName()) {
            return candidate.hasAskedName();
        }
        if (candidate.strayQuotes() != best.strayQuotes()) {
            return candidate.strayQuotes() < best.strayQuotes();
        }
        if (candidate.splitsMostRows() != best.splitsMostRows()) {
            return candidate.splitsMostRows();
        }
        long lead = candidate.valueCharacters() - best.valueCharacters();
        boolean bothHeaded = candidate.header() != null && best.header() != null;
        if (candidate.fitsHeader() != best.fitsHeader() && (bothHeaded || lead == 0)) {
            return candidate.fitsHeader();
        }
        return lead > 0;
    }

    /** A line such as 1,5 is two numbers or one. The header tells which, unless it is absent or reads as one name. */
    private Excerpt splitOrNot(Excerpt split, Excerpt unsplit) {
        if (unsplit.strayQuotes() > split.strayQuotes()) {
            return split;
        }
        Fields header = unsplit.header();
        boolean headerIsWhole = header != null && isOneName(header, split.separator());
        if (unsplit.valueCharacters() < split.valueCharacters()) {
            return headerIsWhole && !split.splitsMostRows() && unsplit.valueCharacters() > 0 ? unsplit : split;
        }
        boolean overflows = split.header() != null && !split.fitsHeader();
        if (overflows || (headerIsWhole && unsplit.isColumnOfNumbers())) {
            return headerIsWhole ? unsplit : split;
        }
        return isOneColumn(split, unsplit) ? unsplit : split;
    }

    private static boolean isOneName(Fields line, char separator) {
        return line.isQuoted(0) || line.text(0).indexOf(separator) < 0;
    }

    /** Warns where it could be, and nothing settles it. */
    private boolean isOneColumn(Excerpt split, Excerpt unsplit) {
        Fields header = unsplit.header();
        boolean inDoubt =
                header == null || COMMA_IN_NAME.matcher(header.text(0)).find();
        if (!inDoubt || split.separator() != ',' || !unsplit.isColumnOfNumbers()) {
            return false;
        }
        if (options.decimalMark() == DecimalMark.COMMA
                || unsplit.hasAskedName()
                || (!split.hasAskedName() && split.rows().stream().anyMatch(row -> row.count() == 1))) {
            return true;
        }
        warnOfSplit("commas");
        return false;
    }

    /** Spaces are common inside cells, so they part them only if every row then matches the header, by count or place. */
    private Excerpt spacedOr(Excerpt best) {
        Excerpt spaced = excerpt(records.apply(' '));
        boolean better = spaced.hasAskedName() != best.hasAskedName()
                ? spaced.hasAskedName()
                : best.strayQuotes() > spaced.strayQuotes() || spaced.valueCharacters() > best.valueCharacters();
        if (!spaced.isRegular() || !better || namesASeparator(spaced)) {
            return best;
        }
        if (best.isColumnOfNumbers()) {
            warnOfSplit("spaces");
        }
        return spaced;
    }

    /** As spaces would split "year , calls". */
    private static boolean namesASeparator(Excerpt spaced) {
        Fields header = Objects.requireNonNull(spaced.header());
        return IntStream.range(0, header.count())
                .anyMatch(field -> header.length(field) == 1 && SEPARATORS.contains(header.text(field)));
    }

    private void warnOfSplit(String separators) {
        warnings.add("The " + separators + " in the file were taken to separate columns. If it has one column, with "
                + separators + " inside its numbers, give --separator none.");
    }
}
