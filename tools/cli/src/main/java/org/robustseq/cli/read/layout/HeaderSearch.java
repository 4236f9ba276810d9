package org.robustseq.cli.read.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.cells.NumberParser;
import org.robustseq.cli.read.cells.Spellings;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.DecimalMark;
import org.robustseq.cli.read.options.ReadOptions;

/** Finds the header among the first records of a file, which may begin with titles or settings. */
final class HeaderSearch {
    /** Outweighs any difference in the shape of two rows. */
    private static final long NAMED_COLUMN_SCORE = 1L << 32;

    private static final int FIRST_YEAR = 1900;

    /** Two words, of which the second is no unit in brackets. */
    private static final Pattern PHRASE = Pattern.compile("[^\\s,;]++[\\s,;]++[^\\s(\\[]");

    /** It starts with a letter and, unlike "about 4.4", has no word that is a number. */
    private static final Pattern NAME = Pattern.compile("\\p{L}(?!.* [-\\d.,]+(?: |$)).*");

    private final List<Fields> records;
    private final List<Fields> body;
    private final ReadOptions options;
    private final NumberParser numbers = new NumberParser();

    /** Which columns of the body hold mostly values. */
    private final boolean[] valued;

    private final int valuedCount;

    /** The body is some of the records, all of which lie below any title. */
    HeaderSearch(List<Fields> records, List<Fields> body, ReadOptions options) {
        this.records = records;
        this.body = body;
        this.options = options;
        valued = new boolean[body.stream().mapToInt(Fields::extent).max().orElse(0)];
        int count = 0;
        for (int field = 0; field < valued.length; field++) {
            valued[field] = holdsValues(field);
            count += valued[field] ? 1 : 0;
        }
        valuedCount = count;
    }

    /** The number of fields that hold the name of a column that the run asks for. */
    static long askedIn(Fields row, ReadOptions options) {
        return row.names().stream().filter(options.use()::isAsked).count();
    }

    private boolean holdsValues(int field) {
        int values = 0;
        int words = 0;
        for (Fields row : body) {
            if (Spellings.isValue(row, field, numbers)) {
                values++;
            } else if (!Spellings.isMissing(row, field)) {
                words++;
            }
        }
        return values > 0 && values >= words;
    }

    /**
     * The header is the first of the rows that name the most columns, or a later one if a blank line or a comment, which comes as one, parts
     * them or the first reads as a title. Once the data have begun, only a row that is set off, or holds a name that
     * the user gave, can be it.
     */
    @Nullable
    Fields find() {
        Fields best = null;
        long bestScore = 0;
        boolean setOff = false;
        boolean inData = false;
        boolean opening = true;
        for (Fields row : records) {
            long named = askedIn(row, options);
            boolean first = best == null && !inData;
            if (canBeHeader(row, opening) || (named > 0 && (first || (opening && hasWord(row))))) {
                long score = NAMED_COLUMN_SCORE * named + shapeScore(row);
                boolean better = first
                        || named > bestScore / NAMED_COLUMN_SCORE
                        || displaces(row, best, score - bestScore, setOff, inData);
                best = better ? row : best;
                bestScore = better ? score : bestScore;
            }
            inData |= isData(row);
            opening &= !inData && row.extent() <= Math.max(1, valued.length / 2);
            setOff = row.isBlank();
        }
        return best;
    }

    /** Whether the row's shape and place make it a better header than its rival, over which it has this lead. */
    private boolean displaces(Fields row, @Nullable Fields rival, long lead, boolean setOff, boolean inData) {
        if (lead < 0 || holdsOnlyExcuses(row)) {
            return false;
        }
        return inData ? lead > 0 && setOff : lead > 0 || setOff || (endsTitle(rival, row) && !UnitRows.isUnits(row));
    }

    /**
     * A header has a word above a column of values. Only the row that opens the table, with only short rows above it, may
     * hold numbers too, such as years.
     */
    private boolean canBeHeader(Fields row, boolean opening) {
        if (valuedCount == 0) {
            return !row.isBlank();
        }
        long filled =
                valuedFields().filter(field -> !Spellings.isMissing(row, field)).count();
        int values = values(row);
        return filled > values ? values == 0 || opening : opening && isSeries(row);
    }

    /** Whether the row counts on where the rows beneath do not, as years or wavelengths do that name columns. */
    private boolean isSeries(Fields row) {
        return countsOn(row) && body.stream().noneMatch(other -> other == row || countsOn(other));
    }

    /** Whether its numbers are two successive years, or three or more that rise in equal steps. */
    private boolean countsOn(Fields row) {
        double[] cells = valuedFields()
                .mapToDouble(field -> numbers.parse(row, field, DecimalMark.POINT))
                .toArray();
        if (cells.length <= 2) {
            return cells.length == 2 && cells[0] >= FIRST_YEAR && cells[1] == cells[0] + 1;
        }
        double step = cells[1] - cells[0];
        return step > 0 && IntStream.range(2, cells.length).allMatch(i -> cells[i] - cells[i - 1] == step);
    }

    private boolean hasWord(Fields row) {
        return IntStream.range(0, row.extent()).anyMatch(field -> !Spellings.isValue(row, field, numbers));
    }

    /** Whether the row has nothing but the like of "n.d." where the body has values. */
    private boolean holdsOnlyExcuses(Fields row) {
        return valuedCount > 0
                && valuedFields().allMatch(field -> Spellings.isMissing(row, field) || Spellings.isExcuse(row, field));
    }

    /** Whether the row has names, and its rival or a row between them has a phrase, a number or a cell too many. */
    private boolean endsTitle(@Nullable Fields rival, Fields row) {
        return valuedCount > 0
                && valuedFields()
                        .allMatch(field -> NAME.matcher(row.text(field)).matches())
                && records.stream()
                        .dropWhile(above -> above != rival)
                        .takeWhile(above -> above != row)
                        .anyMatch(this::isTitle);
    }

    private boolean isTitle(Fields row) {
        return values(row) > 0
                || row.extent() > valued.length
                || IntStream.range(0, row.extent())
                        .anyMatch(field -> PHRASE.matcher(row.text(field)).lookingAt());
    }

    private IntStream valuedFields() {
        return IntStream.range(0, valued.length).filter(field -> valued[field]);
    }

    private int shapeScore(Fields row) {
        int score = (valued.length == 1 || row.count() == body.get(0).count() ? 1 : 0) - (isSetting(row) ? 1 : 0);
        for (int field = 0; field < valued.length; field++) {
            score += row.length(field) > 0 ? 2 : 0;
        }
        return score;
    }

    private boolean isData(Fields row) {
        return !isSetting(row) && (valuedCount == 0 ? row.extent() > 1 : 2 * values(row) > valuedCount);
    }

    /** Instruments write their settings above the table, as in "Operator:,Kim". */
    private static boolean isSetting(Fields row) {
        return row.extent() > 1 && row.text(0).endsWith(":");
    }

    private int values(Fields row) {
        int values = 0;
        for (int field = 0; field < valued.length; field++) {
            values += valued[field] && Spellings.isValue(row, field, numbers) ? 1 : 0;
        }
        return values;
    }
}
