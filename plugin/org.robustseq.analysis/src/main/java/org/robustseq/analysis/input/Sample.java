package org.robustseq.analysis.input;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.location.Readings;

/** The values of one column in one group, without the missing ones, in the order of collection. */
public final class Sample {
    private final Group group;
    private final Column column;
    private final LimitSides limits;
    private final Batches batches;
    private final double[] values;
    private final int[] rows;
    private final long missingCount;

    Sample(
            Group group,
            Column column,
            LimitSides limits,
            Batches batches,
            double[] values,
            int[] rows,
            long missingCount) {
        this.group = group;
        this.column = column;
        this.limits = limits;
        this.batches = batches;
        this.values = values;
        this.rows = rows;
        this.missingCount = missingCount;
    }

    /** The group. */
    public Group group() {
        return group;
    }

    /** The column. */
    public Column column() {
        return column;
    }

    /** The values, all finite; a reading beyond a limit lies at it. This is the sample's own array: do not change it. */
    public double[] values() {
        return values;
    }

    /** The values as the core takes them, with their batches and limits. */
    public Readings readings() {
        return batches.addTo(limits.addTo(Readings.of(values), rows), rows);
    }

    /** The position in the input table, from 0, of the row that gave {@code values()[index]}. */
    public int row(int index) {
        return rows[index];
    }

    /** The label of the batch of {@code values()[index]}; null without a batch column. */
    public @Nullable String batch(int index) {
        return batches.label(rows[index]);
    }

    /** The number of the group's rows that were skipped for a missing value. */
    public long missingCount() {
        return missingCount;
    }
}
