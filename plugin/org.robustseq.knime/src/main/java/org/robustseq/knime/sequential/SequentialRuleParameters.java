package org.robustseq.knime.sequential;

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
    RuleChoice rule = Choices.as(RuleChoice.class, StoppingRule.DEFAULT);

    /** The options that the dialog shows. */
    public SequentialRuleOptions options(LocationParameters location, ResamplingOptions resampling) {
        return new SequentialRuleOptions(
                Choices.as(StoppingRule.class, rule),
                rule == RuleChoice.CHOW_ROBBINS ? LocationOptions.DEFAULT : location.options(),
                resampling);
    }

    enum RuleChoice {
        @Label(
                value = "Score inversion",
                description =
                        "Once the robust interval that inverts the score test is narrow enough. That interval need not be centred on the estimate.")
        SCORE_INVERSION,
        @Label(
                value = "Chow–Robbins",
                description = "Once the normal interval of the mean is narrow enough. It does not resist outliers.")
        CHOW_ROBBINS,
        @Label(
                value = "Bootstrap",
                description =
                        "Once enough resampled estimates lie within the half-width. It resamples at every size, and so is much slower.")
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
            return dialog.getEnum(RuleReference.class).isOneOf(RuleChoice.SCORE_INVERSION, RuleChoice.BOOTSTRAP);
        }
    }
}
