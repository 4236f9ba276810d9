package org.robustseq.cli.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.read.cells.NumberParser;
import org.robustseq.cli.read.cells.Spellings;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.lines.Records;
import org.robustseq.cli.read.options.LineRange;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.InvalidInputException;

/** Finds the tables of a file that has several, each beneath its own header. Takes a pass. */
public final class Tables {
    private static final int MOST_HEADINGS = 50;

    private final Layout layout;
    private final ReadOptions options;
    private final NumberParser numbers = new NumberParser();
    private final List<Table> tables = new ArrayList<>();

    /** The rows without values since the last row of data, from the first that is set off. */
    private final List<Fields> headings = new ArrayList<>();

    private boolean setOff = true;

    /** The latest row of data before a gap, and how many have come since: they may be the next table's titles. */
    private long lineBeforeGap;

    private long rowsSinceGap;

    private static final class Table {
        final long header;
        final long first;
        final int fewestRows;
        long last;
        long rows;

        Table(long header, long first, int fewestRows) {
            this.header = header;
            this.first = first;
            this.fewestRows = fewestRows;
        }
    }

    private Tables(Layout layout, ReadOptions options) {
        this.layout = layout;
        this.options = options;
        Records records = new Records(layout.text(), layout.dialect());
        while (records.next() && records.fields().line() <= layout.lines().last()) {
            add(records.fields());
        }
    }

    /** Refuses a file of several tables, and names their lines. */
    public static void requireOne(Layout layout, ReadOptions options) {
        List<LineRange> found = new ArrayList<>();
        for (Table table : new Tables(layout, options).tables) {
            boolean above = table.first < layout.lines().first();
            if (table.rows >= table.fewestRows && !(above && options.headerLine() != null)) {
                found.add(new LineRange(table.first, table.last));
            } else if (!above && !found.isEmpty()) {
                found.add(new LineRange(found.remove(found.size() - 1).first(), table.last));
            }
        }
        if (found.size() > 1) {
            throw new InvalidInputException("The file holds " + found.size() + " tables, with data in lines "
                    + Words.list(found.stream().map(LineRange::toString).toList()) + ". Choose one, as in --lines "
                    + found.get(0) + ".");
        }
    }

    /** The line of the header that belongs to this line of data, or 0 if none does. */
    static long headerAbove(Layout layout, long line, ReadOptions options) {
        long header = layout.headerLine() <= line ? layout.headerLine() : 0;
        for (Table table : new Tables(layout, options).tables) {
            header = table.header <= line ? table.header : header;
        }
        return header;
    }

    /** Whether any cell is a number or a date. */
    static boolean hasReading(Fields row) {
        NumberParser numbers = new NumberParser();
        for (int field = row.extent() - 1; field >= 0; field--) {
            if (Spellings.isReading(row, field, numbers)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell that is no value could name a column. */
    static boolean isName(Fields row, int field, ReadOptions options) {
        return !Spellings.isMissing(row, field)
                && !Spellings.isExcuse(row, field)
                && !options.isMissingCode(row.text(field));
    }

    private void add(Fields row) {
        boolean known = isKnownHeader(row);
        if (!known
                && (row.isBlank()
                        || layout.comments().include(row, layout.names().size()))) {
            lineBeforeGap = tables.isEmpty() ? 0 : tables.get(tables.size() - 1).last;
            rowsSinceGap = 0;
            setOff = true;
        } else if (known || !hasReading(row)) {
            setOff |= known || row.extent() != layout.namedWidth();
            if (known || (setOff && headings.size() < MOST_HEADINGS)) {
                headings.add(row.copy());
            }
        } else {
            addData(row);
        }
    }

    /** Whether the record is the header that was found, or repeats it. */
    private boolean isKnownHeader(Fields row) {
        if (row.line() == layout.headerLine() || row.isBlank() || layout.headerLine() == 0) {
            return row.line() == layout.headerLine();
        }
        int last = layout.namedWidth() - 1;
        return last >= 0
                && row.text(row.extent() - 1).equals(layout.names().get(last))
                && row.uncommented().names().stream()
                        .filter(name -> !name.isEmpty())
                        .toList()
                        .equals(layout.names().stream()
                                .filter(name -> !name.isEmpty())
                                .toList());
    }

    private void addData(Fields row) {
        Fields header = null;
        for (Fields heading : headings) {
            boolean better = header == null || (!isKnownHeader(header) && !UnitRows.isUnits(heading));
            header = isKnownHeader(heading) || (better && names(heading, row)) ? heading : header;
        }
        if (header != null || row.line() == layout.lines().first()) {
            if (!tables.isEmpty() && rowsSinceGap <= 2 && lineBeforeGap >= tables.get(tables.size() - 1).first) {
                tables.get(tables.size() - 1).last = lineBeforeGap;
            }
            tables.add(new Table(
                    header == null ? layout.headerLine() : header.line(), row.line(), fewestRows(header, row)));
        }
        if (!tables.isEmpty()) {
            tables.get(tables.size() - 1).last = row.line();
            tables.get(tables.size() - 1).rows++;
        }
        headings.clear();
        rowsSinceGap++;
        setOff = false;
    }

    /** Whether the heading has a name above every value of the row, and may lack one only for the first. */
    private boolean names(Fields heading, Fields row) {
        int[] valued = IntStream.range(0, row.extent())
                .filter(field -> Spellings.isReading(row, field, numbers))
                .toArray();
        return heading.extent() >= row.extent()
                && IntStream.of(valued)
                        .allMatch(field -> isName(heading, field, options) || (field == 0 && valued.length > 1));
    }

    /** Statistics beneath a table are no second one, nor are settings above it, which have a word and one value each. */
    private int fewestRows(@Nullable Fields header, Fields row) {
        if (header == null || isKnownHeader(header)) {
            return 1;
        }
        if (Statistic.labelOf(row) != null) {
            return Integer.MAX_VALUE;
        }
        if (row.line() > layout.lines().first() || HeaderSearch.askedIn(header, options) > 0) {
            return 2;
        }
        boolean serial = row.text(0).matches(".*\\d")
                || IntStream.range(0, row.extent())
                                .filter(field -> numbers.isNumber(row, field))
                                .count()
                        > 1;
        return serial ? 3 : Integer.MAX_VALUE;
    }
}
