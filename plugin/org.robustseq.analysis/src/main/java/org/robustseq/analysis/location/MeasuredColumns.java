package org.robustseq.analysis.location;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.CollectionOrder;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/** Chooses the columns of measurements: numbers or readings beyond a limit, and never a column with another role. */
public final class MeasuredColumns {
    private static final String OPTION = "column";
    private static final String GROUP = "group";
    private static final String BATCH = "batch";
    private static final List<String> SUMMARIES =
            List.of("mean", "average", "avg", "median", "sd", "stdev", "rsd", "cv", "total");

    private final Schema schema;
    private final GroupOptions grouping;
    private final List<Column> groups;
    private final @Nullable Column order;
    private final @Nullable Column batch;
    private final boolean log;

    /** Finds the columns with other roles, any of which may be null. */
    public MeasuredColumns(
            Schema schema, GroupOptions grouping, @Nullable String order, MeasurementOptions measurement) {
        this.schema = schema;
        this.grouping = grouping;
        groups = grouping.columns().stream()
                .map(name -> schema.require(GROUP, name))
                .distinct()
                .toList();
        this.order = CollectionOrder.column(schema, order);
        batch = schema.optional(BATCH, measurement.batch());
        log = measurement.log();
        if (batch != null && groups.contains(batch)) {
            throw new InvalidInputException(
                    BATCH,
                    "Column " + Words.quote(batch.name()) + " cannot hold both the groups and the batches, as each "
                            + "group would have one batch. Take it as the batch column alone for one overall estimate.");
        }
    }

    /** The reader of one column, or of it and its replicates. Where none is named, it takes those without another role. */
    public SampleReader one(@Nullable String name) {
        return reader(chosen(name));
    }

    /**
     * As {@link #one}, for a method that has no rule for readings beyond a limit.
     *
     * @param method names it, to complete "cannot be used with …"
     */
    public SampleReader oneOfNumbers(@Nullable String name, String method) {
        List<Column> columns = chosen(name);
        for (Column column : columns) {
            if (column.hasLimits()) {
                throw new InvalidInputException(
                        OPTION,
                        "Column " + Words.quote(column.name())
                                + " holds values beyond a limit, which cannot be used with " + method
                                + ". Huber M-Estimate takes them.");
            }
            schema.requireNumeric(OPTION, column.name());
        }
        return reader(columns);
    }

    /** The reader of the named columns, each once, or for null of all that have no other role. */
    public SampleReader several(@Nullable List<String> names) {
        List<Column> columns = names == null
                ? candidates()
                : names.stream().map(this::column).distinct().toList();
        if (columns.isEmpty()) {
            throw new InvalidInputException(
                    OPTION,
                    candidates().isEmpty() ? schema.noNumbers() : "No column is selected. Choose at least one.");
        }
        if (names == null && grouping.pooled()) {
            requireReplicates(columns);
        }
        return reader(columns);
    }

    /** Pooling all numeric columns must neither miss a replicate that holds a word, nor take in a mean or a number of the row. */
    private void requireReplicates(List<Column> columns) {
        free().columns().stream().filter(column -> column.word() != null).forEach(column -> column(column.name()));
        List<String> stems = columns.stream()
                .map(column -> column.name().replaceAll("\\P{L}", "").toLowerCase(Locale.ROOT))
                .toList();
        boolean series = stems.stream().distinct().count() < stems.size();
        List<String> unlike = IntStream.range(0, stems.size())
                .filter(j ->
                        (series && Collections.frequency(stems, stems.get(j)) == 1) || SUMMARIES.contains(stems.get(j)))
                .mapToObj(j -> columns.get(j).name())
                .toList();
        if (!unlike.isEmpty()) {
            throw new InvalidInputException(
                    OPTION,
                    "Pooling all numeric columns would take in " + Words.quotedList(unlike)
                            + ", which may hold no replicates. List the columns to pool, as in --column a,b.");
        }
    }

    private SampleReader reader(List<Column> columns) {
        List<Column> leading = grouping.byRow()
                ? schema.columns().stream()
                        .filter(column -> !columns.contains(column))
                        .toList()
                : groups;
        return new SampleReader(
                columns, grouping.pooled(), new GroupColumns(leading, grouping.byRow()), order, batch, log);
    }

    private List<Column> chosen(@Nullable String name) {
        if (!grouping.pooled()) {
            return List.of(column(name));
        }
        List<String> names = Stream.concat(Stream.ofNullable(name), grouping.replicates().stream())
                .toList();
        return several(names.isEmpty() ? null : names).columns();
    }

    private Schema free() {
        return new Schema(schema.without(order).without(batch).columns().stream()
                .filter(column -> !groups.contains(column))
                .toList());
    }

    private List<Column> candidates() {
        return free().columns().stream()
                .filter(column -> column.type() == ColumnType.NUMBER || column.hasLimits())
                .filter(column -> !column.isRowIndex())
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
                            + (candidates.isEmpty() ? schema.noNumbers() : Schema.choices(candidates)));
        }
        Column column = schema.find(name)
                .filter(found -> found.isMeasurable() && found.word() == null)
                .orElseGet(() -> schema.requireNumeric(OPTION, name));
        groups.forEach(group -> refuseRole(column, group, GROUP, "groups"));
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
