package org.robustseq.knime.parameters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.knime.table.Columns;

/** The input's columns that an option offers. */
public abstract class ColumnChoices implements ColumnChoicesProvider {
    private final ColumnType[] types;

    /** Offers the columns of these types. */
    protected ColumnChoices(ColumnType... types) {
        this.types = types.clone();
    }

    /** Whether a column of one of the types is offered. */
    protected boolean offers(Column column) {
        return true;
    }

    /** The columns that have another role in the open dialog, and so are not offered. */
    protected List<String> taken(DataTableSpec input) {
        return List.of();
    }

    @Override
    public final List<DataColumnSpec> columnChoices(NodeParametersInput input) {
        return input.getInTableSpec(0)
                .map(table -> offered(table, taken(table)))
                .orElse(List.of());
    }

    private List<DataColumnSpec> offered(DataTableSpec input, List<String> taken) {
        return Columns.ofType(input, types).stream()
                .filter(column -> offers(Columns.column(0, column)))
                .filter(column -> !taken.contains(column.getName()))
                .toList();
    }

    /** The columns that a filter selects, then those that it insists on in vain, for the analysis to refuse. */
    public final List<String> selected(ColumnFilter filter, DataTableSpec input, List<String> taken) {
        List<DataColumnSpec> offered = offered(input, taken);
        return Stream.concat(Arrays.stream(filter.filter(offered)), Arrays.stream(filter.getMissingSelected(offered)))
                .filter(name -> !taken.contains(name))
                .toList();
    }

    /** The columns of numbers, and those of text that may hold readings such as {@code <0.05}. */
    public static final class Measurable extends ColumnChoices {
        Measurable() {
            super(ColumnType.NUMBER, ColumnType.TEXT);
        }

        @Override
        protected boolean offers(Column column) {
            return column.isMeasurable();
        }
    }

    /** The columns of numbers. */
    public static final class Numeric extends ColumnChoices {
        Numeric() {
            super(ColumnType.NUMBER);
        }
    }

    /** The columns of dates and times. */
    public static final class Dates extends ColumnChoices {
        Dates() {
            super(ColumnType.TIME);
        }
    }

    /** The columns that can split the rows. */
    public static final class Grouping extends ColumnChoices {
        Grouping() {
            super(ColumnType.TEXT, ColumnType.NUMBER, ColumnType.BOOLEAN, ColumnType.TIME);
        }
    }

    /** The columns that can give the order of collection. */
    public static final class Ordering extends ColumnChoices {
        Ordering() {
            super(ColumnType.NUMBER, ColumnType.TIME, ColumnType.TEXT);
        }
    }
}
