package org.robustseq.cli.read.bytes;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.robustseq.analysis.Warnings;
import org.robustseq.core.InvalidInputException;

/**
 * Writes a source anew in UTF-8. Where UTF-8 was assumed or marked, a byte that is none is taken as Windows-1252, which
 * reads both a file in that code page and one that was edited in it.
 */
final class Transcoder {
    private static final int BUFFER_BYTES = 1 << 16;

    private Transcoder() {}

    static void write(Source source, Encoding encoding, OutputStream out, Warnings warnings) throws IOException {
        CharsetDecoder decoder = encoding.charset().newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES);
        CharBuffer text = CharBuffer.allocate(2 * BUFFER_BYTES);
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        for (long position = encoding.markLength(); position < source.size(); bytes.compact()) {
            position += source.read(bytes, position);
            bytes.flip();
            while (decoder.decode(bytes, text, position == source.size()).isError()) {
                if (!encoding.assumed() && encoding.markLength() != 3) {
                    throw new InvalidInputException(
                            "encoding",
                            "The file is not valid " + encoding.charset().name() + " at byte "
                                    + (position - bytes.remaining() + 1) + ". Name its encoding, or save it as UTF-8.");
                }
                warnings.add("The file is not UTF-8, and was read as Windows-1252 (Western European). "
                        + "If letters come out wrong, name its code page, as in --encoding windows-1251.");
                text.put(western(bytes.get()));
            }
            writer.write(text.array(), 0, text.position());
            text.clear();
        }
        writer.flush();
    }

    /** Five bytes have no letter in that code page. They stay distinct, so that no two labels merge. */
    private static char western(byte code) {
        char letter = new String(new byte[] {code}, Charset.forName("windows-1252")).charAt(0);
        return letter == '\uFFFD' ? (char) Byte.toUnsignedInt(code) : letter;
    }
}
