package org.robustseq.analysis.screen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.text.Words;

/**
 * Finds rows that were copied, as by a file that was appended twice or a join on a key that is not unique. Rounded
 * readings give equal rows too, so only a pattern that chance hardly makes is reported.
 */
final class RepeatedRows {
    /** The first so many rows are looked at. */
    static final int HEAD = 10_000;

    private static final int LEAST_DISTINCT = 6;

    /** With so many different rows, chance gives each an even count once in 4,096 tables. */
    private static final int LEAST_DISTINCT_IN_PAIRS = 12;

    /** With so many, it gives all the same count at most once in 3,000. */
    private static final int LEAST_DISTINCT_ALIKE = 8;

    private static final int SHORTEST_RUN = 5;
    private static final double CHANCE_OF_A_RUN = 1e-4;

    private final List<Column> columns;

    /** Each different row, with its number. */
    private final Map<List<@Nullable Object>, Integer> distinct = new HashMap<>();

    /** The rows' numbers, in table order. */
    private final List<Integer> sequence = new ArrayList<>();

    private RepeatedRows(List<Column> columns) {
        this.columns = columns;
    }

    /** Whether too few rows can be copies to matter, if at least so many of those looked at are different. */
    static boolean areRuledOut(long rowCount, int leastDistinct) {
        return !matter(Math.min(HEAD, rowCount) - leastDistinct, leastDistinct);
    }

    /** Looks at the rows in these columns. */
    static Optional<String> warning(InputTable table, List<Column> columns) {
        RepeatedRows rows = new RepeatedRows(columns);
        if (!columns.isEmpty()) {
            table.scanHead(columns, HEAD, rows::add);
        }
        int copies = rows.copies();
        if (copies == 0) {
            return Optional.empty();
        }
        return Optional.of(Words.count(copies) + " of " + (table.rowCount() > HEAD ? "the first " : "")
                + Words.count(Math.min(HEAD, table.rowCount()), "row") + " duplicate earlier ones in "
                + Words.quotedList(columns.stream().map(Column::name).toList())
                + ". Copies of a measurement make an interval too narrow: if these are copies, take them out "
                + "(in KNIME, with Duplicate Row Filter).");
    }

    private void add(InputRow row) {
        List<@Nullable Object> cells = new ArrayList<>(columns.size());
        columns.forEach(column -> cells.add(row.label(column)));
        if (cells.stream().anyMatch(Objects::nonNull)) {
            sequence.add(distinct.computeIfAbsent(cells, unseen -> distinct.size()));
        }
    }

    /** The number of rows that are taken for copies; 0 unless that is a tenth of all, and three. */
    private int copies() {
        int repeats = sequence.size() - distinct.size();
        if (distinct.size() < LEAST_DISTINCT || !matter(repeats, sequence.size())) {
            return 0;
        }
        if (columnsThatTellApart(0.9) >= 2 || comeInSets()) {
            return repeats;
        }
        int inRuns = inRepeatedRuns();
        // Coarse readings beside a design that repeats make short runs by chance.
        boolean convincing =
                columnsThatTellApart(0.6) > 0 ? matter(inRuns, sequence.size()) : inRuns >= 0.4 * sequence.size();
        return convincing ? inRuns : 0;
    }

    private static boolean matter(long copies, int rows) {
        return copies >= Math.max(3, rows / 10);
    }

    /** The numeric columns that alone tell this share of the different rows apart. Rows hardly agree in two by chance. */
    private long columnsThatTellApart(double share) {
        return IntStream.range(0, columns.size())
                .filter(j -> columns.get(j).type() == ColumnType.NUMBER)
                .mapToLong(j -> distinct.keySet().stream()
                        .map(cells -> cells.get(j))
                        .distinct()
                        .count())
                .filter(values -> values >= share * distinct.size())
                .count();
    }

    private boolean comeInSets() {
        int[] counts = new int[distinct.size()];
        sequence.forEach(number -> counts[number]++);
        return (counts.length >= LEAST_DISTINCT_IN_PAIRS && IntStream.of(counts).allMatch(count -> count % 2 == 0))
                || (counts.length >= LEAST_DISTINCT_ALIKE
                        && IntStream.of(counts).allMatch(count -> count == counts[0]));
    }

    /** The rows in stretches that repeat an earlier stretch, and are too long and too varied to do so by chance. */
    private int inRepeatedRuns() {
        // Sorted or drifting readings stay at one value for long, so each stay counts once.
        int[] starts = IntStream.range(0, sequence.size())
                .filter(i -> i == 0 || !sequence.get(i).equals(sequence.get(i - 1)))
                .toArray();
        List<Integer> steps = IntStream.of(starts).mapToObj(sequence::get).toList();
        int length = runLength(steps);
        Set<List<Integer>> seen = new HashSet<>();
        BitSet repeated = new BitSet();
        for (int end = length; end <= steps.size(); end++) {
            List<Integer> run = steps.subList(end - length, end);
            if (!seen.add(run) && new HashSet<>(run).size() >= SHORTEST_RUN) {
                repeated.set(starts[end - length], end < starts.length ? starts[end] : sequence.size());
            }
        }
        return repeated.cardinality();
    }

    /** The least L with n²/2·q^L under the chance allowed, where q is the chance that two steps are equal. */
    private int runLength(List<Integer> steps) {
        double[] counts = new double[distinct.size()];
        steps.forEach(number -> counts[number]++);
        double pairs = steps.size() * (steps.size() - 1.0);
        double equal = 0;
        for (double count : counts) {
            equal += count * (count - 1) / pairs;
        }
        return (int) Math.max(SHORTEST_RUN, Math.ceil(Math.log(2 * CHANCE_OF_A_RUN / pairs) / Math.log(equal)));
    }
}
