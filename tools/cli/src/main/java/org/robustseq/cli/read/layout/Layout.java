package org.robustseq.cli.read.layout;

import java.util.List;
import java.util.Set;
import org.robustseq.cli.read.bytes.Text;
import org.robustseq.cli.read.lines.Dialect;
import org.robustseq.cli.read.lines.Records;
import org.robustseq.cli.read.options.LineRange;

/**
 * Where the table stands in a file.
 *
 * @param names a name for each field, empty where the header gives none
 * @param headerLine 0 where there is no header
 * @param lines no row starts outside them
 * @param comments which lines are comments, of those that have the form
 * @param indexed whether the first field holds the row numbers that R or pandas add
 * @param summaries the lines that sum up other rows, and are no rows themselves
 */
public record Layout(
        Text text,
        Dialect dialect,
        List<String> names,
        long headerLine,
        LineRange lines,
        Comments comments,
        boolean indexed,
        Set<Long> summaries) {

    /** The number of fields up to the last that has a name. */
    int namedWidth() {
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The same table without the rows in these lines. */
    public Layout without(Set<Long> skipped) {
        return new Layout(text, dialect, names, headerLine, lines, comments, indexed, skipped);
    }

    /** Starts a pass over the rows. */
    public Rows rows() {
        return new Rows(this, new Records(text, dialect), lines.first());
    }

    /** Starts a pass over the rows between two places. Only from the start of the text does it know their lines. */
    public Rows rows(long from, long to) {
        return new Rows(this, new Records(text, dialect, from, to), from == text.start() ? lines.first() : 0);
    }
}
