package org.robustseq.knime.parameters;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.robustseq.analysis.CommonWording;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.LocationWording;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.ScaleMethod;

/** The estimator of location. A dialog takes the subclass that offers just the estimators that its node accepts. */
public abstract class LocationParameters implements NodeParameters {
    private static final String HUBER_HELP =
            "Take it unless you need the mean: it clips far values, so that outliers have little pull.";
    private static final String MEAN_HELP =
            "Take it where totals matter and no value is wrong: one outlier can move it anywhere.";

    @Widget(title = LocationWording.SCALE_LABEL, description = LocationWording.SCALE_HELP)
    @ValueSwitchWidget
    @ValueReference(ScaleReference.class)
    @Layout(Tuning.class)
    @Effect(predicate = IsHuber.class, type = EffectType.SHOW)
    @Advanced
    ScaleChoice scale = Choices.as(ScaleChoice.class, LocationEstimator.DEFAULT_SCALE);

    @Widget(title = LocationWording.KNOWN_SCALE_LABEL, description = LocationWording.KNOWN_SCALE_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Tuning.class)
    @Effect(predicate = ScaleIsKnown.class, type = EffectType.SHOW)
    @Advanced
    double knownScale = 1;

    @Widget(title = LocationWording.CLIPPING_LABEL, description = LocationWording.CLIPPING_HELP)
    @ValueSwitchWidget
    @ValueReference(ClippingReference.class)
    @Layout(Tuning.class)
    @Effect(predicate = IsHuber.class, type = EffectType.SHOW)
    @Advanced
    Clipping clipping = Clipping.H;

    @Widget(title = LocationWording.H_LABEL, description = LocationWording.H_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Tuning.class)
    @Effect(predicate = ClipsByH.class, type = EffectType.SHOW)
    @Advanced
    double h = LocationEstimator.DEFAULT_H;

    @Widget(title = LocationWording.CONTAMINATION_LABEL, description = LocationWording.CONTAMINATION_HELP)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = Bounds.BelowOne.class)
    @Layout(Tuning.class)
    @Effect(predicate = ClipsByContamination.class, type = EffectType.SHOW)
    @Advanced
    double contamination = 0.05;

    /** The options that the dialog shows. */
    public LocationOptions options() {
        Estimator chosen = chosen();
        if (!chosen.clips()) {
            return new LocationOptions(chosen, null, null, LocationEstimator.DEFAULT_SCALE, null);
        }
        return new LocationOptions(
                chosen,
                clipping == Clipping.H ? h : null,
                clipping == Clipping.CONTAMINATION ? contamination : null,
                Choices.as(ScaleMethod.class, scale),
                scale == ScaleChoice.KNOWN ? knownScale : null);
    }

    abstract Estimator chosen();

    /** For the estimate and the three-stage plan. */
    public static final class AnyEstimator extends LocationParameters {
        @Widget(title = LocationWording.ESTIMATOR_LABEL, description = LocationWording.ESTIMATOR_HELP)
        @ValueSwitchWidget
        @ValueReference(EstimatorReference.class)
        @Layout(Kind.class)
        @Advanced
        EstimatorChoice estimator = Choices.as(EstimatorChoice.class, LocationEstimator.DEFAULT_ESTIMATOR);

        @Widget(title = CommonWording.SEED_LABEL, description = CommonWording.SEED_HELP)
        @Effect(predicate = UsesRanks.class, type = EffectType.SHOW)
        @Layout(Tuning.class)
        @Migrate(loadDefaultIfAbsent = true)
        @Advanced
        long seed = LocationOptions.DEFAULT.seed();

        @Override
        public LocationOptions options() {
            return super.options().withSeed(seed);
        }

        @Override
        Estimator chosen() {
            return Choices.as(Estimator.class, estimator);
        }
    }

    /** For the nodes that need an estimator's {@link Estimator#hasScores scores}. */
    public static final class WithScores extends LocationParameters {
        @Widget(title = LocationWording.ESTIMATOR_LABEL, description = LocationWording.ESTIMATOR_HELP)
        @ValueSwitchWidget
        @ValueReference(ScoresReference.class)
        @Layout(Kind.class)
        @Advanced
        Scores estimator = Choices.as(Scores.class, LocationEstimator.DEFAULT_ESTIMATOR);

        @Override
        Estimator chosen() {
            return Choices.as(Estimator.class, estimator);
        }
    }

    /** KNIME would otherwise put the field of a subclass last. */
    interface Kind {}

    @After(Kind.class)
    interface Tuning {}

    enum EstimatorChoice {
        @Label(value = "Huber", description = HUBER_HELP)
        HUBER,
        @Label(value = "Mean", description = MEAN_HELP)
        MEAN,
        @Label(
                value = "Hodges–Lehmann",
                description =
                        "Take it where the signed-rank test is the convention: the median of the averages of all pairs. It needs six values.")
        HODGES_LEHMANN
    }

    enum Scores {
        @Label(value = "Huber", description = HUBER_HELP)
        HUBER,
        @Label(value = "Mean", description = MEAN_HELP)
        MEAN
    }

    enum ScaleChoice {
        @Label(
                value = "Scaled MAD",
                description =
                        "The usual choice: 1.4826 times the median absolute deviation. It is zero if over half the values are equal.")
        MAD,
        @Label(
                value = "Fitted with the centre",
                description = "Take it where many values are equal, or outliers are few (Huber's Proposal 2).")
        JOINT,
        @Label(value = "Known", description = "Take it where long experience gives you the standard deviation.")
        KNOWN
    }

    enum Clipping {
        @Label(value = "Distance", description = "The usual choice: give the distance itself.")
        H,
        @Label(value = "Share of outliers", description = "Take it if you know about how many readings go wrong.")
        CONTAMINATION
    }

    interface EstimatorReference extends ParameterReference<EstimatorChoice> {}

    interface ScoresReference extends ParameterReference<Scores> {}

    interface ScaleReference extends ParameterReference<ScaleChoice> {}

    interface ClippingReference extends ParameterReference<Clipping> {}

    static final class IsHuber implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.isMissing(EstimatorReference.class)
                    ? dialog.getEnum(ScoresReference.class).isOneOf(Scores.HUBER)
                    : dialog.getEnum(EstimatorReference.class).isOneOf(EstimatorChoice.HUBER);
        }
    }

    static final class UsesRanks implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(EstimatorReference.class).isOneOf(EstimatorChoice.HODGES_LEHMANN);
        }
    }

    static final class ScaleIsKnown implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new IsHuber()
                    .init(dialog)
                    .and(dialog.getEnum(ScaleReference.class).isOneOf(ScaleChoice.KNOWN));
        }
    }

    static final class ClipsByH implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new IsHuber()
                    .init(dialog)
                    .and(dialog.getEnum(ClippingReference.class).isOneOf(Clipping.H));
        }
    }

    static final class ClipsByContamination implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new IsHuber()
                    .init(dialog)
                    .and(dialog.getEnum(ClippingReference.class).isOneOf(Clipping.CONTAMINATION));
        }
    }
}
