package org.robustseq.cli.read.bytes;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.robustseq.core.InvalidInputException;

/** Recognises files that are no delimited text, to say what they are. */
final class OtherFormats {
    static final String SAVE_AS_CSV = "Save the table as CSV (in a spreadsheet: File, Save As, CSV UTF-8).";
    private static final Pattern JSON = Pattern.compile("(\\[\\s*)?\\{\\s*\"|\\[\\s*\\[");

    private OtherFormats() {}

    /** Refuses an old workbook, an archive, markup or binary data. */
    static void refuse(byte[] head, Encoding encoding) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("\320\317\21\340")) {
            throw refusal("an old Excel workbook (.xls) or one with a password", SAVE_AS_CSV);
        }
        if (bytes.startsWith("\37\213")) {
            throw refusal("compressed with gzip", "Unpack it first, or pipe it in: gzip -dc FILE | robustseq … -");
        }
        String text = encoding.preview(head).strip().toLowerCase(Locale.ROOT);
        if (text.startsWith("<?xml") || text.startsWith("<html") || text.startsWith("<!doctype")) {
            throw refusal("a web page or an XML workbook", SAVE_AS_CSV);
        }
        if (JSON.matcher(text).lookingAt()) {
            throw refusal("JSON", "Convert it to CSV first.");
        }
        if (text.startsWith("%pdf-") || isBinary(text)) {
            throw refusal("binary data", SAVE_AS_CSV + " If it is text, name its encoding with --encoding.");
        }
    }

    /** Text may hold a stray control character, or runs of NULs that pad a cell or a block. */
    private static boolean isBinary(String text) {
        int controls = 0;
        int nuls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0) {
                nuls += i > 0 && text.charAt(i - 1) == 0 ? 0 : 1;
            } else if (c < '\t' || (c > '\r' && c < 26)) {
                controls++;
            }
        }
        return controls > text.length() / 50 || nuls > text.length() / 3;
    }

    static InvalidInputException refusal(String kind, String remedy) {
        return new InvalidInputException("The file is " + kind + ", not a CSV table. " + remedy);
    }
}
