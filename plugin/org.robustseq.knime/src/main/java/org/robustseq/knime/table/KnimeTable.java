package org.robustseq.knime.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.NumberBlock;
import org.robustseq.analysis.input.Schema;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** The table at a node's input port. Each scan reads it anew, so none of it is held. */
public final class KnimeTable implements InputTable {
    private static final int BLOCK_ROWS = 4096;

    private final @Nullable BufferedDataTable table;
    private final DataTableSpec spec;
    private final Schema schema;

    /** An optional port that is not connected gives null, which is read as a table without rows and columns. */
    public KnimeTable(@Nullable BufferedDataTable table) {
        this.table = table;
        spec = table == null ? new DataTableSpec() : table.getDataTableSpec();
        schema = Columns.schema(spec);
    }

    /** The columns as KNIME has them. */
    public DataTableSpec spec() {
        return spec;
    }

    @Nullable
    BufferedDataTable data() {
        return table;
    }

    /** The IDs of the rows at these positions. */
    public Map<Long, String> rowIds(Set<Long> positions, Execution execution) {
        long[] wanted = positions.stream().mapToLong(Long::longValue).sorted().toArray();
        Map<Long, String> ids = new HashMap<>();
        if (wanted.length > 0) {
            scan(List.of(), execution, row -> {
                if (ids.size() < wanted.length && row.index() == wanted[ids.size()]) {
                    ids.put(row.index(), ((KnimeRow) row).row().getKey().getString());
                }
            });
        }
        return ids;
    }

    /** Whether the refusal's cell is one of this table's: its reason then names the cell's column and row. */
    public boolean holdsCellOf(InvalidInputException refusal) {
        return refusal.cell()
                .filter(cell -> cell.column() < spec.getNumColumns() && cell.row() < rowCount())
                .map(cell -> {
                    Column column = schema.columns().get(cell.column());
                    return refusal.reason().contains(row(cell.row(), column).describe(column));
                })
                .orElse(false);
    }

    private KnimeRow row(long index, Column column) {
        TableFilter filter = new TableFilter.Builder()
                .withFromRowIndex(index)
                .withToRowIndex(index)
                .withMaterializeColumnIndices(column.index())
                .build();
        try (CloseableRowIterator rows =
                Objects.requireNonNull(table).filter(filter).iterator()) {
            return new KnimeRow(rows.next(), index);
        }
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public long rowCount() {
        return table == null ? 0 : table.size();
    }

    @Override
    public void scan(List<Column> columns, Consumer<InputRow> visitor) {
        if (table == null) {
            return;
        }
        try (CloseableRowIterator rows = table.filter(only(columns)).iterator()) {
            for (long index = 0; rows.hasNext(); index++) {
                visitor.accept(new KnimeRow(rows.next(), index));
            }
        }
    }

    /** A cursor makes no cells on the columnar backend. */
    @Override
    public void scanNumbers(List<Column> columns, Consumer<NumberBlock> visitor) {
        if (table == null || !columns.stream().allMatch(column -> column.type() == ColumnType.NUMBER)) {
            InputTable.super.scanNumbers(columns, visitor);
            return;
        }
        int[] indices = columns.stream().mapToInt(Column::index).toArray();
        double[][] values = new double[indices.length][BLOCK_ROWS];
        try (RowCursor rows = table.cursor(only(columns))) {
            for (long start = 0; start < table.size(); start += BLOCK_ROWS) {
                int size = (int) Math.min(BLOCK_ROWS, table.size() - start);
                for (int i = 0; i < size; i++) {
                    RowRead row = rows.forward();
                    for (int j = 0; j < indices.length; j++) {
                        values[j][i] = row.isMissing(indices[j])
                                ? Double.NaN
                                : row.<DoubleValue>getValue(indices[j]).getDoubleValue();
                    }
                }
                visitor.accept(new NumberBlock(start, size, values));
            }
        }
    }

    private static TableFilter only(List<Column> columns) {
        return TableFilter.materializeCols(
                columns.stream().mapToInt(Column::index).distinct().toArray());
    }
}
