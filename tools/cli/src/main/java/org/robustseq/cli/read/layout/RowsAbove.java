package org.robustseq.cli.read.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.cli.read.cells.NumberParser;
import org.robustseq.cli.read.cells.Quantity;
import org.robustseq.cli.read.cells.Spellings;
import org.robustseq.cli.read.lines.Fields;
import org.robustseq.cli.read.options.DecimalMark;

/** The measurements so far, in each set that a row could sum up: all, those since the last summary, and each group. */
final class RowsAbove {
    private static final int MOST_COLUMNS = 64;
    private static final int MOST_GROUP_COLUMNS = 3;
    private static final int MOST_GROUPS = 500;

    private final List<DecimalMark> marks;
    private final int width;
    private final NumberParser parser = new NumberParser();
    private final Moments[] all;
    private final List<Map<String, Moments[]>> groups = new ArrayList<>();

    /** In each column, the cells that have a digit, as 3 and S3 do. */
    private final long[] serials;

    private Moments[] block;
    private long rows;
    private Row latest = new Row(new Fields(), new double[0], new double[0]);

    /** A row with its numbers, which are NaN where it has none, and the value of a 1 in the last place of each. */
    @SuppressWarnings("ArrayRecordComponent") // It never leaves this search.
    record Row(Fields fields, double[] values, double[] lastDigits) {
        IntStream numbered() {
            return IntStream.range(0, values.length).filter(field -> Double.isFinite(values[field]));
        }
    }

    RowsAbove(List<DecimalMark> marks) {
        this.marks = marks;
        width = Math.min(marks.size(), MOST_COLUMNS);
        all = newSet();
        serials = new long[width];
        block = newSet();
        IntStream.range(0, Math.min(width, MOST_GROUP_COLUMNS)).forEach(field -> groups.add(new HashMap<>()));
    }

    private Moments[] newSet() {
        return Stream.generate(Moments::new).limit(width).toArray(Moments[]::new);
    }

    Row parse(Fields fields) {
        Row row = new Row(fields.copy(), new double[width], new double[width]);
        for (int field = 0; field < width; field++) {
            double value = parser.parse(fields, field, marks.get(field));
            Quantity quantity = Double.isNaN(value) ? Quantity.parse(fields.text(field)) : null;
            boolean measure = quantity != null && quantity.limit().isEmpty() && quantity.isMeasure();
            row.values[field] = quantity != null && measure ? parser.parse(quantity.number(), marks.get(field)) : value;
            row.lastDigits[field] = parser.lastDigit();
        }
        return row;
    }

    void add(Row row) {
        addTo(all, row);
        addTo(block, row);
        for (int field = 0; field < groups.size(); field++) {
            Map<String, Moments[]> byLabel = groups.get(field);
            // So many different values are no groups.
            if (byLabel.size() < MOST_GROUPS) {
                addTo(byLabel.computeIfAbsent(key(row.fields, field), unused -> newSet()), row);
            }
        }
        IntStream.range(0, width).forEach(field -> serials[field] += hasDigit(row, field) ? 1 : 0);
        latest = row;
        rows++;
    }

    private static void addTo(Moments[] set, Row row) {
        for (int field = 0; field < set.length; field++) {
            if (Double.isFinite(row.values[field])) {
                set[field].add(row.values[field], row.lastDigits[field]);
            }
        }
    }

    private static String key(Fields row, int field) {
        return row.text(field).toLowerCase(Locale.ROOT);
    }

    void startBlock() {
        block = newSet();
    }

    long count() {
        return rows;
    }

    /** Whether the row has a word, with a number after it, in a column where every row above has a number. */
    boolean hasWordAmongNumbers(Row row, int field) {
        return field < width
                && rows > 0
                && all[field].count() == rows
                && Double.isNaN(row.values[field])
                && !Spellings.isMissing(row.fields, field)
                && row.numbered().anyMatch(other -> other > field);
    }

    /** Whether a cell before the row's first number is empty, where the latest row has one. */
    boolean lacksLabel(Row row) {
        for (int field = 0; field < row.fields.extent(); field++) {
            if (row.fields.length(field) == 0 && latest.fields.length(field) > 0) {
                return true;
            }
            if (field >= width || (Double.isFinite(row.values[field]) && !repeats(row, field))) {
                return false;
            }
        }
        return false;
    }

    /** Whether the row has a word that the latest row does not have there, such as the name of the next sample. */
    boolean hasOwnWord(Row row) {
        return ownWords(row).findAny().isPresent();
    }

    /** Whether its own words break a series such as S1, S2, as the label of a summary does in any language. */
    boolean breaksSeries(Row row) {
        return hasOwnWord(row)
                && ownWords(row)
                        .allMatch(field -> 4 * serials[field] > 3 * rows
                                && !hasDigit(row, field)
                                && !Spellings.isMissing(row.fields, field)
                                && !Spellings.isExcuse(row.fields, field));
    }

    private IntStream ownWords(Row row) {
        return IntStream.range(0, width)
                .filter(field ->
                        Double.isNaN(row.values[field]) && row.fields.length(field) > 0 && !repeats(row, field));
    }

    private static boolean hasDigit(Row row, int field) {
        return row.fields.text(field).chars().anyMatch(Character::isDigit);
    }

    /** Whether a label and its number stand beside a measurement, in columns that are unnamed or mostly empty. */
    boolean isAside(Row row, int field, int namedWidth) {
        return row.numbered().anyMatch(other -> other < field)
                && row.numbered().anyMatch(other -> other > field)
                && row.numbered()
                        .filter(other -> other > field)
                        .allMatch(other -> 2 * all[other].count() <= rows || other >= namedWidth);
    }

    private boolean repeats(Row row, int field) {
        return field + 1 < row.fields.extent() && row.fields.text(field).equals(latest.fields.text(field));
    }

    /** Whether any number is about the sum of its column, as it is if a cell was corrected after the sum was taken. */
    boolean isNearSum(Row row) {
        return row.numbered().anyMatch(field -> all[field].count() > 1 && all[field].isNearSum(row.values[field]));
    }

    /**
     * The chance that a measurement would agree as well with this statistic of any set; 1 if the row agrees with none.
     * With a label one number may agree, and without one all must, but for those that repeat the latest row.
     */
    double chance(Row row, Statistic statistic, Statistic.@Nullable Label label) {
        int[] fields = row.numbered()
                .filter(field -> label != null || !repeats(row, field))
                .toArray();
        double least = 1;
        List<Moments[]> sets = setsFor(row, label);
        for (Moments[] set : sets) {
            double product = 1;
            boolean allAgree = true;
            for (int field : fields) {
                double chance = set[field].chance(statistic, row.values[field], row.lastDigits[field], label != null);
                allAgree &= chance < 1;
                product *= chance;
            }
            least = allAgree || label != null ? Math.min(least, product) : least;
        }
        // Each further set that is tried, and each number that is free to disagree, is a further chance.
        long tries = least == 1
                ? 1
                : sets.stream()
                        .mapToLong(set -> set[fields[0]].count())
                        .filter(count -> count > 1)
                        .distinct()
                        .count();
        return least == 1
                ? 1
                : Math.min(Moments.LOOSE, least * Math.max(1, tries) * (label == null ? 1 : fields.length));
    }

    private List<Moments[]> setsFor(Row row, Statistic.@Nullable Label label) {
        List<Moments[]> sets = new ArrayList<>(List.of(all, block));
        for (int field = 0; field < groups.size(); field++) {
            Stream<String> named = label == null ? Stream.of() : label.words().stream();
            Stream.concat(Stream.of(key(row.fields, field), key(latest.fields, field)), named)
                    .map(groups.get(field)::get)
                    .filter(Objects::nonNull)
                    .forEach(sets::add);
        }
        return sets;
    }
}
