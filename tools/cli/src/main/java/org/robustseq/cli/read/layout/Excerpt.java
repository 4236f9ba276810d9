package org.robustseq.cli.read.layout;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.cells.NumberParser;
import org.robustseq.cli.read.cells.Quantity;
import org.robustseq.cli.read.cells.Spellings;
import org.robustseq.cli.read.lines.Alignment;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.ReadOptions;

/** The first records of a file as one separator splits them, and how much like a table they then look. */
final class Excerpt {
    private final char separator;
    private final ReadOptions options;
    private final NumberParser numbers = new NumberParser();
    private final List<Fields> records;
    private final Comments comments;

    /** The later half of the records that are neither blank nor comments, which is taken to lie below any title. */
    private final List<Fields> body;

    private final @Nullable Fields header;
    private final List<Fields> units;
    private final List<Fields> rows;
    private final boolean rowNames;
    private @Nullable Alignment alignment;

    /** The header is in the first record if the user or an earlier search has said so. */
    Excerpt(FirstRecords first, ReadOptions options, @Nullable Boolean headed) {
        separator = first.separator();
        this.options = options;
        records = first.records();
        List<Fields> filled = records.stream().filter(row -> !row.isBlank()).toList();
        comments = Comments.of(laterHalf(filled), numbers);
        int width = laterHalf(filled).stream()
                .filter(row -> !row.isComment())
                .mapToInt(Fields::extent)
                .min()
                .orElse(2);
        List<Fields> plain =
                filled.stream().filter(row -> !comments.include(row, width)).toList();
        body = laterHalf(plain);
        Fields found = headed == null
                ? findHeader(plain, width)
                : headed && !filled.isEmpty() ? givenHeader(filled.get(0)) : null;
        List<Fields> below = below(found, plain);
        Fields data = below.stream().filter(Tables::hasReading).findFirst().orElse(null);
        units = below.stream()
                .takeWhile(row -> found != null && data != null && UnitRows.describes(row, data, options))
                .toList();
        rows = below.subList(units.size(), below.size());
        rowNames = found != null && lacksFirstName(found, rows);
        header = found != null && rowNames ? found.copy(1) : found;
        if (separator == ' ' && header != null && !rowNames && !firstTable().isEmpty()) {
            align(header);
        }
    }

    private static List<Fields> laterHalf(List<Fields> rows) {
        return rows.subList(rows.size() / 2, rows.size());
    }

    /** A comment above the data is the header if it has a name for each column, and no other line has. */
    private @Nullable Fields findHeader(List<Fields> plain, int leastWidth) {
        List<Fields> candidates = records.stream()
                .map(row -> comments.include(row, leastWidth) ? new Fields() : row)
                .toList();
        Fields best = new HeaderSearch(candidates, body, options).find();
        if (best == null && plain.size() > 1 && lacksFirstName(plain.get(0), plain.subList(1, plain.size()))) {
            return plain.get(0);
        }
        boolean whole = best != null && best.extent() >= bodyWidth() && !UnitRows.isUnits(best);
        return best != null && (whole || HeaderSearch.askedIn(best, options) > 0) ? best : commentedHeaderOr(best);
    }

    /** The comment with the most names that were asked for, or else the last that fits the rows and is no row of units. */
    private @Nullable Fields commentedHeaderOr(@Nullable Fields plain) {
        return records.stream()
                .takeWhile(row -> row.isComment() || !Tables.hasReading(row))
                .filter(row -> row.isComment() && (row.first(0) == '#' || row.first(0) == '/'))
                .map(this::givenHeader)
                .filter(names -> HeaderSearch.askedIn(names, options) > 0
                        || ((names.extent() == bodyWidth() || body.isEmpty())
                                && !Tables.hasReading(names)
                                && names.names().stream()
                                        .anyMatch(name -> name.codePoints().anyMatch(Character::isLetter))))
                .max(Comparator.<Fields>comparingLong(names -> HeaderSearch.askedIn(names, options))
                        .thenComparing(names -> !UnitRows.isUnits(names))
                        .thenComparingLong(Fields::line))
                .orElse(plain);
    }

    private int bodyWidth() {
        return body.stream().mapToInt(Fields::extent).max().orElse(0);
    }

    /** The line without the sign of a comment, unless that is a name or part of one, as in "#" and "# of cells". */
    private Fields givenHeader(Fields row) {
        String first = row.text(0);
        if (!row.isComment() || options.use().isAsked(first) || first.startsWith("# of ")) {
            return row;
        }
        Fields names = row.uncommented();
        if (names.length(0) > 0) {
            return names;
        }
        return Math.max(1, bodyWidth()) >= row.extent() ? row : names.copy(-1);
    }

    /** Without a header, a lone word in front is a title. */
    private List<Fields> below(@Nullable Fields top, List<Fields> plain) {
        boolean wide = bodyWidth() > 1;
        return plain.stream()
                .dropWhile(row -> top != null
                        ? row.line() <= top.line()
                        : wide
                                && row.extent() == 1
                                && !Spellings.isValue(row, 0, numbers)
                                && !Spellings.isMissing(row, 0))
                .toList();
    }

    /**
     * R's write.table starts each row with its name, and gives those no header. Without its quotes, a spare cell may as
     * well be a unit or half of a number, so the names must then count on or be parted by tabs.
     */
    private boolean lacksFirstName(Fields names, List<Fields> data) {
        int last = names.count();
        if (data.isEmpty()
                || data.stream().anyMatch(row -> row.count() != last + 1 || hasLoneSign(row))
                || data.stream()
                        .allMatch(row ->
                                row.length(last) == 0 || (Quantity.isUnit(row.text(last)) && !row.isQuoted(last)))
                || data.stream().map(row -> row.text(0)).distinct().count() < data.size()) {
            return false;
        }
        if (names.isQuoted(0) && data.stream().allMatch(row -> row.isQuoted(0))) {
            return separator != ','
                    || data.stream().allMatch(Excerpt::isRowNumber)
                    || data.stream().anyMatch(SplitDecimals::hasFraction);
        }
        return separator != ','
                && last > 1
                && (separator == '\t' || data.stream().allMatch(Excerpt::isRowNumber));
    }

    private boolean hasLoneSign(Fields row) {
        return separator == ' ' && (row.names().contains("-") || row.names().contains("+"));
    }

    static boolean isRowNumber(Fields row) {
        return row.text(0).matches("\\d+");
    }

    private void align(Fields names) {
        alignment = Alignment.of(names, firstTable());
        if (alignment != null) {
            alignment.arrange(names);
            rows.forEach(alignment::arrange);
        }
    }

    /** The rows up to the first that has no value, but for those that sum up others. Only they must fit the header. */
    private List<Fields> firstTable() {
        List<Fields> table = rows.stream()
                .takeWhile(row -> row == rows.get(0) || Tables.hasReading(row))
                .toList();
        return (separator == ' ' && table.size() > 2 ? table : rows)
                .stream()
                        .filter(row -> separator != ' ' || Statistic.labelOf(row) == null)
                        .toList();
    }

    char separator() {
        return separator;
    }

    @Nullable
    Alignment alignment() {
        return alignment;
    }

    Comments comments() {
        return comments;
    }

    @Nullable
    Fields header() {
        return header;
    }

    /** Whether the header was given a first, empty name, for the names of the rows. */
    boolean hasRowNames() {
        return rowNames;
    }

    List<Fields> records() {
        return records;
    }

    /** The rows of units beneath the header. */
    List<Fields> units() {
        return units;
    }

    /** The rows below the header and its units that are neither blank nor comments. */
    List<Fields> rows() {
        return rows;
    }

    /** The number of records with a quote that encloses no cell, of which a wrong separator leaves more. */
    long strayQuotes() {
        return records.stream()
                .filter(row -> row.hasStrayQuote() && !row.isComment())
                .count();
    }

    /** Whether the separator occurs below the header, or in a header that has no rows, one name or one that was asked for. */
    boolean splits() {
        return (rows.isEmpty() ? records : rows).stream().anyMatch(row -> row.count() > 1)
                || (header != null && header.count() > 1 && (header.extent() == 1 || hasAskedName()));
    }

    /** Whether the separator is more than a stray character in a few cells. */
    boolean splitsMostRows() {
        return 2 * body.stream().filter(row -> row.count() > 1).count() > body.size();
    }

    /** Whether the header has several names, and every row as many cells. */
    boolean isRegular() {
        int names = header == null ? 0 : header.count();
        return names > 1 && firstTable().stream().allMatch(row -> row.count() == names);
    }

    /** Whether the header holds a name that the user asked for. */
    boolean hasAskedName() {
        return header != null && HeaderSearch.askedIn(header, options) > 0;
    }

    /** Whether the rows stay within the header: all under one name, most under several. */
    boolean fitsHeader() {
        if (header == null) {
            return false;
        }
        int names = header.count();
        long overlong = rows.stream().filter(row -> row.extent() > names).count();
        return overlong == 0 || (names > 1 && 2 * overlong < rows.size());
    }

    /** The characters in cells that are values. A wrong separator cuts values in two or glues them to words. */
    long valueCharacters() {
        long characters = 0;
        for (Fields row : body) {
            for (int field = 0; field < row.extent(); field++) {
                characters += Spellings.isReading(row, field, numbers) ? row.length(field) : 0;
            }
        }
        return characters;
    }

    /** Whether there are rows, and each is one number or is missing. */
    boolean isColumnOfNumbers() {
        return !rows().isEmpty()
                && rows().stream().allMatch(row -> numbers.isNumber(row, 0) || Spellings.isMissing(row, 0));
    }
}
