package org.robustseq.analysis.input;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.location.Readings;

/** The values of one column, or of pooled ones, in one group, without the missing ones, in the order of collection. */
public final class Sample {
    private final Group group;
    private final Source source;
    private final Batches batches;
    private final double[] values;

    /** Of each value, its place among the source's cells, which are counted row by row. */
    private final int[] cells;

    private final long missingCount;

    /** The columns that all groups' samples come from, under one name. */
    record Source(Column name, List<Column> columns, LimitSides limits) {}

    Sample(Group group, Source source, Batches batches, double[] values, int[] cells, long missingCount) {
        this.group = group;
        this.source = source;
        this.batches = batches;
        this.values = values;
        this.cells = cells;
        this.missingCount = missingCount;
    }

    /** Other values, under another name, that stand for those at these indices. None may lie beyond a limit. */
    public Sample derive(String name, int[] indices, double[] derived) {
        Source renamed =
                new Source(new Column(source.name.index(), name, ColumnType.NUMBER), source.columns, source.limits);
        return new Sample(
                group,
                renamed,
                batches,
                derived,
                Arrays.stream(indices).map(i -> cells[i]).toArray(),
                0);
    }

    /** The group. */
    public Group group() {
        return group;
    }

    /** The column or, where several are pooled, one that stands for them in a name. */
    public Column column() {
        return source.name;
    }

    /** The input column that gave {@code values()[index]}. */
    public Column column(int index) {
        return source.columns.get(cells[index] % source.columns.size());
    }

    /** The values, all finite; a reading beyond a limit lies at it. This is the sample's own array: do not change it. */
    public double[] values() {
        return values;
    }

    /** The values as the core takes them, with their batches and limits. */
    public Readings readings() {
        return batches.addTo(source.limits.addTo(Readings.of(values), cells), this::row);
    }

    /** The position in the input table, from 0, of the row that gave {@code values()[index]}. */
    public int row(int index) {
        return cells[index] / source.columns.size();
    }

    /** The label of the batch of {@code values()[index]}; null without a batch column. */
    public @Nullable String batch(int index) {
        return batches.label(row(index));
    }

    /** The number of the group's cells that were skipped as missing. */
    public long missingCount() {
        return missingCount;
    }
}
