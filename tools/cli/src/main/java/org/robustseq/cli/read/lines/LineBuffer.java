package org.robustseq.cli.read.lines;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.robustseq.cli.read.bytes.Source;

/** A window on a text that holds whole lines only, each with its line end, so that a search in one needs no bound. */
final class LineBuffer {
    private static final int FIRST_BYTES = 1 << 16;

    private final Source source;
    private byte[] bytes;

    /** The place in the source of the first byte. */
    private long offset;

    private int limit;
    private boolean complete;

    LineBuffer(Source source, long from) {
        this.source = source;
        offset = from;
        bytes = new byte[(int) Math.min(FIRST_BYTES, source.size() - from) + 1];
    }

    /** Moves the window to start at this index of it, and to hold at least a line more if there is one. */
    void slide(int index) {
        offset += index;
        int kept = limit - index;
        for (limit = read(); !complete && limit <= kept; limit = read()) {
            bytes = new byte[Math.multiplyExact(2, bytes.length)];
        }
    }

    /** Returns the end of the last whole line, or 0 if the window is too small for one. */
    private int read() {
        try {
            int end = source.read(ByteBuffer.wrap(bytes, 0, bytes.length - 1), offset);
            complete = offset + end == source.size();
            if (complete) {
                bytes[end] = '\n';
                return end + 1;
            }
            // A last CR may be half of a line end.
            end -= bytes[end - 1] == '\r' ? 1 : 0;
            while (end > 0 && !isLineEnd(bytes[end - 1])) {
                end--;
            }
            return end;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static boolean isLineEnd(byte code) {
        return code == '\n' || code == '\r';
    }

    /** The index at which the line ends that has this index. */
    int lineEnd(int index) {
        int end = index;
        while (!isLineEnd(bytes[end])) {
            end++;
        }
        return end;
    }

    /** The index at which the next line starts, after the line end at this index. */
    int nextLine(int end) {
        return bytes[end] == '\r' && end + 1 < limit && bytes[end + 1] == '\n' ? end + 2 : end + 1;
    }

    byte[] bytes() {
        return bytes;
    }

    long offset() {
        return offset;
    }

    int limit() {
        return limit;
    }

    /** Whether the window reaches the end of the text. */
    boolean isComplete() {
        return complete;
    }
}
