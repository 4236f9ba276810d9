package org.robustseq.cli.read.layout;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.LineList;
import org.robustseq.core.InvalidInputException;

/** Holds the rows of a pass against the header. A separator too many or too few moves cells into other columns. */
public final class RowChecks {
    private final Rows rows;
    private final int width;
    private final int namedWidth;
    private final boolean commas;
    private final LineList tooShort = new LineList();
    private final LineList unnamed = new LineList();
    private final LineList spare = new LineList();
    private final LineList strayQuotes = new LineList();
    private final LineList gaps = new LineList();
    private @Nullable Fields tooLong;

    /** Checks nothing yet. */
    public RowChecks(Layout layout, Rows rows) {
        this.rows = rows;
        width = layout.names().size();
        namedWidth = layout.namedWidth();
        commas = layout.dialect().separator() == ',';
    }

    /** Checks the current row. */
    public void check() {
        Fields row = rows.fields();
        if (row.extent() > width && tooLong == null) {
            tooLong = row.copy();
        }
        note(tooShort, row.count() < namedWidth);
        note(unnamed, namedWidth > 0 && row.extent() > namedWidth);
        note(spare, commas && row.count() > width);
        note(strayQuotes, row.hasStrayQuote());
        note(gaps, row.hasGaps());
    }

    private void note(LineList lines, boolean occurs) {
        if (occurs) {
            lines.add(rows.fields().line());
        }
    }

    /** Whether there is nothing to say of the rows so far. */
    public boolean isPlain() {
        return tooLong == null
                && Stream.of(tooShort, unnamed, spare, strayQuotes, gaps, rows.comments())
                        .allMatch(lines -> lines.count() == 0);
    }

    /** Says what was presumed, and refuses a row with a value that has no column. */
    public void report(Warnings warnings) {
        strayQuotes.warn(
                warnings,
                "A quote (\") that encloses no cell was read as part of the text, in",
                ". If it is a ditto mark, write the value out; if it opens a cell, close it.");
        if (tooLong != null) {
            throw new InvalidInputException("Line " + tooLong.line() + " has " + tooLong.extent()
                    + " cells, but the table has "
                    + Words.count(width, "column") + ". Put quotes round a cell that its separator has cut in two, "
                    + "such as a number with a decimal comma, or give --separator, --header-line or --lines.");
        }
        rows.comments()
                .warn(warnings, "Comments were skipped, in", ". To read a row that starts with #, give --lines.");
        gaps.warn(warnings, "The columns are lined up with spaces, and a blank place was taken as missing, in", ".");
        tooShort.warn(
                warnings,
                rowsWith(tooShort, "fewer cells than the header"),
                ". The last cells of such a row were taken as missing.");
        String advice = ". Check that no cell there is cut in two: one that holds the separator needs quotes.";
        unnamed.warn(warnings, rowsWith(unnamed, "a value beyond the header's last name"), advice);
        if (unnamed.count() == 0 && 2 * spare.count() <= rows.count()) {
            spare.warn(warnings, rowsWith(spare, "more commas than the header"), advice);
        }
    }

    private static String rowsWith(LineList lines, String fault) {
        return "The file has " + Words.count(lines.count(), "row") + " with " + fault + ", in";
    }
}
