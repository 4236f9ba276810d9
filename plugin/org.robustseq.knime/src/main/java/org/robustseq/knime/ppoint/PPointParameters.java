package org.robustseq.knime.ppoint;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.ppoint.PPointAnalysis;
import org.robustseq.analysis.ppoint.PPointOptions;
import org.robustseq.analysis.ppoint.PPointWording;
import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.core.regression.Division;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.ColumnChoices;
import org.robustseq.knime.parameters.RegressionParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of p-Point Regression. */
final class PPointParameters extends RegressionParameters {
    @Widget(title = RegressionWording.PREDICTORS_LABEL, description = RegressionWording.PREDICTORS_HELP)
    @ChoicesProvider(PredictorsBesideDivision.class)
    @Layout(Sections.Data.class)
    ColumnFilter predictors = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = PPointWording.DIVISION_LABEL, description = PPointWording.DIVISION_HELP)
    @ValueReference(DivisionReference.class)
    @Layout(Sections.AdvancedProcedure.class)
    DivisionChoice division = Choices.as(DivisionChoice.class, Division.DEFAULT);

    @Widget(title = PPointWording.DIVISION_COLUMNS_LABEL, description = PPointWording.DIVISION_COLUMNS_HELP)
    @ChoicesProvider(Flags.class)
    @ValueReference(DivisionColumnsReference.class)
    @Effect(predicate = DividesByColumns.class, type = EffectType.SHOW)
    @Layout(Sections.AdvancedProcedure.class)
    ColumnFilter divisionColumns = new ColumnFilter();

    @Widget(title = RegressionWording.UNEQUAL_VARIANCES_LABEL, description = RegressionWording.UNEQUAL_VARIANCES_HELP)
    @Layout(Sections.Measurements.class)
    boolean unequalVariances;

    @Widget(title = RegressionWording.INTERVAL_LABEL, description = RegressionWording.INTERVAL_HELP)
    @ValueSwitchWidget
    @Migration(AsReleased.class)
    @Layout(Sections.AdvancedProcedure.class)
    IntervalChoice interval = Choices.as(IntervalChoice.class, RegressionInterval.RECOMMENDED);

    @Override
    public Analysis analysis(DataTableSpec input) {
        List<String> dividing = dividing(division, divisionColumns, input);
        return new PPointAnalysis(new PPointOptions(
                columns(predictors, input, dividing),
                Choices.as(Division.class, division),
                dividing,
                unequalVariances,
                Choices.as(RegressionInterval.class, interval),
                confidence));
    }

    private static List<String> dividing(DivisionChoice division, ColumnFilter filter, DataTableSpec input) {
        return division == DivisionChoice.COLUMNS ? new Flags().selected(filter, input, List.of()) : List.of();
    }

    enum DivisionChoice {
        @Label(
                value = "Decorrelated",
                description =
                        "At the mean, once the correlation between the predictors is taken out. Take it unless you have a reason for another.")
        DECORRELATED,
        @Label(
                value = "Mean",
                description =
                        "At each predictor's mean. Take it to follow the paper, if the predictors are hardly correlated.")
        MEAN,
        @Label(
                value = "Median",
                description =
                        "At each predictor's median (Wald). Take it for groups of equal size. It holds the rows in memory.")
        MEDIAN,
        @Label(
                value = "Three-group",
                description =
                        "The lowest third against the highest third (Bartlett). Take it for the shortest intervals, if the predictors are hardly correlated. It holds the rows in memory.")
        THREE_GROUP,
        @Label(
                value = "Columns",
                description =
                        "By true/false columns that you choose. Take it where the experiment itself has low and high settings.")
        COLUMNS
    }

    interface DivisionReference extends ParameterReference<DivisionChoice> {}

    interface DivisionColumnsReference extends ParameterReference<ColumnFilter> {}

    static final class DividesByColumns implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DivisionReference.class).isOneOf(DivisionChoice.COLUMNS);
        }
    }

    static final class Flags extends ColumnChoices {
        Flags() {
            super(ColumnType.BOOLEAN);
        }
    }

    static final class PredictorsBesideDivision extends Predictors {
        private Function<DataTableSpec, List<String>> dividing = input -> List.of();

        @Override
        public void init(StateProviderInitializer dialog) {
            super.init(dialog);
            Supplier<DivisionChoice> division = dialog.computeFromValueSupplier(DivisionReference.class);
            Supplier<ColumnFilter> filter = dialog.computeFromValueSupplier(DivisionColumnsReference.class);
            dividing = input -> dividing(division.get(), filter.get(), input);
        }

        @Override
        protected List<String> reserved(DataTableSpec input) {
            return dividing.apply(input);
        }
    }
}
