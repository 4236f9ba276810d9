package org.robustseq.analysis.regression;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Memory;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.output.DistinctNames;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.regression.CentredDesign;
import org.robustseq.core.regression.RegressionData;
import org.robustseq.core.regression.RegressionRows;

/** The complete rows of a table as numbers, with dummies for text. Unless they are held, each pass scans the table anew. */
public final class RegressionInput implements RegressionRows {
    /** The label of the intercept's row, and of no other. */
    static final String INTERCEPT = "Intercept";

    /** A block holds about 4 MB. */
    private static final int BLOCK_VALUES = 1 << 19;

    /** No regression has fewer: an intercept, a slope and a degree of freedom. */
    private static final int LEAST_ROWS = 3;

    private final InputTable table;
    private final Column target;
    private final List<Term> terms;
    private final Map<Column, Column> groupColumns;
    private final List<String> labels;

    private final RowFilter filter;
    private final @Nullable HeldRows held;

    private RegressionInput(
            InputTable table,
            Column target,
            List<Term> terms,
            Map<Column, Column> groupColumns,
            RowFilter filter,
            @Nullable HeldRows held) {
        this.held = held;
        this.filter = filter;
        this.table = table;
        this.target = target;
        this.terms = terms;
        this.groupColumns = groupColumns;
        DistinctNames names = new DistinctNames();
        names.claim(INTERCEPT);
        labels = terms.stream()
                .flatMap(term -> term.labels().stream())
                .map(names::claim)
                .toList();
    }

    /** Finds the levels of text predictors, and warns of the columns that are left out. */
    public static RegressionInput of(
            InputTable table, RegressionVariables variables, Warnings warnings, Execution execution) {
        return of(table, variables, Map.of(), warnings, execution);
    }

    /** The same, where predictors come with a true/false column each that splits the rows. */
    public static RegressionInput of(
            InputTable table,
            RegressionVariables variables,
            Map<Column, Column> groupColumns,
            Warnings warnings,
            Execution execution) {
        List<Term> terms =
                findTerms(table, variables, List.copyOf(groupColumns.values()), row -> true, warnings, execution);
        return new RegressionInput(table, variables.target(), terms, groupColumns, RowFilter.NONE, null);
    }

    /** The same, without the rows whose weight is 0, and so without a level that has only such rows. */
    public static RegressionInput weighted(
            InputTable table, RegressionVariables variables, Column weights, Warnings warnings, Execution execution) {
        RowFilter filter = new RowFilter(List.of(weights), row -> row.number(weights) != 0);
        List<Term> terms = findTerms(table, variables, filter.columns(), filter.test(), warnings, execution);
        return new RegressionInput(table, variables.target(), terms, Map.of(), filter, null);
    }

    private static List<Term> findTerms(
            InputTable table,
            RegressionVariables variables,
            List<Column> further,
            Predicate<InputRow> wanted,
            Warnings warnings,
            Execution execution) {
        BeyondLimits.refuseInTarget(table, variables.target(), execution.silent());
        variables
                .unsupported()
                .forEach(column -> warnings.add(RegressionVariables.describeUnsupported(column) + " It is left out."));
        List<Term> terms = Terms.find(table, variables, further, wanted, warnings, execution);
        CentredDesign.requireWithinLimit(Terms.width(terms) + 1L);
        PredictorChecks.check(table, variables.target(), terms, warnings, execution);
        return terms;
    }

    /** The table. */
    public InputTable table() {
        return table;
    }

    /** The target. */
    public Column target() {
        return target;
    }

    /** The predictor columns that are in use. */
    public List<Term> terms() {
        return terms;
    }

    /** The slopes' labels, all different. */
    @Override
    public List<String> predictorNames() {
        return labels;
    }

    /** The columns that a {@link RowBuffer} reads. */
    public List<Column> columns() {
        return Stream.of(
                        Stream.of(target),
                        terms.stream().map(Term::column),
                        groupColumns.values().stream(),
                        filter.columns().stream())
                .flatMap(columns -> columns)
                .distinct()
                .toList();
    }

    /** Returns room for so many rows. */
    public RowBuffer buffer(int capacity) {
        return new RowBuffer(target, terms, labels, groupColumns, filter.test(), capacity);
    }

    /** Returns room for all rows, or refuses if they do not fit with the further bytes that each will need. */
    public RowBuffer bufferForAll(long furtherBytesPerRow) {
        Memory.require(table.rowCount(), Double.BYTES * (labels.size() + 1L) + furtherBytesPerRow);
        return buffer((int) table.rowCount());
    }

    /** Returns a copy that holds its rows, so that no later pass reads them. The method needs so many further bytes for each. */
    public RegressionInput holding(long furtherBytesPerRow, Execution execution) {
        boolean plain = columns().size() == terms.size() + 1
                && filter.equals(RowFilter.NONE)
                && terms.stream()
                        .allMatch(term -> term.isNumeric() && term.column().type() == ColumnType.NUMBER);
        return plain
                ? holding(HeldRows.byBlock(this, bufferForAll(furtherBytesPerRow), execution), execution)
                : holding(furtherBytesPerRow, execution, (row, index) -> {});
    }

    /** The same, with a visitor that sees each of those rows and its index in the data, to read a weight, say. */
    public RegressionInput holding(long furtherBytesPerRow, Execution execution, ObjIntConsumer<InputRow> visitor) {
        return holding(HeldRows.byRow(this, bufferForAll(furtherBytesPerRow), visitor, execution), execution);
    }

    private RegressionInput holding(HeldRows rows, Execution execution) {
        requireRows(rows.data().rowCount(), execution);
        return new RegressionInput(table, target, terms, groupColumns, filter, rows);
    }

    /** Whether the rows would take so little of the heap that a method which need not hold them may as well. */
    public boolean isCheapToHold() {
        return Memory.isPlentiful(table.rowCount(), Double.BYTES * (labels.size() + 1L));
    }

    /** The rows of an input that is {@link #holding} them. */
    public RegressionData data() {
        return Objects.requireNonNull(held).data();
    }

    /** The number of rows that were left out for their weight. It takes a scan, if any row is not held. */
    public long countUnwanted(Execution execution) {
        if (filter.equals(RowFilter.NONE) || data().rowCount() == table.rowCount()) {
            return 0;
        }
        long[] count = {0};
        table.scan(filter.columns(), execution, row -> count[0] += filter.test().test(row) ? 0 : 1);
        return count[0];
    }

    /** Returns a cursor for one scan. */
    RowCursor cursor() {
        return new RowCursor(this, held);
    }

    /** Visits each row of the fit, with a cursor that stands on it. */
    public void forEachRow(Execution execution, BiConsumer<InputRow, RowCursor> visitor) {
        RowCursor cursor = cursor();
        table.scan(cursor.columns(), execution, row -> {
            if (cursor.next(row)) {
                visitor.accept(row, cursor);
            }
        });
    }

    @Override
    public void forEachBlock(Execution execution, BiConsumer<RegressionData, Execution> visitor) {
        int capacity = (int) Math.min(table.rowCount(), BLOCK_VALUES / (labels.size() + 1));
        RowBuffer buffer = buffer(capacity);
        long[] size = {0};
        table.scan(columns(), execution, row -> {
            if (buffer.put(row, (int) (size[0] % capacity)) && ++size[0] % capacity == 0) {
                visitor.accept(buffer.data(), execution.silent());
            }
        });
        requireRows(size[0], execution);
        if (capacity > 0 && size[0] % capacity > 0) {
            visitor.accept(buffer.data().head((int) (size[0] % capacity)), execution.silent());
        }
    }

    /** Where missing values leave next to nothing, the user needs to know which columns have them. */
    private void requireRows(long complete, Execution execution) {
        boolean mostlySkipped = complete < labels.size() + 2 && 2 * complete < table.rowCount();
        if (mostlySkipped || (complete < LEAST_ROWS && complete < table.rowCount())) {
            throw new InvalidInputException("The fit needs at least " + (labels.size() + 2) + " complete rows, but has "
                    + complete + " of " + Words.count(table.rowCount()) + ". " + describeGaps(execution));
        }
    }

    /** Names the columns that have missing values, and the remedy. */
    public String describeGaps(Execution execution) {
        List<Column> columns = columns();
        Set<String> gaps = new LinkedHashSet<>();
        table.scan(
                columns,
                execution.silent(),
                row -> columns.stream()
                        .filter(column -> Terms.isMissing(row, column))
                        .forEach(column -> gaps.add(column.name())));
        if (gaps.isEmpty()) {
            return "The other rows have the weight 0. Give more rows a weight.";
        }
        return "Values are missing in " + Words.quotedList(List.copyOf(gaps))
                + ". Fill them in, or choose other columns.";
    }

    /** A method's own test of a complete row, and the columns that it reads. */
    private record RowFilter(List<Column> columns, Predicate<InputRow> test) {
        static final RowFilter NONE = new RowFilter(List.of(), row -> true);
    }
}
