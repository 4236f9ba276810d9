package org.robustseq.knime.huber;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.huber.HuberWording;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.knime.parameters.AnalysisParameters;
import org.robustseq.knime.parameters.ColumnChoices;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of the Huber M-Estimate. */
final class HuberParameters extends AnalysisParameters {
    @Widget(title = HuberWording.COLUMNS_LABEL, description = HuberWording.COLUMNS_HELP)
    @ChoicesProvider(Measured.class)
    @Layout(Sections.Data.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = TableWording.GROUP_LABEL, description = TableWording.GROUP_HELP)
    @ChoicesProvider(ColumnChoices.Grouping.class)
    @ValueReference(GroupReference.class)
    @Layout(Sections.Data.class)
    Optional<String> group = Optional.empty();

    @Layout(Sections.Location.class)
    LocationParameters.AnyEstimator location = new LocationParameters.AnyEstimator();

    @Override
    public Analysis analysis(DataTableSpec input) {
        List<String> selected =
                new Measured().selected(columns, input, group.stream().toList());
        return new HuberAnalysis(new HuberOptions(selected, group.orElse(null), location.options(), confidence));
    }

    interface GroupReference extends ParameterReference<Optional<String>> {}

    static final class Measured extends ColumnChoices {
        private Supplier<Optional<String>> group = Optional::empty;

        Measured() {
            super(ColumnType.NUMBER);
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            group = dialog.computeFromValueSupplier(GroupReference.class);
        }

        @Override
        protected List<String> taken(DataTableSpec input) {
            return group.get().stream().toList();
        }
    }
}
