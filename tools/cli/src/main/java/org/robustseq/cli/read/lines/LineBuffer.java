package org.robustseq.cli.read.lines;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.robustseq.cli.read.bytes.Source;

/** A window on a text that holds whole lines only, each with its line end, so that a search in one needs no bound. */
final class LineBuffer {
    private static final int FIRST_BYTES = 1 << 15;
    private static final long ONES = 0x0101_0101_0101_0101L;

    private final Source source;
    private byte[] bytes;

    /** The place in the source of the first byte. */
    private long offset;

    private final long separators;
    private long[] words = {};
    private int[] stops = {};
    private int limit;
    private boolean complete;

    LineBuffer(Source source, long from, byte separator) {
        separators = ONES * (separator & 0x7F);
        this.source = source;
        offset = from;
        bytes = new byte[(int) Math.min(FIRST_BYTES, source.size() - from) / Long.BYTES * Long.BYTES + Long.BYTES];
    }

    /** Moves the window to start at this index of it, and to hold at least a line more if there is one. */
    void slide(int index) {
        offset += index;
        int kept = limit - index;
        for (limit = read(); !complete && limit <= kept; limit = read()) {
            bytes = new byte[Math.multiplyExact(2, bytes.length)];
        }
        if (words.length < bytes.length / Long.BYTES) {
            words = new long[bytes.length / Long.BYTES];
            stops = new int[bytes.length + 1];
        }
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
        findStops(words, (limit + Long.BYTES - 1) / Long.BYTES, separators, stops);
    }

    /** Looks at eight bytes at once. A sum reaches a byte's top bit unless the byte is low or the separator. */
    private static void findStops(long[] words, int length, long separators, int[] stops) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            long word = words[i];
            long ascii = word & (ONES * 0x7F);
            long passed = (ascii + ONES * (0x80 - '#')) & ((ascii ^ separators) + ONES * 0x7F);
            long marks = ((word | ~passed) >>> 7) & ONES;
            // Most words have no stop or one, which takes no branch. The product has the first one's place on top.
            do {
                long first = marks & -marks;
                stops[count] = i * Long.BYTES + (int) ((first * 0x0001_0203_0405_0607L) >>> 56);
                count += (int) (-first >>> 63);
                marks ^= first;
            } while (marks != 0);
        }
    }

    /** The rising indices of all separators, quotes, line ends and bytes beyond ASCII, and of some other bytes. */
    int[] stops() {
        return stops;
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
