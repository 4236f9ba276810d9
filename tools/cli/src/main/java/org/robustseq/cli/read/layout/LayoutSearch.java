package org.robustseq.cli.read.layout;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.cells.NumberParser;
import org.robustseq.cli.read.lines.Dialect;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.LineList;
import org.robustseq.cli.read.options.LineRange;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.InvalidInputException;

/** Finds a file's separator and header from its first lines. */
public final class LayoutSearch {
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("\"?sep=([^\"\r\n])\"?\\1* *(?:[\r\n]|$)", Pattern.CASE_INSENSITIVE);

    /** What pandas and R call a first column that has no name, once they have read it. */
    private static final Pattern NO_NAME = Pattern.compile("|Unnamed: 0|\\.\\.\\.1");

    private final Text text;
    private final ReadOptions options;
    private final long lastLine;
    private final @Nullable Character separator;
    private final long firstLine;

    private LayoutSearch(Text text, ReadOptions options) throws IOException {
        this.text = text;
        this.options = options;
        lastLine = options.lines() == null ? Long.MAX_VALUE : options.lines().last();
        Matcher declared = SEPARATOR_LINE.matcher(text.preview());
        Character ofFile =
                declared.lookingAt() ? Character.valueOf(declared.group(1).charAt(0)) : null;
        firstLine = ofFile == null ? 1 : 2;
        Character given = options.separator() != null ? options.separator() : ofFile;
        separator = text.sheetWidth() > 0 ? Character.valueOf(Text.SHEET_SEPARATOR) : given;
    }

    /** The layout, with the rows that sum up others still in it. */
    public static Layout find(Text text, ReadOptions options, Warnings warnings) throws IOException {
        LayoutSearch search = new LayoutSearch(text, options);
        LineRange chosen = options.lines();
        if (options.headerLine() != null) {
            return search.layout(Long.valueOf(options.headerLine()), warnings);
        }
        if (chosen == null) {
            return search.layout(null, warnings);
        }
        Layout first = search.layout(null, new Warnings());
        return search.layout(Tables.headerAbove(first, chosen.first(), options), warnings);
    }

    private Layout layout(@Nullable Long headerLine, Warnings warnings) {
        LineRange chosen = headerLine == null ? null : options.lines();
        long top = chosen != null && Objects.equals(headerLine, 0L)
                ? chosen.first()
                : Objects.requireNonNullElse(headerLine, 0L);
        LineRange lines = new LineRange(Math.max(firstLine, top), lastLine);
        Boolean headed = headerLine == null ? null : Boolean.valueOf(headerLine > 0);
        Function<Character, FirstRecords> records = candidate -> FirstRecords.read(text, candidate, lines);
        Excerpt excerpt = separator != null
                ? new Excerpt(records.apply(separator), options, headed)
                : new SeparatorSearch(records, headed, options, warnings).best();
        Fields header = excerpt.header();
        if (header == null && excerpt.rows().isEmpty()) {
            throw nothingToRead();
        }
        if (options.headerLine() == null) {
            warnOfHeader(excerpt, warnings);
        }
        List<String> names = header != null
                ? header.names()
                : Collections.nCopies(
                        excerpt.rows().stream().mapToInt(Fields::count).max().orElseThrow(), "");
        SplitDecimals.warn(excerpt, names, warnings);
        return new Layout(
                text,
                new Dialect(excerpt.separator(), names.size(), excerpt.alignment()),
                names,
                header == null ? 0 : header.line(),
                chosen != null ? checked(chosen, excerpt) : new LineRange(firstRow(excerpt, lines, warnings), lastLine),
                chosen != null ? Comments.UNLESS_FULL : excerpt.comments(),
                isIndexed(excerpt),
                Set.of());
    }

    private long firstRow(Excerpt excerpt, LineRange lines, Warnings warnings) {
        Fields header = excerpt.header();
        if (header == null) {
            return options.headerLine() == null ? excerpt.rows().get(0).line() : lines.first();
        }
        LineList units = new LineList();
        excerpt.units().forEach(row -> units.add(row.line()));
        units.warn(warnings, "The units beneath the header were skipped, in", ".");
        return excerpt.units().stream().mapToLong(Fields::line).max().orElse(header.line()) + 1;
    }

    private static boolean isIndexed(Excerpt excerpt) {
        Fields header = excerpt.header();
        return header != null
                && header.extent() > 1
                && NO_NAME.matcher(header.text(0)).matches()
                && (excerpt.hasRowNames()
                        || 2
                                        * excerpt.rows().stream()
                                                .filter(Excerpt::isRowNumber)
                                                .count()
                                > excerpt.rows().size());
    }

    private LineRange checked(LineRange chosen, Excerpt excerpt) {
        Fields header = excerpt.header();
        if (header != null && header.line() >= chosen.first()) {
            throw new InvalidInputException(
                    "lines", "Line " + header.line() + " is the header. Give only the lines of the data beneath it.");
        }
        return chosen;
    }

    private void warnOfHeader(Excerpt excerpt, Warnings warnings) {
        Fields header = excerpt.header();
        if (header == null) {
            warnings.add("The file seems to have no header, so its rows start in line "
                    + excerpt.rows().get(0).line()
                    + " and its columns are named \"Column 1\" and so on. "
                    + "If a line holds their names, give its number with --header-line.");
            return;
        }
        String taken = "Line " + header.line() + " was taken as the header";
        Fields first = excerpt.records().get(0);
        if (header.line() > first.line()) {
            warnings.add(taken + ", and the lines above it were skipped. "
                    + "If another line holds the names of the columns, give its number with --header-line.");
        } else if (first.isComment() && !first.text(0).equals(header.text(0))) {
            warnings.add(taken + ", without the # before it. If it is a comment, give --header-line 0.");
        } else if (looksLikeData(header)) {
            warnings.add(
                    taken + ", although it ends in numbers. If it is a row of measurements, give --header-line 0.");
        }
        if (excerpt.hasRowNames() && !options.use().takesDefaults()) {
            warnings.add("The header in line " + header.line()
                    + " is one name short, so the first cell of each row was " + "taken as its index, as R writes it.");
        }
    }

    /** Whether all names are numbers, but for the first of three or more. */
    private static boolean looksLikeData(Fields header) {
        NumberParser numbers = new NumberParser();
        int first = header.extent() > 2 ? 1 : 0;
        return IntStream.range(first, header.extent()).allMatch(field -> numbers.isNumber(header, field));
    }

    private InvalidInputException nothingToRead() {
        if (options.headerLine() != null && options.headerLine() > 1) {
            return new InvalidInputException(
                    "header-line", "The file holds nothing from line " + options.headerLine() + " on.");
        }
        return options.lines() != null
                ? new InvalidInputException("lines", "The file holds no row in lines " + options.lines() + ".")
                : new InvalidInputException(
                        "The file is empty. It needs at least a line with the names of the columns.");
    }
}
