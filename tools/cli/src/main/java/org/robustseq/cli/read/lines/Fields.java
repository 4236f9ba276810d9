package org.robustseq.cli.read.lines;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The fields of one record, without the spaces round them. A field past the last one is empty. */
public final class Fields {
    private static final Pattern LINE_BREAK = Pattern.compile(" *[\\r\\n]\\s*");

    /** A comment starts with # or //, but a spreadsheet's error does not start one. A ruler is a comment too. */
    private static final Pattern COMMENT = Pattern.compile(
            "(?s) *+(?://.*|#(?!(?:N/?[ADBV]|[A-ZÄÖÜ/0]+[!?]|#{3,})(?:[,;|\\t]|$)|N/A ).*|(?=.*[-=_]{4})[-=_+|\\s]+)");

    private byte[] bytes = {};
    private int[] starts = {};
    private int[] ends = {};
    private boolean[] quoted = {};
    private int count;
    private int extent;
    private long line;

    /** Where the whole record stands in the bytes. */
    private int from;

    private int to;
    private boolean strayQuote;
    private boolean gaps;

    /** Empties this record for reuse, as the one that starts at this place of the buffer, on the given line. */
    void reset(byte[] buffer, int start, long startingLine) {
        bytes = buffer;
        from = start;
        line = startingLine;
        count = 0;
        extent = 0;
        strayQuote = false;
        gaps = false;
    }

    void add(int start, int end, boolean inQuotes) {
        if (count == ends.length) {
            grow();
        }
        int field = count++;
        starts[field] = start;
        ends[field] = end;
        quoted[field] = inQuotes;
        if (start < end && bytes[start] > ' ' && bytes[end - 1] > ' ') {
            extent = count;
        } else {
            trim(field);
        }
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * count + 8);
        ends = Arrays.copyOf(ends, starts.length);
        quoted = Arrays.copyOf(quoted, starts.length);
    }

    private void trim(int field) {
        for (int size = 1; size <= 3 && size <= ends[field] - starts[field]; size++) {
            if (isPadding(starts[field], size)) {
                starts[field] += size;
                size = 0;
            } else if (isPadding(ends[field] - size, size)) {
                ends[field] -= size;
                size = 0;
            }
        }
        extent = starts[field] < ends[field] ? field + 1 : extent;
    }

    /** Whether so many bytes are one character, which is a control character or a space of any kind. */
    private boolean isPadding(int start, int size) {
        if (size == 1 || (bytes[start] & 0xE0) != (size == 2 ? 0xC0 : 0xE0)) {
            return size == 1 && bytes[start] >= 0 && bytes[start] <= ' ';
        }
        char c = new String(bytes, start, size, StandardCharsets.UTF_8).charAt(0);
        return Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    void finish(int end, boolean hadStrayQuote) {
        to = end;
        strayQuote = hadStrayQuote;
    }

    /** Replaces the fields by as many as there are columns, each made of the fields that were given its number. */
    void regroup(int[] columnOfField, int columns) {
        Fields words = copy();
        count = 0;
        extent = 0;
        int next = 0;
        while (count < columns) {
            int first = next;
            while (next < words.count && columnOfField[next] <= count) {
                next++;
            }
            gaps |= next == first;
            add(
                    from + words.start(first),
                    from + (next == first ? words.start(first) : words.end(next - 1)),
                    words.isQuoted(first));
        }
    }

    /** A copy that outlives the pass. */
    public Fields copy() {
        return copy(0);
    }

    /** A copy whose fields start so many places further right. A negative number drops the first ones. */
    public Fields copy(int shift) {
        Fields copy = new Fields();
        copy.reset(Arrays.copyOfRange(bytes, from, to), 0, line);
        for (int field = -shift; field < count; field++) {
            copy.add(
                    field < 0 ? 0 : starts[field] - from,
                    field < 0 ? 0 : ends[field] - from,
                    field >= 0 && quoted[field]);
        }
        copy.finish(to - from, strayQuote);
        return copy;
    }

    /** A copy without the signs that open a comment. */
    public Fields uncommented() {
        Fields copy = copy();
        while (copy.length(0) > 0 && (copy.first(0) == '#' || copy.first(0) == '/' || copy.first(0) == ' ')) {
            copy.starts[0]++;
        }
        return copy;
    }

    /** Whether the line has the form of a comment. */
    public boolean isComment() {
        int first = first(0) == 0 ? first(1) : first(0);
        boolean ruler = extent > 0
                && (bytes[to - 1] < '0' || bytes[to - 1] > '9')
                && (first == '-' || first == '=' || first == '_');
        return (ruler || first == '#' || first == '/')
                && COMMENT.matcher(new String(bytes, from, to - from, StandardCharsets.UTF_8))
                        .matches();
    }

    /** The line on which the record starts, from 1. */
    public long line() {
        return line;
    }

    /** The number of fields, empty ones included. */
    public int count() {
        return count;
    }

    /** The number of fields up to the last that is not empty. */
    public int extent() {
        return extent;
    }

    /** Whether every field is empty. */
    public boolean isBlank() {
        return extent == 0;
    }

    /** Whether the field stood in quotes. */
    public boolean isQuoted(int field) {
        return field < count && quoted[field];
    }

    /** Whether a quote at the start of a field was taken as part of its text. */
    public boolean hasStrayQuote() {
        return strayQuote;
    }

    /** Whether a field is empty as nothing stands in the place of its column. */
    public boolean hasGaps() {
        return gaps;
    }

    /** Holds every field in UTF-8, from its {@link #start} to its {@link #end}. */
    public byte[] bytes() {
        return bytes;
    }

    /** The index of the field's first byte. */
    public int start(int field) {
        return field < count ? starts[field] : 0;
    }

    /** The index after the field's last byte. */
    public int end(int field) {
        return field < count ? ends[field] : 0;
    }

    /** The number of bytes in the field. */
    public int length(int field) {
        return end(field) - start(field);
    }

    /** The field's first byte, or 0 if it is empty. */
    public int first(int field) {
        return field < count && starts[field] < ends[field] ? bytes[starts[field]] : 0;
    }

    /** How many characters of the record stand before this byte. */
    int place(int index) {
        int characters = 0;
        for (int i = from; i < index; i++) {
            characters += (bytes[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        return characters;
    }

    /** The field with its accents composed, as macOS may store them apart. */
    public String text(int field) {
        String text = new String(bytes, start(field), length(field), StandardCharsets.UTF_8);
        text = text.length() == length(field) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        return isQuoted(field) ? text.replace("\"\"", "\"") : text;
    }

    /** The fields as the names of columns, which can be typed: a cell that wraps becomes one line. */
    public List<String> names() {
        return IntStream.range(0, count)
                .mapToObj(this::text)
                .map(name -> name.indexOf('\n') < 0 && name.indexOf('\r') < 0
                        ? name
                        : LINE_BREAK.matcher(name).replaceAll(" "))
                .toList();
    }

    /** Whether the field is this word, given in lower-case ASCII, in any letter case. */
    public boolean is(int field, String word) {
        if (length(field) != word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (Character.toLowerCase(bytes[starts[field] + i]) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
