package org.robustseq.cli.read.bytes;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.options.ReadOptions;

/**
 * How a file's bytes become text.
 *
 * @param markLength the length of the byte-order mark
 * @param assumed whether nothing spoke for the charset, which is then UTF-8
 */
record Encoding(Charset charset, int markLength, boolean assumed) {
    /** The Windows code pages, the most used first. */
    private static final List<Integer> CODE_PAGES =
            List.of(1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 936, 949, 950);

    /** Goes by a byte-order mark, the user's word, the zero bytes of UTF-16 or the names of columns, in that order. */
    static Encoding detect(byte[] head, ReadOptions options) {
        Encoding marked = byMark(new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1));
        if (marked != null) {
            return marked;
        }
        Charset charset = options.encoding() != null ? options.encoding() : byZeroBytes(head);
        if (charset == null) {
            charset = byColumnNames(head, options.use().names());
        }
        return charset == null ? new Encoding(StandardCharsets.UTF_8, 0, true) : new Encoding(charset, 0, false);
    }

    /** The head as text, whatever cannot be decoded replaced. */
    String preview(byte[] head) {
        return new String(head, markLength, head.length - markLength, charset);
    }

    private static @Nullable Encoding byMark(String start) {
        if (start.startsWith("\357\273\277")) {
            return new Encoding(StandardCharsets.UTF_8, 3, false);
        }
        if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
            return new Encoding(Charset.forName(start.startsWith("\0") ? "UTF-32BE" : "UTF-32LE"), 4, false);
        }
        if (start.startsWith("\377\376")) {
            return new Encoding(StandardCharsets.UTF_16LE, 2, false);
        }
        return start.startsWith("\376\377") ? new Encoding(StandardCharsets.UTF_16BE, 2, false) : null;
    }

    /** In UTF-16 each digit, separator and line end has a zero byte, always on the same side. */
    private static @Nullable Charset byZeroBytes(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= head.length / 16 || most <= 4 * Math.min(zeros[0], zeros[1]) || head.length % 2 == 1) {
            return null;
        }
        return zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** The first code page in which a file that is not UTF-8 holds all the names that reach beyond ASCII. */
    private static @Nullable Charset byColumnNames(byte[] head, List<String> names) {
        List<String> telling = names.stream()
                .flatMap(name -> Stream.of(name.split(",", -1)))
                .filter(name -> !StandardCharsets.US_ASCII.newEncoder().canEncode(name))
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .toList();
        if (telling.isEmpty() || isUtf8(head)) {
            return null;
        }
        for (int page : CODE_PAGES) {
            if (Charset.isSupported("windows-" + page)) {
                Charset charset = Charset.forName("windows-" + page);
                String text = new String(head, charset).toLowerCase(Locale.ROOT);
                if (telling.stream().allMatch(text::contains)) {
                    return charset;
                }
            }
        }
        return null;
    }

    static boolean isUtf8(byte[] head) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
    }
}
