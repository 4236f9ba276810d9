package org.robustseq.analysis.location;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.CollectionOrder;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/** Chooses the columns of measurements: numbers or readings beyond a limit, and never a column with another role. */
public final class MeasuredColumns {
    private static final String OPTION = "column";
    private static final String GROUP = "group";
    private static final String BATCH = "batch";

    private final Schema schema;
    private final @Nullable Column group;
    private final @Nullable Column order;
    private final @Nullable Column batch;
    private final boolean log;

    /** Finds the columns with other roles, any of which may be null. */
    public MeasuredColumns(
            Schema schema, @Nullable String group, @Nullable String order, MeasurementOptions measurement) {
        this.schema = schema;
        this.group = schema.optional(GROUP, group);
        this.order = CollectionOrder.column(schema, order);
        batch = schema.optional(BATCH, measurement.batch());
        log = measurement.log();
        if (batch != null && batch.equals(this.group)) {
            throw new InvalidInputException(
                    BATCH,
                    "Column " + Words.quote(batch.name()) + " cannot hold both the groups and the batches, as each "
                            + "group would have one batch. Take it as the batch column alone for one overall estimate.");
        }
    }

    /** The reader of one column. Where none is named, that is the only one without another role. */
    public SampleReader one(@Nullable String name) {
        return reader(List.of(column(name)));
    }

    /**
     * As {@link #one}, for a method that has no rule for readings beyond a limit.
     *
     * @param method names it, to complete "cannot be used with …"
     */
    public SampleReader oneOfNumbers(@Nullable String name, String method) {
        Column column = column(name);
        if (column.hasLimits()) {
            throw new InvalidInputException(
                    OPTION,
                    "Column " + Words.quote(column.name()) + " holds values beyond a limit, which cannot be used with "
                            + method + ". Huber M-Estimate takes them.");
        }
        return reader(List.of(schema.requireNumeric(OPTION, column.name())));
    }

    /** The reader of the named columns, each once, or for null of all that have no other role. */
    public SampleReader several(@Nullable List<String> names) {
        List<Column> columns = names == null
                ? candidates()
                : names.stream().map(this::column).distinct().toList();
        if (columns.isEmpty()) {
            throw new InvalidInputException(
                    OPTION, candidates().isEmpty() ? Schema.NO_NUMBERS : "No column is selected. Choose at least one.");
        }
        return reader(columns);
    }

    private SampleReader reader(List<Column> columns) {
        return new SampleReader(columns, group, order, batch, log);
    }

    private Schema free() {
        return schema.without(group).without(order).without(batch);
    }

    private List<Column> candidates() {
        return free().columns().stream()
                .filter(column -> column.type() == ColumnType.NUMBER || column.hasLimits())
                .toList();
    }

    private Column column(@Nullable String name) {
        if (name == null) {
            List<Column> candidates = candidates();
            if (candidates.size() == 1) {
                return candidates.get(0);
            }
            throw new InvalidInputException(
                    OPTION,
                    "No column is selected. "
                            + (candidates.isEmpty() ? Schema.NO_NUMBERS : Schema.choices(candidates)));
        }
        Column column =
                schema.find(name).filter(Column::isMeasurable).orElseGet(() -> schema.requireNumeric(OPTION, name));
        refuseRole(column, group, GROUP, "groups");
        refuseRole(column, batch, BATCH, "batches");
        return column;
    }

    private static void refuseRole(Column column, @Nullable Column other, String option, String plural) {
        if (column.equals(other)) {
            throw new InvalidInputException(
                    option,
                    "Column " + Words.quote(column.name()) + " cannot hold both the measurements and their " + plural
                            + ". Choose another " + option + " column.");
        }
    }
}
