package org.robustseq.cli.read.layout;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.robustseq.cli.read.cells.NumberParser;
import org.robustseq.cli.read.cells.Quantity;
import org.robustseq.cli.read.cells.Spellings;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.ReadOptions;

/** Recognises a row of units, such as "mg" and "[°C]", beneath the names of the columns. */
final class UnitRows {
    private static final Pattern MARKED = Pattern.compile("\\(.*\\)|\\[.*]|(?i:units?|einheit(?:en)?|unités?):?");

    private UnitRows() {}

    /** Whether the row has only units, but for a label in front. Single letters are more likely names. */
    static boolean isUnits(Fields row) {
        int[] filled = IntStream.range(Math.min(1, row.extent() - 1), row.extent())
                .filter(field -> field >= 0 && row.length(field) > 0 && !row.is(field, "-"))
                .toArray();
        return IntStream.of(filled).allMatch(field -> isUnit(row, field))
                && IntStream.of(filled).anyMatch(field -> row.length(field) > 1 || row.length(0) == 0);
    }

    private static boolean isUnit(Fields row, int field) {
        return !Spellings.isMissing(row, field)
                && (MARKED.matcher(row.text(field)).matches() || Quantity.isUnit(row.text(field)));
    }

    /**
     * Whether the row has units where the first row of data has values. Unknown words count too, if they stand above all
     * of its values and no label stands before them.
     */
    static boolean describes(Fields row, Fields data, ReadOptions options) {
        NumberParser numbers = new NumberParser();
        int[] valued = IntStream.range(0, data.extent())
                .filter(field -> Spellings.isValue(data, field, numbers))
                .toArray();
        if (valued.length == 0 || Tables.hasReading(row)) {
            return false;
        }
        // Spaces leave no trace of the cells that are blank.
        boolean allUnits =
                row.count() < data.count() && IntStream.range(0, row.count()).allMatch(field -> isUnit(row, field));
        boolean unlabelled = row.length(0) == 0
                && data.length(0) > 0
                && IntStream.of(valued).allMatch(field -> field == 0 || Tables.isName(row, field, options));
        return allUnits
                || (unlabelled && valued[valued.length - 1] > 0)
                || MARKED.matcher(row.text(0)).matches()
                || IntStream.of(valued).anyMatch(field -> isUnit(row, field));
    }
}
