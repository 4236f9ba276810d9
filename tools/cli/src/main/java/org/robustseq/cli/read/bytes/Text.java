package org.robustseq.cli.read.bytes;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.text.Words;
import org.robustseq.cli.read.options.ReadOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** The input as UTF-8: the file itself where it is that already, or else a temporary copy. */
public final class Text implements Closeable {
    /** What parts the cells of a sheet. */
    public static final char SHEET_SEPARATOR = '\t';

    /** Fewer NULs may belong to the last character. */
    private static final int FEWEST_NULS = 4;

    private Source source;
    private Encoding encoding = new Encoding(StandardCharsets.UTF_8, 0, false);
    private boolean recoded;
    private int sheetWidth;

    /** Takes over the source. Call {@link #prepare} next. */
    public Text(Source source) {
        this.source = source;
    }

    /** Finds what kind of file this is, and converts it if need be. */
    public void prepare(ReadOptions options, Warnings warnings, Execution execution) throws IOException {
        if (new String(source.head(), StandardCharsets.ISO_8859_1).startsWith("PK\3\4")) {
            replace(out -> sheetWidth = new Workbook(source).write(options, out, warnings, execution));
            return;
        }
        if (options.sheet() != null) {
            throw new InvalidInputException("sheet", "The file is no workbook (.xlsx), so it has no sheets.");
        }
        long nuls = source.dropTrailingNuls();
        byte[] head = source.head();
        encoding = Encoding.detect(head, options);
        OtherFormats.refuse(head, encoding);
        if (nuls >= FEWEST_NULS) {
            warnings.add("The file ends in " + Words.count(nuls) + " NUL bytes, which were skipped. "
                    + "If its writer was cut off, check that the last line is whole.");
        }
        if (!encoding.charset().equals(StandardCharsets.UTF_8) || !Encoding.isUtf8(head)) {
            recode(warnings);
        }
    }

    /** Decodes every byte, so that the text is sure to be UTF-8. */
    public void recode(Warnings warnings) throws IOException {
        replace(out -> Transcoder.write(source, encoding, out, warnings));
    }

    private void replace(Source.Content content) throws IOException {
        Source copy = Source.written(content);
        source.close();
        source = copy;
        encoding = new Encoding(StandardCharsets.UTF_8, 0, false);
        recoded = true;
    }

    /** Whether all of it is known to be UTF-8. Otherwise only its start is. */
    public boolean isRecoded() {
        return recoded;
    }

    /** The bytes, which hold the text from {@link #start} on. */
    public Source source() {
        return source;
    }

    /** The length of the byte-order mark. */
    public int start() {
        return encoding.markLength();
    }

    /** The first lines. */
    public String preview() throws IOException {
        return encoding.preview(source.head());
    }

    /** The number of cells that every row of a sheet has; 0 for a file of text. */
    public int sheetWidth() {
        return sheetWidth;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
