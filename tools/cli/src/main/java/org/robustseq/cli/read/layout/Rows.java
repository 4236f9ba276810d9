package org.robustseq.cli.read.layout;

import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.lines.Records;
import org.robustseq.cli.read.options.LineList;

/** One pass over the rows of the table. A blank line is no row, but {@code ""} is one in a table of one column. */
public final class Rows {
    private final Layout layout;
    private final Records records;
    private final long firstLine;
    private final long lastLine;
    private final int width;
    private final boolean hasSummaries;
    private final LineList comments = new LineList();
    private long count;
    private boolean setOff;

    Rows(Layout layout, Records records, long firstLine) {
        this.layout = layout;
        this.records = records;
        this.firstLine = firstLine;
        lastLine = layout.lines().last();
        width = layout.namedWidth() == 0 ? layout.names().size() : layout.namedWidth();
        hasSummaries = !layout.summaries().isEmpty();
    }

    /** Moves to the next row, and says whether there is one. */
    public boolean next() {
        setOff = false;
        while (records.next() && records.fields().line() <= lastLine) {
            Fields record = records.fields();
            if (record.line() < firstLine || (hasSummaries && layout.summaries().contains(record.line()))) {
                continue;
            }
            if (layout.comments().include(record, width)) {
                comments.add(record.line());
            } else if (!record.isBlank() || (width == 1 && record.isQuoted(0))) {
                count++;
                return true;
            }
            setOff = count > 0;
        }
        return false;
    }

    /** The current row, until the next call of {@link #next}. */
    public Fields fields() {
        return records.fields();
    }

    /** The number of rows so far, the current one included. */
    public long count() {
        return count;
    }

    /** The records that the rows are taken from. */
    public Records records() {
        return records;
    }

    /** Whether a blank line or a comment parts the current row from the one before. */
    boolean isSetOff() {
        return setOff;
    }

    LineList comments() {
        return comments;
    }
}
