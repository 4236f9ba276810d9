package org.robustseq.knime.parameters;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.analysis.regression.RegressionWording;

/** The options that every regression has. Each declares its predictors itself, as other columns may have a role. */
public abstract class RegressionParameters extends AnalysisParameters {
    @Widget(title = RegressionWording.TARGET_LABEL, description = RegressionWording.TARGET_HELP)
    @ChoicesProvider(ColumnChoices.Numeric.class)
    @ValueReference(TargetReference.class)
    @Layout(Sections.Data.class)
    @Nullable
    String target;

    @Layout(Sections.Table.class)
    @Migrate(loadDefaultIfAbsent = true)
    CodingParameters coding = new CodingParameters();

    @Override
    public final Optional<String> suggestColumn(DataTableSpec input) {
        return suggestLastNumeric(input, "target", name -> target = name);
    }

    /** The target, and the selected predictors but for those that are reserved for another option. */
    protected final RegressionColumns columns(ColumnFilter predictors, DataTableSpec input, List<String> reserved) {
        return coding.columns(
                target, new Predictors().selected(predictors, input, withTarget(target, reserved)), input);
    }

    private static List<String> withTarget(@Nullable String target, List<String> reserved) {
        return Stream.concat(Stream.ofNullable(target), reserved.stream()).toList();
    }

    interface TargetReference extends ParameterReference<String> {}

    /** The choices of {@link RegressionInterval}. */
    public enum IntervalChoice {
        @Label(value = "Corrected", description = "Take it for any new work: it keeps its level on few rows.")
        CORRECTED,
        @Label(
                value = "Asymptotic",
                description = "Take it only to keep the numbers of version 1.0. It warns where it covers too little.")
        ASYMPTOTIC
    }

    /** A node that version 1.0 saved keeps its numbers. */
    public static final class AsReleased implements DefaultProvider<IntervalChoice> {
        @Override
        public IntervalChoice getDefault() {
            return IntervalChoice.ASYMPTOTIC;
        }
    }

    /** The columns that can be predictors. */
    public static class Predictors extends ColumnChoices {
        private Supplier<@Nullable String> target = () -> null;

        /** Offers what a regression can read. */
        protected Predictors() {
            super(ColumnType.NUMBER, ColumnType.TEXT, ColumnType.BOOLEAN);
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            target = dialog.computeFromValueSupplier(TargetReference.class);
        }

        /** The columns that the open dialog reserves for another option. */
        protected List<String> reserved(DataTableSpec input) {
            return List.of();
        }

        @Override
        protected final List<String> taken(DataTableSpec input) {
            return withTarget(target.get(), reserved(input));
        }
    }
}
