package org.robustseq.knime.parameters;

import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.plan.SizingWording;

/** The pilot and the budget of a plan. */
public final class SizingParameters implements NodeParameters {
    @Widget(title = SizingWording.PILOT_LABEL, description = SizingWording.PILOT_HELP)
    @NumberInputWidget(minValidation = Bounds.LeastPilot.class)
    int pilot = SizingOptions.DEFAULT.pilot();

    @Widget(title = SizingWording.PILOT_RULE_LABEL, description = SizingWording.PILOT_RULE_HELP)
    @ValueSwitchWidget
    @ValueReference(RuleReference.class)
    @Advanced
    PilotRule pilotRule = PilotRule.FIXED;

    @Widget(title = SizingWording.MIN_SD_LABEL, description = SizingWording.MIN_SD_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = ByMinSd.class, type = EffectType.SHOW)
    @Advanced
    double minSd = 1;

    @Widget(title = SizingWording.GAMMA_LABEL, description = SizingWording.GAMMA_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = ByGamma.class, type = EffectType.SHOW)
    @Advanced
    double gamma = 1;

    @Widget(title = SizingWording.BUDGET_LABEL, description = SizingWording.BUDGET_HELP)
    @NumberInputWidget(minValidation = Bounds.LeastPilot.class, maxValidation = Bounds.LargestPlan.class)
    @OptionalWidget(defaultProvider = FirstBudget.class)
    Optional<Long> budget = Optional.empty();

    /** The options that the dialog shows. */
    public SizingOptions options() {
        return new SizingOptions(
                pilot,
                pilotRule == PilotRule.GAMMA ? gamma : null,
                pilotRule == PilotRule.MIN_SD ? minSd : null,
                budget.orElse(null));
    }

    enum PilotRule {
        @Label(value = "Never", description = "The usual choice: the pilot size as it is.")
        FIXED,
        @Label(
                value = "By the smallest spread",
                description = "Take it if you know a value that the standard deviation is sure to exceed.")
        MIN_SD,
        @Label(
                value = "With the precision",
                description = "Take it to follow a published plan whose pilot grows as the precision gets finer.")
        GAMMA
    }

    interface RuleReference extends ParameterReference<PilotRule> {}

    static final class FirstBudget implements OptionalWidget.DefaultValueProvider<Long> {
        @Override
        public Long computeState(NodeParametersInput input) {
            return 100L;
        }
    }

    static final class ByMinSd implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(RuleReference.class).isOneOf(PilotRule.MIN_SD);
        }
    }

    static final class ByGamma implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(RuleReference.class).isOneOf(PilotRule.GAMMA);
        }
    }
}
