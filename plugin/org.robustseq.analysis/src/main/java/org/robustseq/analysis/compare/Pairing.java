package org.robustseq.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Memory;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.comparison.Pairs;

/** Matches each group's rows with the reference's, by the item that the pair column names. */
final class Pairing {
    private static final String OPTION = "pair";
    private static final int NONE = -1;

    /** An item's number for each row, and its label in a map, for a pair of rows. */
    private static final int BYTES_PER_ROW = 80;

    private final InputTable input;
    private final Column column;
    private final Sample reference;
    private final int[] itemOfRow;

    /** The place of each item among the reference's values. */
    private final int[] placeOfItem;

    /** Reads the items, and refuses one that a group has twice and readings beyond a limit. */
    Pairing(InputTable input, Column column, Sample reference, List<Sample> samples, Execution execution) {
        Memory.require(input.rowCount(), BYTES_PER_ROW);
        this.input = input;
        this.column = column;
        this.reference = reference;
        itemOfRow = new int[(int) input.rowCount()];
        Map<String, Integer> items = new HashMap<>();
        input.scan(List.of(column), execution, row -> {
            String label = row.label(column);
            itemOfRow[(int) row.index()] = label == null ? NONE : items.computeIfAbsent(label, unseen -> items.size());
        });
        int[] lastSample = new int[items.size()];
        for (int number = 1; number <= samples.size(); number++) {
            execution.checkCancelled();
            requireOnceEach(samples.get(number - 1), number, lastSample, execution);
        }
        placeOfItem = new int[items.size()];
        Arrays.fill(placeOfItem, NONE);
        for (int place = 0; place < reference.values().length; place++) {
            if (item(reference, place) != NONE) {
                placeOfItem[item(reference, place)] = place;
            }
        }
    }

    private void requireOnceEach(Sample sample, int number, int[] lastSample, Execution execution) {
        if (sample.readings().beyondLimitCount() > 0) {
            throw new InvalidInputException(
                    OPTION,
                    "Column " + Words.quote(sample.column().name()) + " holds values beyond a limit, which cannot be "
                            + "used with pairs, as their differences are unknown. Leave the pair column out.");
        }
        for (int i = 0; i < sample.values().length; i++) {
            int item = item(sample, i);
            if (item == NONE) {
                continue;
            }
            if (lastSample[item] == number) {
                throw refusal(
                        sample.row(i),
                        "so that pair occurs twice in group "
                                + Words.quote(sample.group().axisLabel()) + ".",
                        "Give each item one row in each group, as by averaging its replicates first.",
                        execution);
            }
            lastSample[item] = number;
        }
    }

    /** The complete pairs of this group, in the reference's order of collection. */
    Matches match(Sample group, Execution execution) {
        long[] keys = IntStream.range(0, group.values().length)
                .filter(i -> item(group, i) != NONE && placeOfItem[item(group, i)] != NONE)
                .mapToLong(i -> (long) placeOfItem[item(group, i)] << Integer.SIZE | i)
                .sorted()
                .toArray();
        int[] places = Arrays.stream(keys)
                .mapToInt(key -> (int) (key >>> Integer.SIZE))
                .toArray();
        int[] indices = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
        Pairs pairs = Pairs.of(values(reference, places), values(group, indices));
        if (keys.length > 0 && group.batch(0) != null) {
            pairs = pairs.withBatches(batches(group, places, indices, execution));
        }
        return new Matches(pairs, indices, reference.values().length + group.values().length - 2 * keys.length);
    }

    private int[] batches(Sample group, int[] places, int[] indices, Execution execution) {
        Map<@Nullable String, Integer> numbers = new HashMap<>();
        int[] batches = new int[indices.length];
        for (int k = 0; k < batches.length; k++) {
            String batch = group.batch(indices[k]);
            if (!Objects.equals(batch, reference.batch(places[k]))) {
                throw refusal(
                        group.row(indices[k]),
                        "and the two readings of that pair lie in different batches.",
                        "Give each pair one batch, or leave the batch column out.",
                        execution);
            }
            batches[k] = numbers.computeIfAbsent(batch, unseen -> numbers.size());
        }
        return batches;
    }

    private int item(Sample sample, int index) {
        return itemOfRow[sample.row(index)];
    }

    private static double[] values(Sample sample, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> sample.values()[i]).toArray();
    }

    /** Only a row knows its name, so the table is read once more. */
    private InvalidInputException refusal(int position, String complaint, String remedy, Execution execution) {
        List<InvalidInputException> found = new ArrayList<>();
        input.scan(List.of(column), execution.silent(), row -> {
            if (row.index() == position) {
                found.add(row.refusal(OPTION, column, complaint, remedy));
            }
        });
        return found.get(0);
    }

    /**
     * A group's complete pairs.
     *
     * @param indices the place of each pair among the group's values
     * @param incomplete the number of values, of either side, that have no partner
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Matches(Pairs pairs, int[] indices, int incomplete) {}
}
