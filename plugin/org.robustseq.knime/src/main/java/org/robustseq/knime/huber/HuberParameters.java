package org.robustseq.knime.huber;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.huber.HuberWording;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.knime.parameters.AnalysisParameters;
import org.robustseq.knime.parameters.BatchParameters;
import org.robustseq.knime.parameters.ColumnChoices;
import org.robustseq.knime.parameters.GroupParameters;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.Sections;
import org.robustseq.knime.table.Columns;

/** The dialog of the Huber M-Estimate. */
final class HuberParameters extends AnalysisParameters {
    @Widget(title = HuberWording.COLUMNS_LABEL, description = HuberWording.COLUMNS_HELP)
    @ChoicesProvider(Measured.class)
    @Layout(Sections.Data.class)
    ColumnFilter columns = new ColumnFilter().withIncludeUnknownColumns();

    // Apart from the filter, which would take in every new text column, also in a saved node.
    @Widget(title = HuberWording.TEXT_COLUMNS_LABEL, description = HuberWording.TEXT_COLUMNS_HELP)
    @ChoicesProvider(WithLimits.class)
    @Effect(predicate = MayHaveLimits.class, type = EffectType.SHOW)
    @Layout(Sections.Data.class)
    @Migrate(loadDefaultIfAbsent = true)
    String[] textColumns = {};

    @Widget(title = TableWording.GROUP_LABEL, description = TableWording.GROUP_HELP)
    @ChoicesProvider(ColumnChoices.Grouping.class)
    @ValueReference(GroupReference.class)
    @Layout(Sections.Data.class)
    Optional<String> group = Optional.empty();

    @Layout(Sections.Table.class)
    @Migrate(loadDefaultIfAbsent = true)
    GroupParameters grouping = new GroupParameters();

    @Layout(Sections.Measurements.class)
    @Migration(BatchParameters.Saved.class)
    BatchParameters measurement = new BatchParameters();

    @Layout(Sections.Location.class)
    LocationParameters.AnyEstimator location = new LocationParameters.AnyEstimator();

    @Override
    public Analysis analysis(DataTableSpec input) {
        GroupOptions groups = grouping.options(group);
        List<String> taken = Stream.concat(
                        groups.columns().stream(), Stream.of(measurement.batch(), measurement.order()))
                .filter(Objects::nonNull)
                .toList();
        List<String> selected = Stream.concat(
                        new Measured().selected(columns, input, taken).stream(), Stream.of(textColumns))
                .toList();
        return new HuberAnalysis(new HuberOptions(
                selected, groups, measurement.order(), measurement.options(), location.options(), confidence));
    }

    @Override
    public Optional<String> suggestColumn(DataTableSpec input) {
        textColumns = Columns.schema(input).columns().stream()
                .filter(Column::hasLimits)
                .map(Column::name)
                .toArray(String[]::new);
        return Optional.empty();
    }

    static final class WithLimits extends ColumnChoices {
        WithLimits() {
            super(ColumnType.TEXT);
        }

        @Override
        protected boolean offers(Column column) {
            return column.isMeasurable();
        }
    }

    static final class MayHaveLimits implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getConstant(
                    input -> !new WithLimits().columnChoices(input).isEmpty());
        }
    }

    interface GroupReference extends ParameterReference<Optional<String>> {}

    static final class Measured extends ColumnChoices {
        private List<Supplier<Optional<String>>> roles = List.of();

        Measured() {
            super(ColumnType.NUMBER);
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            // KNIME gives null for these when it only looks for the dependencies.
            roles = Arrays.asList(
                    dialog.computeFromValueSupplier(GroupReference.class),
                    dialog.computeFromValueSupplier(BatchParameters.BatchReference.class),
                    dialog.computeFromValueSupplier(BatchParameters.OrderReference.class));
        }

        @Override
        protected List<String> taken(DataTableSpec input) {
            return roles.stream().flatMap(role -> role.get().stream()).toList();
        }
    }
}
