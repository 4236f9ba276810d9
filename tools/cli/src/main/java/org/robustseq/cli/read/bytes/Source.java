package org.robustseq.cli.read.bytes;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The bytes of the input, which can be read any number of times. What is appended after opening is not seen. */
public final class Source implements Closeable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int TAIL_BYTES = 1 << 12;

    private final FileChannel channel;
    private long size;

    private Source(FileChannel channel) throws IOException {
        this.channel = channel;
        size = channel.size();
    }

    /** Opens a file, or copies what a named pipe holds. */
    public static Source of(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return new Source(FileChannel.open(file));
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return copyOf(pipe);
        }
    }

    /** Copies a stream to a temporary file. */
    public static Source copyOf(InputStream stream) throws IOException {
        return written(stream::transferTo);
    }

    /** Fills a temporary file. On Linux and macOS that has no name once open, so it outlives no run. */
    static Source written(Content content) throws IOException {
        FileChannel copy = null;
        try {
            copy = FileChannel.open(
                    Files.createTempFile("robustseq", ".csv"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            content.writeTo(Channels.newOutputStream(copy));
            return new Source(copy);
        } catch (IOException | RuntimeException failure) {
            if (copy != null) {
                copy.close();
            }
            if (failure instanceof RuntimeException refusal) {
                throw refusal;
            }
            throw new IOException(
                    "it could not be copied to the temporary folder (" + failure.getMessage()
                            + "). Save it as a CSV file in UTF-8, or set -Djava.io.tmpdir in JAVA_OPTS",
                    failure);
        }
    }

    /** The number of bytes. */
    public long size() {
        return size;
    }

    /** Fills the buffer from this position on, as far as there are bytes, and returns their number. */
    public int read(ByteBuffer buffer, long position) throws IOException {
        int wanted = (int) Math.min(buffer.remaining(), size - position);
        ByteBuffer window = buffer.slice(buffer.position(), wanted);
        while (window.hasRemaining()) {
            if (channel.read(window, position + window.position()) < 0) {
                throw new IOException("it changed while it was being read");
            }
        }
        buffer.position(buffer.position() + wanted);
        return wanted;
    }

    /** Ends the source before its trailing NULs, but for up to three that may be part of a character. Counts them. */
    long dropTrailingNuls() throws IOException {
        long end = size;
        ByteBuffer tail = ByteBuffer.allocate(TAIL_BYTES).limit(0);
        while (end > 0 && tail.limit() == 0) {
            int length = (int) Math.min(end, TAIL_BYTES);
            read(tail.clear().limit(length), end - length);
            for (; tail.limit() > 0 && tail.get(tail.limit() - 1) == 0; end--) {
                tail.limit(tail.limit() - 1);
            }
        }
        long dropped = size - end;
        size = Math.min(size, (end + 3) / 4 * 4);
        return dropped;
    }

    /** The first bytes, enough to tell the kind of file. */
    byte[] head() throws IOException {
        ByteBuffer head = ByteBuffer.allocate((int) Math.min(size, HEAD_BYTES));
        read(head, 0);
        return head.array();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
