package org.robustseq.analysis.output;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.RowProgress;
import org.robustseq.analysis.input.Schema;

/**
 * An output table's columns, each with its meaning and the way to its cell, so that the layout known at configure time
 * and the rows written later cannot drift apart. Immutable.
 *
 * @param <R> what one row is made from
 */
public final class TableDefinition<R> {
    private static final int SHARING_ROWS = 64;

    private final String name;
    private final String meaning;
    private final List<OutputColumn> columns;
    private final List<Field<R>> fields;

    private TableDefinition(String name, String meaning, List<OutputColumn> columns, List<Field<R>> fields) {
        this.columns = columns;
        this.name = name;
        this.meaning = meaning;
        this.fields = fields;
    }

    /** Starts a table without columns. The meaning says what a row stands for. */
    public static <R> TableDefinition<R> named(String name, String meaning) {
        return new TableDefinition<>(name, meaning, List.of(), List.of());
    }

    /** Adds a column of real numbers; NaN is missing. */
    public TableDefinition<R> number(String name, String meaning, ToDoubleFunction<R> value) {
        return with(List.of(new OutputColumn(name, OutputColumn.Type.NUMBER, meaning)), new NumberField<>(value));
    }

    /** Adds columns of real numbers that are worked out together; NaN is missing. */
    public TableDefinition<R> numbers(List<OutputColumn> added, Numbers<R> values) {
        return with(added, new NumberFields<>(added.size(), values));
    }

    /** Adds a column of p-values; NaN is missing. */
    public TableDefinition<R> pValue(String name, String meaning, ToDoubleFunction<R> value) {
        return with(List.of(new OutputColumn(name, OutputColumn.Type.P_VALUE, meaning)), new NumberField<>(value));
    }

    /** Adds a column of whole numbers; null is missing. */
    public TableDefinition<R> count(String name, String meaning, Cell<R, Number> value) {
        return with(name, OutputColumn.Type.COUNT, meaning, row -> {
            Number count = value.of(row);
            return count == null ? null : Long.valueOf(count.longValue());
        });
    }

    /** Adds a true/false column; null is missing. */
    public TableDefinition<R> flag(String name, String meaning, Cell<R, Boolean> value) {
        return with(name, OutputColumn.Type.BOOLEAN, meaning, value);
    }

    /** Adds a text column; null is missing. */
    public TableDefinition<R> text(String name, String meaning, Cell<R, String> value) {
        return with(name, OutputColumn.Type.TEXT, meaning, value);
    }

    private TableDefinition<R> with(String column, OutputColumn.Type type, String columnMeaning, Cell<R, ?> cell) {
        return with(List.of(new OutputColumn(column, type, columnMeaning)), new OtherField<>(cell));
    }

    private TableDefinition<R> with(List<OutputColumn> added, Field<R> field) {
        return new TableDefinition<>(
                name,
                meaning,
                Stream.concat(columns.stream(), added.stream()).toList(),
                Stream.concat(fields.stream(), Stream.of(field)).toList());
    }

    /** The name that {@code --table} takes. */
    public String name() {
        return name;
    }

    /** What a row stands for. */
    public String meaning() {
        return meaning;
    }

    /** The table's own columns. */
    public List<OutputColumn> columns() {
        return columns;
    }

    /** The layout of a table of new rows, led by the group columns. */
    public TableLayout layout(GroupColumns group) {
        return new TableLayout(name, group.columns(), columns(), false);
    }

    /** The layout of a table of new rows, without groups. */
    public TableLayout layout() {
        return layout(GroupColumns.NONE);
    }

    /** The layout of the input with this table's columns appended. */
    public TableLayout appendedTo(Schema input) {
        return new TableLayout(name, input.columns(), columns(), true);
    }

    /** The own cells of a row. */
    public List<@Nullable Object> cells(R row) {
        return cells(row, new double[columns.size()], 0);
    }

    /** The same for many rows on one thread. Their numbers share arrays, as Java is slow to make a short one. */
    public Function<R, List<@Nullable Object>> cellsOfMany() {
        return new Function<>() {
            private double[] shared = {};
            private int used;

            @Override
            public List<@Nullable Object> apply(R row) {
                if (used == shared.length) {
                    shared = new double[SHARING_ROWS * columns.size()];
                    used = 0;
                }
                used += columns.size();
                return cells(row, shared, used - columns.size());
            }
        };
    }

    private Cells cells(R row, double[] numbers, int start) {
        @Nullable Object[] others = null;
        int at = start;
        for (int i = 0; i < fields.size(); i++) {
            Field<R> field = fields.get(i);
            if (field instanceof NumberField<R> one) {
                numbers[at++] = one.value.applyAsDouble(row);
            } else if (field instanceof NumberFields<R> several) {
                several.values.write(row, numbers, at);
                at += several.count;
            } else if (field instanceof OtherField<R> other) {
                others = others == null ? new Object[columns.size()] : others;
                others[at - start] = other.cell.of(row);
                numbers[at++] = Double.NaN;
            }
        }
        return new Cells(numbers, start, columns.size(), others);
    }

    /** A table of these rows, without groups. */
    public ResultTable of(List<R> rows) {
        return of(GroupColumns.NONE, rows, row -> Group.ALL);
    }

    /** A table of these rows, led by the group columns. */
    public ResultTable of(GroupColumns group, List<R> rows, Function<R, Group> groupOf) {
        return new ResultTable(layout(group), (sink, execution) -> {
            RowProgress progress = new RowProgress(execution, rows.size());
            for (R row : rows) {
                progress.next();
                sink.add(groupOf.apply(row).firstRow(), cells(row));
            }
        });
    }

    /** The way from a row to one of its cells. */
    @FunctionalInterface
    public interface Cell<R, V> {
        /** The cell's value, or null if it is missing. */
        @Nullable
        V of(R row);
    }

    /** The way from a row to several numbers in columns side by side. */
    @FunctionalInterface
    public interface Numbers<R> {
        /** Writes them from this index on. */
        void write(R row, double[] into, int at);
    }

    /** One column or several, and the way to their cells. */
    private sealed interface Field<R> {}

    private record NumberField<R>(ToDoubleFunction<R> value) implements Field<R> {}

    private record NumberFields<R>(int count, Numbers<R> values) implements Field<R> {}

    private record OtherField<R>(Cell<R, ?> cell) implements Field<R> {}
}
