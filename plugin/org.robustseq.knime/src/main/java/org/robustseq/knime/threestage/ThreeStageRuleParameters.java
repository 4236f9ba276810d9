package org.robustseq.knime.threestage;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.plan.SizingWording;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.analysis.threestage.ThreeStageWording;
import org.robustseq.core.sequential.ThreeStageMethod;
import org.robustseq.knime.parameters.Bounds;
import org.robustseq.knime.parameters.Choices;

/** The three-stage rule, in its own node and in the simulator. */
public final class ThreeStageRuleParameters implements NodeParameters {
    @Widget(title = ThreeStageWording.METHOD_LABEL, description = ThreeStageWording.METHOD_HELP)
    @ValueReference(MethodReference.class)
    @Advanced
    MethodChoice method = Choices.as(MethodChoice.class, ThreeStageMethod.DEFAULT);

    @Widget(title = ThreeStageWording.CRITICAL_POINT_LABEL, description = ThreeStageWording.CRITICAL_POINT_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsGiven.class, type = EffectType.SHOW)
    @Advanced
    double criticalPoint = 2;

    @Widget(title = SizingWording.FRACTION_LABEL, description = SizingWording.FRACTION_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Bounds.AtMostOne.class)
    @Advanced
    double fraction = ThreeStageRuleOptions.DEFAULT.fraction();

    /** The options that the dialog shows. */
    public ThreeStageRuleOptions options(LocationOptions location, ResamplingOptions resampling) {
        return new ThreeStageRuleOptions(
                Choices.as(ThreeStageMethod.class, method),
                method == MethodChoice.GIVEN ? criticalPoint : null,
                fraction,
                location,
                resampling);
    }

    enum MethodChoice {
        @Label(
                value = "Corrected",
                description = "The usual choice: a few more observations make up for stopping early.")
        CORRECTED,
        @Label(
                value = "Normal",
                description =
                        "The plain rule with the normal point. Take it only to match a textbook: it covers too little in small plans.")
        NORMAL,
        @Label(
                value = "Bootstrap, standardized",
                description = "Resamples at each stage, on the spread of the sample. Take it only with a large pilot.")
        STANDARDIZED,
        @Label(
                value = "Bootstrap, studentized",
                description =
                        "Resamples at each stage, on each resample's own spread. Take it for skewed values; it tends to need more observations.")
        STUDENTIZED,
        @Label(
                value = "Bootstrap, clipped spread",
                description =
                        "Uses the spread of the clipped residuals. Take it where the studentized point is very large.")
        ALTERNATIVE,
        @Label(value = "Your own critical point", description = "Take it if you have a point from earlier data.")
        GIVEN
    }

    interface MethodReference extends ParameterReference<MethodChoice> {}

    static final class IsGiven implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodReference.class).isOneOf(MethodChoice.GIVEN);
        }
    }

    /** Whether the chosen method draws resamples. */
    public static final class Resamples implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(MethodReference.class)
                    .isOneOf(Choices.where(MethodChoice.class, ThreeStageMethod.class, ThreeStageMethod::resamples));
        }
    }
}
