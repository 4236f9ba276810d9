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

    /** The bytes that are more than a cell's content. */
    private final boolean[] special = new boolean[256];

    private final Fields fields = new Fields();
    private int position;
    private long line = 1;
    private int wrappedLines;
    private int latestWidth;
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
        window = new LineBuffer(text.source(), from);
        stop = to;
        separator = String.valueOf(dialect.separator()).getBytes(StandardCharsets.UTF_8);
        spaced = dialect.separator() == ' ';
        Arrays.fill(special, 128, 256, true);
        for (int code : new int[] {'\n', '\r', '"', separator[0], spaced ? '\t' : '"'}) {
            special[code & 0xFF] = true;
        }
    }

    /** The place at which the first line starts that starts after this place. */
    public static long lineAfter(Text text, long place) {
        LineBuffer window = new LineBuffer(text.source(), place);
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
        boolean stray = false;
        int start = position;
        for (int i = position; ; i++) {
            while (!special[bytes[i] & 0xFF]) {
                i++;
            }
            int gap = separatorAt(i);
            if (gap > 0 || LineBuffer.isLineEnd(bytes[i])) {
                if (start < i || (start == i && !spaced)) {
                    fields.add(start, i, false);
                }
                if (gap == 0) {
                    fields.finish(i, stray);
                    return i;
                }
                start = i + gap;
                i = start - 1;
            } else if (bytes[i] == '"' && skipSpaces(start) == i) {
                int after = dittos && separatorAt(skipSpaces(i + 1)) > 0 ? STRAY : addQuoted(i);
                if (after == UNSEEN) {
                    return UNSEEN;
                }
                stray |= after == STRAY;
                start = after == STRAY ? start : after + 1;
                i = Math.max(i, after - 1);
            } else {
                beyondAscii |= bytes[i] < 0;
            }
        }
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
