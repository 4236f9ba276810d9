package org.robustseq.knime.regressionplanner;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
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
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.plan.PlanWording;
import org.robustseq.analysis.plan.SizingWording;
import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.analysis.regressionplanner.RegressionPlannerAnalysis;
import org.robustseq.analysis.regressionplanner.RegressionPlannerOptions;
import org.robustseq.analysis.regressionplanner.RegressionPlannerWording;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.RegressionPlanMethod;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.knime.parameters.Bounds;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.ColumnChoices;
import org.robustseq.knime.parameters.RegressionParameters;
import org.robustseq.knime.parameters.ResamplingParameters;
import org.robustseq.knime.parameters.ResolutionParameters;
import org.robustseq.knime.parameters.Sections;
import org.robustseq.knime.parameters.SizingParameters;

/** The dialog of the Regression Planner. */
final class RegressionPlannerParameters extends RegressionParameters {
    @Widget(title = RegressionWording.PREDICTORS_LABEL, description = RegressionWording.PREDICTORS_HELP)
    @ChoicesProvider(PredictorsBesideOrder.class)
    @Layout(Sections.Data.class)
    ColumnFilter predictors = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = TableWording.ORDER_LABEL, description = TableWording.ORDER_HELP)
    @ChoicesProvider(ColumnChoices.Ordering.class)
    @ValueReference(OrderReference.class)
    @Layout(Sections.Data.class)
    Optional<String> order = Optional.empty();

    @Widget(title = RegressionPlannerWording.RADIUS_LABEL, description = RegressionPlannerWording.RADIUS_HELP)
    @NumberInputWidget(minValidation = Bounds.Wanted.class)
    @Layout(Sections.Precision.class)
    double radius;

    @Widget(title = RegressionPlannerWording.METHOD_LABEL, description = RegressionPlannerWording.METHOD_HELP)
    @ValueReference(MethodReference.class)
    @Layout(Sections.AdvancedProcedure.class)
    MethodChoice method = Choices.as(MethodChoice.class, RegressionPlanMethod.RECOMMENDED);

    @Widget(title = RegressionWording.INTERVAL_LABEL, description = RegressionWording.INTERVAL_HELP)
    @ValueSwitchWidget
    @Migration(AsReleased.class)
    @Effect(predicate = Standardizes.class, type = EffectType.SHOW)
    @Layout(Sections.AdvancedProcedure.class)
    IntervalChoice interval = Choices.as(IntervalChoice.class, RegressionInterval.RECOMMENDED);

    @Widget(title = RegressionWording.RESOLUTION_LABEL, description = RegressionWording.RESOLUTION_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Migrate(loadDefaultIfAbsent = true)
    @Effect(predicate = Ranks.class, type = EffectType.SHOW)
    @Layout(Sections.AdvancedProcedure.class)
    @OptionalWidget(defaultProvider = ResolutionParameters.FirstResolution.class)
    Optional<Double> resolution = Optional.empty();

    @Widget(title = SizingWording.FRACTION_LABEL, description = SizingWording.FRACTION_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Bounds.AtMostOne.class)
    @Layout(Sections.AdvancedProcedure.class)
    double fraction = Sizing.DEFAULT_FRACTION;

    @Layout(Sections.AdvancedProcedure.class)
    @Effect(predicate = Resamples.class, type = EffectType.SHOW)
    ResamplingParameters resampling = new ResamplingParameters();

    @Layout(Sections.Sizes.class)
    SizingParameters sizing = new SizingParameters();

    @Widget(title = PlanWording.SURPLUS_LABEL, description = PlanWording.SURPLUS_HELP)
    @Layout(Sections.Sizes.class)
    @Advanced
    boolean useSurplus;

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new RegressionPlannerAnalysis(new RegressionPlannerOptions(
                columns(predictors, input, order.stream().toList()),
                order.orElse(null),
                radius,
                confidence,
                Choices.as(RegressionPlanMethod.class, method),
                Choices.as(RegressionInterval.class, interval),
                method == MethodChoice.WILCOXON ? resolution.orElse(null) : null,
                fraction,
                sizing.options(),
                useSurplus,
                resampling.options()));
    }

    enum MethodChoice {
        @Label(
                value = "Corrected",
                description =
                        "Least squares, in batches until the rows at hand suffice. Take it unless the target holds outliers.")
        CORRECTED,
        @Label(
                value = "Chi-square",
                description =
                        "Least squares with the chi-square point, in three batches. Take it if you can collect no more batches than that, and the errors are about normal.")
        CHI_SQUARE,
        @Label(
                value = "Standardized",
                description =
                        "Least squares with a residual bootstrap, on the error variance of the sample. Take it only to follow the thesis: it stops too early unless there are many rows for each coefficient.")
        STANDARDIZED,
        @Label(
                value = "Studentized",
                description =
                        "Least squares with a residual bootstrap, on each resample's own error variance. Take it to check Chi-square on errors that are symmetric, but not normal.")
        STUDENTIZED,
        @Label(
                value = "Wilcoxon",
                description = "The rank fit, for the slopes alone. Take it if the target holds outliers.")
        WILCOXON
    }

    interface MethodReference extends ParameterReference<MethodChoice> {}

    interface OrderReference extends ParameterReference<Optional<String>> {}

    static final class Resamples implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodReference.class)
                    .isOneOf(Choices.where(
                            MethodChoice.class, RegressionPlanMethod.class, RegressionPlanMethod::resamples));
        }
    }

    static final class Standardizes implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodReference.class).isOneOf(MethodChoice.STANDARDIZED);
        }
    }

    static final class Ranks implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodReference.class).isOneOf(MethodChoice.WILCOXON);
        }
    }

    static final class PredictorsBesideOrder extends Predictors {
        private Supplier<Optional<String>> order = Optional::empty;

        @Override
        public void init(StateProviderInitializer dialog) {
            super.init(dialog);
            order = dialog.computeFromValueSupplier(OrderReference.class);
        }

        @Override
        protected List<String> reserved(DataTableSpec input) {
            return order.get().stream().toList();
        }
    }
}
