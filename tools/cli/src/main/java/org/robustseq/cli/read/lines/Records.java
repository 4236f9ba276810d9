package org.robustseq.cli.read.lines;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.robustseq.cli.read.bytes.Text;

/**
 * One pass over the records of a text, which makes no object for a record or a field. A quote that does not enclose a
 * cell, as a ditto mark does not, is part of its cell's text.
 */
public final class Records {
    /** No cell in quotes is longer. */
    private static final int LONGEST_CELL = 1 << 20;

    private static final int STRAY = -1;
    private static final int UNSEEN = -2;

    private final Text text;
    private final Dialect dialect;
    private final LineBuffer window;
    private final long stop;
    private final byte[] separator;
    private final boolean spaced;

    private final Fields fields = new Fields();
    private int position;

    /** Which of the window's stops lie at or before the start of this record, and of the next. */
    private int firstStop;

    private int nextStop;
    private long line = 1;
    private int wrappedLines;
    private int latestWidth;
    private boolean stray;
    private boolean beyondAscii;
    private boolean misencoded;

    /** A pass over the whole text. */
    public Records(Text text, Dialect dialect) {
        this(text, dialect, text.start(), text.source().size());
    }

    /** A pass over the records that start between two places. Its lines count from the first of them. */
    public Records(Text text, Dialect dialect, long from, long to) {
        this.text = text;
        this.dialect = dialect;
        stop = to;
        separator = String.valueOf(dialect.separator()).getBytes(StandardCharsets.UTF_8);
        spaced = dialect.separator() == ' ';
        window = new LineBuffer(text.source(), from, separator[0]);
    }

    /** The place at which the first line starts that starts after this place. */
    public static long lineAfter(Text text, long place) {
        LineBuffer window = new LineBuffer(text.source(), place, (byte) ',');
        window.slide(0);
        return Math.min(text.source().size(), place + window.nextLine(window.lineEnd(0)));
    }

    /** Moves to the next record, and says whether there is one. */
    public boolean next() {
        if (place() >= stop) {
            return false;
        }
        int end = position < window.limit() ? split(false) : UNSEEN;
        while (end == UNSEEN) {
            window.slide(position);
            position = 0;
            firstStop = 0;
            end = split(false);
        }
        int width = dialect.width() > 0 ? dialect.width() : Math.max(latestWidth, text.sheetWidth());
        if (fields.count() < width || dialect.alignment() != null) {
            end = fitToWidth(end, width);
        }
        if (beyondAscii && !text.isRecoded()) {
            misencoded |=
                    new String(window.bytes(), position, end - position, StandardCharsets.UTF_8).contains("\uFFFD");
        }
        latestWidth = fields.extent() > 1 || latestWidth == 0 ? fields.count() : latestWidth;
        line += 1 + wrappedLines;
        position = window.nextLine(end);
        firstStop = nextStop;
        return true;
    }

    /** Two ditto marks in one line look like quotes round the separators between them, but leave the row short. */
    private int fitToWidth(int end, int width) {
        int newEnd = end;
        if (fields.count() < width && !spaced) {
            newEnd = split(true);
            newEnd = newEnd != UNSEEN && fields.count() == width ? newEnd : split(false);
        }
        while (fields.count() < text.sheetWidth()) {
            fields.add(position, position, false);
        }
        if (dialect.alignment() != null) {
            dialect.alignment().arrange(fields);
        }
        return newEnd;
    }

    /** Returns where the record ends, or {@link #UNSEEN} if the window must first move on. */
    private int split(boolean dittos) {
        byte[] bytes = window.bytes();
        fields.reset(bytes, position, line);
        wrappedLines = 0;
        beyondAscii = false;
        stray = false;
        int start = position;
        int[] stops = window.stops();
        int single = separator.length == 1 && !spaced ? separator[0] : Integer.MAX_VALUE;
        for (int next = firstStop; ; next++) {
            int i = stops[next];
            if (i < start) {
                continue;
            }
            if (bytes[i] == single) {
                fields.add(start, i, false);
                start = i + 1;
            } else if (LineBuffer.isLineEnd(bytes[i])) {
                addUnquoted(start, i);
                return finish(i, next);
            } else if (bytes[i] == '"' && skipSpaces(start) == i) {
                int after = dittos && separatorAt(skipSpaces(i + 1)) > 0 ? STRAY : addQuoted(i);
                if (after == UNSEEN) {
                    return UNSEEN;
                }
                if (after != STRAY && separatorAt(after) == 0) {
                    return finish(after, next);
                }
                stray |= after == STRAY;
                start = after == STRAY ? start : after + separatorAt(after);
            } else {
                start = afterOtherStop(start, i);
            }
        }
    }

    private int finish(int end, int lastStop) {
        fields.finish(end, stray);
        nextStop = lastStop;
        return end;
    }

    private void addUnquoted(int start, int end) {
        if (start < end || !spaced) {
            fields.add(start, end, false);
        }
    }

    /** Returns where the current cell starts, which is further on if a space or a separator beyond ASCII stands here. */
    private int afterOtherStop(int start, int index) {
        int gap = separatorAt(index);
        beyondAscii |= window.bytes()[index] < 0;
        if (gap > 0) {
            addUnquoted(start, index);
        }
        return gap > 0 ? index + gap : start;
    }

    /** The length of the separator at this index, or 0 if there is none. */
    private int separatorAt(int index) {
        byte[] bytes = window.bytes();
        if (bytes[index] != separator[0]) {
            return spaced && bytes[index] == '\t' ? 1 : 0;
        }
        int end = Math.min(index + separator.length, window.limit());
        return separator.length == 1 || Arrays.equals(bytes, index, end, separator, 0, separator.length)
                ? separator.length
                : 0;
    }

    private int skipSpaces(int index) {
        byte[] bytes = window.bytes();
        int i = index;
        while (bytes[i] >= 0 && bytes[i] <= ' ' && !LineBuffer.isLineEnd(bytes[i]) && separatorAt(i) == 0) {
            i++;
        }
        return i;
    }

    /** Adds the cell that this quote opens, and returns where the separator or line end after it stands. */
    private int addQuoted(int opening) {
        byte[] bytes = window.bytes();
        int wraps = 0;
        int i = opening + 1;
        for (; i < window.limit() && (bytes[i] != '"' || bytes[i + 1] == '"'); i += bytes[i] == '"' ? 2 : 1) {
            wraps += LineBuffer.isLineEnd(bytes[i]) && window.nextLine(i) == i + 1 ? 1 : 0;
            beyondAscii |= bytes[i] < 0;
        }
        if (i - opening > LONGEST_CELL || (i >= window.limit() && window.isComplete())) {
            return STRAY;
        }
        if (i >= window.limit()) {
            return UNSEEN;
        }
        int after = skipSpaces(i + 1);
        boolean endsCell = separatorAt(after) > 0 || LineBuffer.isLineEnd(bytes[after]);
        if (!endsCell || (wraps > 0 && swallowsRows(i))) {
            return STRAY;
        }
        fields.add(opening + 1, i, true);
        wrappedLines += wraps;
        return after;
    }

    private boolean swallowsRows(int closing) {
        String lines = new String(window.bytes(), position, window.lineEnd(closing) - position, StandardCharsets.UTF_8);
        return StrayQuotes.swallowsRows(
                lines, dialect.separator(), cells -> cells == dialect.width() || cells == latestWidth);
    }

    /** The current record, until the next call of {@link #next}. */
    public Fields fields() {
        return fields;
    }

    /** Where the next record starts in the source. */
    public long place() {
        return window.offset() + position;
    }

    /** Whether a record so far may have had bytes that are not UTF-8. */
    public boolean isMisencoded() {
        return misencoded;
    }
}
