package org.robustseq.knime.table;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;

/** The table at a node's input port. Each scan reads it anew, so none of it is held. */
public final class KnimeTable implements InputTable {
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
        int[] indices = columns.stream().mapToInt(Column::index).distinct().toArray();
        try (CloseableRowIterator rows =
                table.filter(TableFilter.materializeCols(indices)).iterator()) {
            for (long index = 0; rows.hasNext(); index++) {
                visitor.accept(new KnimeRow(rows.next(), index));
            }
        }
    }
}
