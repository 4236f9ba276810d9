package org.robustseq.knime.simulate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.location.SampleWording;
import org.robustseq.analysis.simulate.Distribution;
import org.robustseq.analysis.simulate.DrawOptions;
import org.robustseq.analysis.simulate.LawOptions;
import org.robustseq.analysis.simulate.LawWording;
import org.robustseq.core.simulation.Law;
import org.robustseq.knime.parameters.Bounds;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.ColumnChoices;
import org.robustseq.knime.parameters.GroupParameters;
import org.robustseq.knime.parameters.ResolutionParameters;

/** Where a simulation draws its observations from. */
final class LawParameters implements NodeParameters {
    @Widget(title = LawWording.DISTRIBUTION_LABEL, description = LawWording.DISTRIBUTION_HELP)
    @ValueReference(DistributionReference.class)
    DistributionChoice distribution = Choices.as(DistributionChoice.class, Distribution.DEFAULT);

    @Widget(title = LawWording.OUTLIER_SHARE_LABEL, description = LawWording.OUTLIER_SHARE_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Bounds.BelowOne.class)
    @Effect(predicate = IsContaminated.class, type = EffectType.SHOW)
    double outlierShare = Law.DEFAULT_OUTLIER_SHARE;

    @Widget(title = LawWording.OUTLIER_SD_LABEL, description = LawWording.OUTLIER_SD_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsContaminated.class, type = EffectType.SHOW)
    double outlierSd = Law.DEFAULT_OUTLIER_SD;

    @Widget(title = LawWording.LOG_SD_LABEL, description = LawWording.LOG_SD_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsLognormal.class, type = EffectType.SHOW)
    @Migrate(loadDefaultIfAbsent = true)
    double logSd = Law.DEFAULT_LOG_SD;

    @Widget(title = LawWording.AUTOCORRELATION_LABEL, description = LawWording.AUTOCORRELATION_HELP)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Bounds.BelowOne.class)
    @Effect(predicate = TakesAutocorrelation.class, type = EffectType.SHOW)
    @Migrate(loadDefaultIfAbsent = true)
    @Advanced
    double autocorrelation;

    @Widget(title = LawWording.ROUNDING_LABEL, description = LawWording.ROUNDING_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @OptionalWidget(defaultProvider = ResolutionParameters.FirstResolution.class)
    @Effect(predicate = IsColumn.class, type = EffectType.HIDE)
    @Migrate(loadDefaultIfAbsent = true)
    @Advanced
    Optional<Double> rounding = Optional.empty();

    @Widget(title = SampleWording.COLUMN_LABEL, description = SampleWording.COLUMN_HELP)
    @ChoicesProvider(ColumnChoices.Numeric.class)
    @Effect(predicate = IsColumn.class, type = EffectType.SHOW)
    @Nullable
    String column;

    @Widget(title = TableWording.GROUP_LABEL, description = TableWording.GROUP_HELP)
    @ChoicesProvider(ColumnChoices.Grouping.class)
    @Effect(predicate = IsColumn.class, type = EffectType.SHOW)
    @Advanced
    Optional<String> group = Optional.empty();

    @Effect(predicate = IsColumn.class, type = EffectType.SHOW)
    @Migrate(loadDefaultIfAbsent = true)
    GroupParameters.WithReplicates grouping = new GroupParameters.WithReplicates();

    void drawFrom(String name) {
        distribution = DistributionChoice.COLUMN;
        column = name;
    }

    LawOptions options() {
        Distribution chosen = Choices.as(Distribution.class, distribution);
        return switch (distribution) {
            case COLUMN -> new LawOptions(chosen, null, null, DrawOptions.DEFAULT, column, grouping.options(group));
            case CONTAMINATED ->
                new LawOptions(chosen, outlierShare, outlierSd, draws(null, autocorrelation), null, GroupOptions.NONE);
            case LOGNORMAL ->
                new LawOptions(chosen, null, null, draws(logSd, autocorrelation), null, GroupOptions.NONE);
            case NORMAL -> new LawOptions(chosen, null, null, draws(null, autocorrelation), null, GroupOptions.NONE);
            case CAUCHY, LAPLACE -> new LawOptions(chosen, null, null, draws(null, null), null, GroupOptions.NONE);
        };
    }

    private DrawOptions draws(@Nullable Double skew, @Nullable Double dependence) {
        return new DrawOptions(skew, dependence, rounding.orElse(null));
    }

    enum DistributionChoice {
        @Label(value = "Normal", description = "Take it for well-behaved readings. Its standard deviation is 1.")
        NORMAL,
        @Label(value = "Contaminated", description = "Take it where normal readings hold a share of wider outliers.")
        CONTAMINATED,
        @Label(
                value = "Lognormal",
                description = "Take it for positive readings with a long upper tail. Its median is 1.")
        LOGNORMAL,
        @Label(value = "Laplace", description = "Take it for somewhat heavier tails than the normal law's.")
        LAPLACE,
        @Label(value = "Cauchy", description = "Take it as the worst case: tails so heavy that there is no mean.")
        CAUCHY,
        @Label(value = "Column", description = "Take it if you have earlier measurements, which it resamples.")
        COLUMN
    }

    interface DistributionReference extends ParameterReference<DistributionChoice> {}

    static final class IsContaminated implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistributionReference.class).isOneOf(DistributionChoice.CONTAMINATED);
        }
    }

    static final class IsLognormal implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistributionReference.class).isOneOf(DistributionChoice.LOGNORMAL);
        }
    }

    static final class TakesAutocorrelation implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistributionReference.class)
                    .isOneOf(DistributionChoice.NORMAL, DistributionChoice.CONTAMINATED, DistributionChoice.LOGNORMAL);
        }
    }

    static final class IsColumn implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistributionReference.class).isOneOf(DistributionChoice.COLUMN);
        }
    }
}
