package org.robustseq.analysis.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Memory;
import org.robustseq.analysis.Warnings;
import org.robustseq.core.Execution;

/**
 * Reads columns of measurements into samples.
 *
 * @param pooled whether a group takes the values of all the columns as one sample
 * @param group splits the rows
 * @param order gives the order of collection; null for table order
 * @param batch tells which rows were measured together; null for none
 * @param positive whether to refuse a value that has no logarithm
 */
public record SampleReader(
        List<Column> columns,
        boolean pooled,
        GroupColumns group,
        @Nullable Column order,
        @Nullable Column batch,
        boolean positive) {

    /** A value and its group's number in table order, its position by group, and it and its row in their sample. */
    private static final int BYTES_PER_VALUE = 28;

    /** A reader of any values, without batches. */
    public SampleReader(List<Column> columns, GroupColumns group, @Nullable Column order) {
        this(columns, false, group, order, null, false);
    }

    /** The {@link Sample#column} of each of a group's samples. */
    public List<Column> measured() {
        return sources().map(MeasuredCells::nameOf).toList();
    }

    private Stream<List<Column>> sources() {
        return pooled ? Stream.of(columns) : columns.stream().map(List::of);
    }

    /**
     * Returns a sample for each group and column: groups in order of first appearance, and within a group the columns
     * as listed. A table without rows has no groups if it is split, and empty samples if it is not.
     */
    public List<Sample> read(InputTable table, Warnings warnings, Execution execution) {
        int width = pooled ? columns.size() : 1;
        Memory.require(table.rowCount() * width, (long) BYTES_PER_VALUE * columns.size() / width);
        int rowCount = (int) table.rowCount();
        Grouping grouping = new Grouping(group, rowCount);
        CollectionOrder collectionOrder = new CollectionOrder(order, rowCount);
        Batches batches = new Batches(batch, rowCount);
        MeasuredCells[] cells = sources()
                .map(source -> new MeasuredCells(source, rowCount, positive))
                .toArray(MeasuredCells[]::new);

        if (isPlain()) {
            table.scanFiniteNumbers(columns, execution, block -> {
                for (int place = 0; place < columns.size(); place++) {
                    cells[pooled ? 0 : place].record(block, place, pooled ? place : 0);
                }
            });
        } else {
            table.scan(scanned(), execution, row -> {
                int position = (int) row.index();
                grouping.record(row, position);
                boolean used = false;
                for (MeasuredCells column : cells) {
                    used |= column.record(row, position);
                }
                if (used) {
                    collectionOrder.record(row, position);
                    batches.record(row, position);
                }
            });
        }
        List<Sample> samples = new ArrayList<>();
        grouping.forEach((owner, positions) -> {
            for (MeasuredCells column : cells) {
                execution.checkCancelled();
                int[] own = order == null ? positions : positions.clone(); // an order column rearranges them
                samples.add(column.sample(owner, own, collectionOrder, batches, execution));
            }
        });
        grouping.warn(warnings);
        collectionOrder.warn(warnings);
        return samples;
    }

    /** Whether no row needs to be looked at for itself, so that the numbers can be taken in blocks. */
    private boolean isPlain() {
        return !group.splits()
                && order == null
                && batch == null
                && !positive
                && columns.stream().allMatch(column -> column.type() == ColumnType.NUMBER);
    }

    private List<Column> scanned() {
        return Stream.of(columns.stream(), group.columns().stream(), Stream.of(order, batch))
                .flatMap(some -> some)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
