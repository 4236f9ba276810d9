package org.robustseq.knime.simulate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.robustseq.analysis.input.TableWording;
import org.robustseq.analysis.location.SampleWording;
import org.robustseq.analysis.simulate.Distribution;
import org.robustseq.analysis.simulate.LawOptions;
import org.robustseq.analysis.simulate.LawWording;
import org.robustseq.core.simulation.Law;
import org.robustseq.knime.parameters.Bounds;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.ColumnChoices;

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

    @Widget(title = SampleWording.COLUMN_LABEL, description = SampleWording.COLUMN_HELP)
    @ChoicesProvider(ColumnChoices.Numeric.class)
    @Effect(predicate = IsColumn.class, type = EffectType.SHOW)
    @Nullable
    String column;

    @Widget(title = TableWording.GROUP_LABEL, description = TableWording.GROUP_HELP)
    @ChoicesProvider(ColumnChoices.Grouping.class)
    @Effect(predicate = IsColumn.class, type = EffectType.SHOW)
    Optional<String> group = Optional.empty();

    void drawFrom(String name) {
        distribution = DistributionChoice.COLUMN;
        column = name;
    }

    LawOptions options() {
        Distribution chosen = Choices.as(Distribution.class, distribution);
        return switch (distribution) {
            case COLUMN -> new LawOptions(chosen, null, null, column, group.orElse(null));
            case CONTAMINATED -> new LawOptions(chosen, outlierShare, outlierSd, null, null);
            case NORMAL, CAUCHY, LAPLACE -> new LawOptions(chosen, null, null, null, null);
        };
    }

    enum DistributionChoice {
        @Label(value = "Normal", description = "The standard normal law.")
        NORMAL,
        @Label(value = "Contaminated", description = "The standard normal law with a share of wider outliers.")
        CONTAMINATED,
        @Label(value = "Laplace", description = "Heavier tails than the normal law's.")
        LAPLACE,
        @Label(value = "Cauchy", description = "Tails so heavy that there is no mean.")
        CAUCHY,
        @Label(value = "Column", description = "A column of the input table, resampled.")
        COLUMN
    }

    interface DistributionReference extends ParameterReference<DistributionChoice> {}

    static final class IsContaminated implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistributionReference.class).isOneOf(DistributionChoice.CONTAMINATED);
        }
    }

    static final class IsColumn implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(DistributionReference.class).isOneOf(DistributionChoice.COLUMN);
        }
    }
}
