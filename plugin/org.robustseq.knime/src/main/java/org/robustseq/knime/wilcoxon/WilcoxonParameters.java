package org.robustseq.knime.wilcoxon;

import java.util.List;
import java.util.Optional;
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
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.CommonWording;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.regression.RegressionWording;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonOptions;
import org.robustseq.analysis.wilcoxon.WilcoxonWording;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.RankDirection;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.knime.parameters.Bounds;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.RegressionParameters;
import org.robustseq.knime.parameters.ResolutionParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of Wilcoxon R-Regression CI. */
final class WilcoxonParameters extends RegressionParameters {
    @Widget(title = RegressionWording.PREDICTORS_LABEL, description = RegressionWording.PREDICTORS_HELP)
    @ChoicesProvider(Predictors.class)
    @Layout(Sections.Data.class)
    ColumnFilter predictors = new ColumnFilter().withIncludeUnknownColumns();

    @Widget(title = RegressionWording.RESOLUTION_LABEL, description = RegressionWording.RESOLUTION_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @OptionalWidget(defaultProvider = ResolutionParameters.FirstResolution.class)
    @Layout(Sections.Measurements.class)
    Optional<Double> resolution = Optional.empty();

    @Widget(title = RegressionWording.UNEQUAL_VARIANCES_LABEL, description = RegressionWording.UNEQUAL_VARIANCES_HELP)
    @Migrate(loadDefaultIfAbsent = true)
    @Layout(Sections.Measurements.class)
    @ValueReference(UnequalReference.class)
    boolean unequalVariances;

    @Widget(title = WilcoxonWording.DIRECTION_LABEL, description = WilcoxonWording.DIRECTION_HELP)
    @ValueSwitchWidget
    @Layout(Sections.AdvancedProcedure.class)
    DirectionChoice direction = Choices.as(DirectionChoice.class, RankDirection.DEFAULT);

    @Widget(title = RegressionWording.INTERVAL_LABEL, description = RegressionWording.INTERVAL_HELP)
    @ValueSwitchWidget
    @Migration(AsReleased.class)
    @Layout(Sections.AdvancedProcedure.class)
    IntervalChoice interval = Choices.as(IntervalChoice.class, RegressionInterval.RECOMMENDED);

    @Widget(title = WilcoxonWording.RESAMPLES_LABEL, description = WilcoxonWording.RESAMPLES_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = Bounds.MostResamples.class)
    @Migrate(loadDefaultIfAbsent = true)
    @Layout(Sections.AdvancedProcedure.class)
    @Effect(predicate = IsUnequal.class, type = EffectType.SHOW)
    long resamples = WilcoxonOptions.RESAMPLING.resamples();

    @Widget(title = CommonWording.SEED_LABEL, description = CommonWording.SEED_HELP)
    @Layout(Sections.AdvancedProcedure.class)
    long seed = Seed.DEFAULT_VALUE;

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new WilcoxonAnalysis(new WilcoxonOptions(
                columns(predictors, input, List.of()),
                Choices.as(RankDirection.class, direction),
                resolution.orElse(null),
                unequalVariances,
                Choices.as(RegressionInterval.class, interval),
                new ResamplingOptions(resamples, seed),
                confidence));
    }

    interface UnequalReference extends ParameterReference<Boolean> {}

    static final class IsUnequal implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getBoolean(UnequalReference.class).isTrue();
        }
    }

    enum DirectionChoice {
        @Label(
                value = "Adjusted",
                description =
                        "The part of the predictor that the other predictors do not explain. Take it unless you must follow the paper.")
        ADJUSTED,

        @Label(
                value = "Raw",
                description =
                        "The predictor itself (Omelka). Take it only for hardly correlated predictors: others leave the interval unbounded.")
        RAW
    }
}
