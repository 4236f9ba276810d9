package org.robustseq.knime.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.TableBackend.AppendConfig;
import org.knime.core.data.container.BlobSupportDataRow;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.property.ValueFormatHandler;
import org.knime.core.data.renderer.DataValueRenderer;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InternalTableAPI;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.output.Cells;
import org.robustseq.analysis.output.OutputColumn;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.core.Execution;

/** Makes KNIME's tables of an analysis's. Carried columns keep their type, domain and formatting. */
public final class OutputTables {
    private static final Map<String, String> IN_FULL =
            Map.of(DataValueRenderer.PROPERTY_PREFERRED_RENDERER, "Full Precision");

    private OutputTables() {}

    /** The columns of a table of this layout. */
    public static DataTableSpec spec(TableLayout layout, DataTableSpec input) {
        return new DataTableSpec(Stream.concat(
                        layout.carried().stream().map(column -> input.getColumnSpec(column.index())),
                        layout.own().stream().map(OutputTables::spec))
                .toArray(DataColumnSpec[]::new));
    }

    private static DataColumnSpec spec(OutputColumn column) {
        DataType type = switch (column.type()) {
            case NUMBER, P_VALUE -> DoubleCell.TYPE;
            case COUNT -> LongCell.TYPE;
            case BOOLEAN -> BooleanCell.TYPE;
            case TEXT -> StringCell.TYPE;
        };
        DataColumnSpecCreator creator = new DataColumnSpecCreator(column.name(), type);
        if (column.type() == OutputColumn.Type.P_VALUE) {
            creator.setProperties(new DataColumnProperties(IN_FULL));
            creator.setValueFormatHandler(new ValueFormatHandler(new PValueFormat()));
        }
        return creator.createSpec();
    }

    /** Writes the table. One that only adds columns to an input refers to that, and does not copy it. */
    public static BufferedDataTable write(
            ResultTable table, DataTableSpec input, ExecutionContext context, Execution execution)
            throws CanceledExecutionException {
        ResultTable.Appendix appendix = table.appendix();
        if (appendix == null || !(appendix.input() instanceof KnimeTable base) || base.data() == null) {
            return writeRows(table, RowKey::createRowKey, input, context, execution);
        }
        // The rows get the input's IDs, so one will do for all.
        RowKey unused = RowKey.createRowKey(0L);
        BufferedDataTable columns = writeRows(appendix.columns(), position -> unused, input, context, execution);
        // The public ways to append read the whole input once more, only for its row IDs.
        return InternalTableAPI.append(
                context.createSubExecutionContext(0), AppendConfig.rowIDsFromTable(0), base.data(), columns);
    }

    private static BufferedDataTable writeRows(
            ResultTable table,
            LongFunction<RowKey> newKey,
            DataTableSpec input,
            ExecutionContext context,
            Execution execution) {
        TableLayout layout = table.layout();
        // The row IDs that count are distinct. KNIME's check would sort them on disk, deaf to a cancel.
        DataContainerSettings settings = DataContainerSettings.builder()
                .withInitializedDomain(true)
                .withCheckDuplicateRowKeys(false)
                .build();
        BufferedDataContainer container = context.createDataContainer(spec(layout, input), settings);
        long[] written = {0};
        try {
            table.writeTo(
                    (source, own) -> {
                        RowKey key = layout.ofInputRows() ? original(source).getKey() : newKey.apply(written[0]++);
                        // The container would copy a row of any other class into one of this.
                        container.addRowToTable(new BlobSupportDataRow(key, cells(layout, source, own)));
                    },
                    execution);
        } finally {
            container.close();
        }
        return container.getTable();
    }

    private static DataCell[] cells(TableLayout layout, @Nullable InputRow source, List<@Nullable Object> own) {
        DataCell[] cells = new DataCell[layout.carried().size() + own.size()];
        int next = 0;
        for (Column column : layout.carried()) {
            cells[next++] = source == null
                    ? DataType.getMissingCell()
                    : original(source).getCell(column.index());
        }
        for (int i = 0; i < own.size(); i++) {
            cells[next++] = cell(layout.own().get(i).type(), own, i);
        }
        return cells;
    }

    private static DataRow original(@Nullable InputRow source) {
        return ((KnimeRow) Objects.requireNonNull(source)).row();
    }

    private static DataCell cell(OutputColumn.Type type, List<@Nullable Object> row, int index) {
        double number = Cells.number(row, index);
        if (Double.isNaN(number) && row.get(index) == null) {
            return DataType.getMissingCell();
        }
        return switch (type) {
            case NUMBER, P_VALUE -> new DoubleCell(number);
            case COUNT -> new LongCell((Long) Objects.requireNonNull(row.get(index)));
            case BOOLEAN -> Boolean.TRUE.equals(row.get(index)) ? BooleanCell.TRUE : BooleanCell.FALSE;
            case TEXT -> new StringCell((String) Objects.requireNonNull(row.get(index)));
        };
    }
}
