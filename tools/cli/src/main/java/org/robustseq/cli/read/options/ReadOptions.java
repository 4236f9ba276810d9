package org.robustseq.cli.read.options;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file. Whatever is null is found from the file itself.
 *
 * @param sheet the name of a workbook's sheet, or its number from 1
 * @param separator {@link #NO_SEPARATOR} for a file of one column
 * @param headerLine the line of the column names, from 1; 0 where there is none
 * @param lines the lines that hold the data, all of them and no others
 * @param missing further spellings of a missing value
 */
public record ReadOptions(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable Integer headerLine,
        @Nullable LineRange lines,
        List<String> missing,
        ColumnUse use) {

    /** A code point that Unicode keeps out of all text. */
    public static final char NO_SEPARATOR = '\uFFFF';

    /** The options for another file of the same source: its notation is the same, but not the place of its table. */
    public ReadOptions forAnotherFile() {
        return new ReadOptions(null, encoding, separator, decimalMark, dateOrder, null, null, missing, use);
    }

    /** Whether the user gave this text as a code for a missing value, in any letter case. */
    public boolean isMissingCode(String text) {
        return !missing.isEmpty() && missing.stream().anyMatch(text::equalsIgnoreCase);
    }
}
