package org.robustseq.knime.sequential;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.sequential.SequentialRuleOptions;
import org.robustseq.analysis.sequential.SequentialWording;
import org.robustseq.core.sequential.StoppingRule;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.LocationParameters;

/** The one-at-a-time rule, in its own node and in the simulator. */
public final class SequentialRuleParameters implements NodeParameters {
    @Widget(title = SequentialWording.RULE_LABEL, description = SequentialWording.RULE_HELP)
    @ValueReference(RuleReference.class)
    @Advanced
    RuleChoice rule = Choices.as(RuleChoice.class, SequentialRuleOptions.DEFAULT.rule());

    /** The options that the dialog shows. */
    public SequentialRuleOptions options(LocationParameters location, ResamplingOptions resampling) {
        return new SequentialRuleOptions(
                Choices.as(StoppingRule.class, rule),
                rule == RuleChoice.CHOW_ROBBINS ? LocationOptions.DEFAULT : location.options(),
                resampling);
    }

    enum RuleChoice {
        @Label(
                value = "Corrected",
                description = "The usual choice: a few more observations make up for stopping early.")
        CORRECTED,
        @Label(
                value = "Score inversion",
                description =
                        "Take it to keep the numbers of version 1.0, or for a large plan: it covers too little in a small one.")
        SCORE_INVERSION,
        @Label(
                value = "Chow–Robbins",
                description =
                        "The textbook rule for the mean. Take it only for a large plan on values without outliers.")
        CHOW_ROBBINS,
        @Label(
                value = "Bootstrap",
                description = "Resamples at every size, which is slow. Take it only to follow a published plan.")
        BOOTSTRAP
    }

    interface RuleReference extends ParameterReference<RuleChoice> {}

    /** Whether the chosen rule draws resamples. */
    public static final class Resamples implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(RuleReference.class).isOneOf(RuleChoice.BOOTSTRAP);
        }
    }

    /** Whether the chosen rule lets the user choose its estimator. */
    public static final class HasEstimator implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(RuleReference.class)
                    .isOneOf(RuleChoice.CORRECTED, RuleChoice.SCORE_INVERSION, RuleChoice.BOOTSTRAP);
        }
    }
}
