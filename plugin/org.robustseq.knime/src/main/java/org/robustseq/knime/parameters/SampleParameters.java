package org.robustseq.knime.parameters;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.location.SampleWording;
import org.robustseq.analysis.text.Words;
import org.robustseq.knime.table.Columns;

/** The options of a node that reads one column of measurements, whole or in groups. */
public abstract class SampleParameters extends AnalysisParameters {
    @Widget(title = SampleWording.COLUMN_LABEL, description = SampleWording.COLUMN_HELP)
    @ChoicesProvider(ColumnChoices.Measurable.class)
    @Layout(Sections.Data.class)
    protected @Nullable String column;

    @Widget(title = TableWording.GROUP_LABEL, description = TableWording.GROUP_HELP)
    @ChoicesProvider(ColumnChoices.Grouping.class)
    @Layout(Sections.Data.class)
    protected Optional<String> group = Optional.empty();

    @Layout(Sections.Table.class)
    @Migrate(loadDefaultIfAbsent = true)
    GroupParameters.WithReplicates grouping = new GroupParameters.WithReplicates();

    /** Which values make one sample. */
    protected final GroupOptions groups() {
        return grouping.options(group);
    }

    @Override
    public final Optional<String> suggestColumn(DataTableSpec input) {
        Optional<String> ofColumn = suggestLastNumeric(input, "column", name -> column = name);
        if (!needsGroups() || group.isPresent()) {
            return ofColumn;
        }
        group = Columns.ofType(input, ColumnType.TEXT).stream()
                .map(DataColumnSpec::getName)
                .reduce((earlier, later) -> later);
        return ofColumn.map(warning -> warning
                + group.map(name -> " The groups are those of " + Words.quote(name) + ".")
                        .orElse(""));
    }

    /** Whether the node cannot run without groups. A new one then takes the last text column for them. */
    protected boolean needsGroups() {
        return false;
    }
}
