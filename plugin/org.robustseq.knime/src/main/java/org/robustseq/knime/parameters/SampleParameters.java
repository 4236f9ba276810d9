package org.robustseq.knime.parameters;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.location.SampleWording;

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
        return suggestLastNumeric(input, "column", name -> column = name);
    }
}
