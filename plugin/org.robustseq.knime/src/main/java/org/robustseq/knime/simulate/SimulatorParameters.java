package org.robustseq.knime.simulate;

import java.util.Arrays;
import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.Migration;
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
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.CommonWording;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.location.ResamplingWording;
import org.robustseq.analysis.plan.RuleOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.simulate.PlannerKind;
import org.robustseq.analysis.simulate.SimulateAnalysis;
import org.robustseq.analysis.simulate.SimulateOptions;
import org.robustseq.analysis.simulate.SimulateWording;
import org.robustseq.core.Limits;
import org.robustseq.core.Seed;
import org.robustseq.core.simulation.Simulator;
import org.robustseq.knime.parameters.AnalysisParameters;
import org.robustseq.knime.parameters.Bounds;
import org.robustseq.knime.parameters.Choices;
import org.robustseq.knime.parameters.HalfWidthParameters;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.MeasurementParameters;
import org.robustseq.knime.parameters.Sections;
import org.robustseq.knime.parameters.SizingParameters;
import org.robustseq.knime.sequential.SequentialRuleParameters;
import org.robustseq.knime.threestage.ThreeStageRuleParameters;
import org.robustseq.knime.twostage.TwoStageRuleParameters;

/** The dialog of the Plan Simulator. A planner's options are the very groups of its own node. */
final class SimulatorParameters extends AnalysisParameters {
    @Layout(Sections.Data.class)
    LawParameters law = new LawParameters();

    @Layout(Sections.Measurements.class)
    @Migration(MeasurementParameters.Saved.class)
    MeasurementParameters measurement = new MeasurementParameters();

    @Widget(title = SimulateWording.HALF_WIDTHS_LABEL, description = SimulateWording.HALF_WIDTHS_HELP)
    @ArrayWidget(addButtonText = "Add precision")
    @Layout(Sections.Precision.class)
    HalfWidthParameters[] halfWidths = {new HalfWidthParameters()};

    @Widget(title = SimulateWording.PLANNER_LABEL, description = SimulateWording.PLANNER_HELP)
    @ValueSwitchWidget
    @ValueReference(PlannerReference.class)
    @Layout(Sections.Procedure.class)
    PlannerChoice planner = Choices.as(PlannerChoice.class, PlannerKind.DEFAULT);

    @Layout(ThreeStageSection.class)
    ThreeStageRuleParameters threeStage = new ThreeStageRuleParameters();

    @Layout(Sections.Procedure.class)
    @Effect(predicate = IsTwoStage.class, type = EffectType.SHOW)
    TwoStageRuleParameters twoStage = new TwoStageRuleParameters();

    @Layout(Sections.Procedure.class)
    @Effect(predicate = IsSequential.class, type = EffectType.SHOW)
    SequentialRuleParameters sequential = new SequentialRuleParameters();

    @Layout(Sections.Sizes.class)
    SizingParameters sizing = new SizingParameters();

    @Layout(LocationSection.class)
    LocationParameters.WithScores location = new LocationParameters.WithScores();

    @Widget(title = SimulateWording.RUNS_LABEL, description = SimulateWording.RUNS_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostRuns.class)
    @Layout(SimulationSection.class)
    long runs = Simulator.DEFAULT_RUNS;

    @Widget(title = ResamplingWording.RESAMPLES_LABEL, description = ResamplingWording.RESAMPLES_HELP)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = Bounds.MostResamples.class)
    @Effect(predicate = Resamples.class, type = EffectType.SHOW)
    @Layout(SimulationSection.class)
    long resamples = ResamplingOptions.DEFAULT.resamples();

    @Widget(title = CommonWording.SEED_LABEL, description = CommonWording.SEED_HELP)
    @Layout(SimulationSection.class)
    long seed = Seed.DEFAULT_VALUE;

    @Widget(title = SimulateWording.CRITICAL_POINT_AT_LABEL, description = SimulateWording.CRITICAL_POINT_AT_HELP)
    @NumberInputWidget(minValidation = Bounds.LeastPilot.class)
    @Layout(SimulationSection.class)
    @OptionalWidget(defaultProvider = FirstSize.class)
    Optional<Integer> criticalPointAt = Optional.empty();

    @Override
    public Optional<String> suggestColumn(DataTableSpec input) {
        return suggestLastNumeric(input, "column", law::drawFrom);
    }

    @Override
    public Analysis analysis(DataTableSpec input) {
        ResamplingOptions resampling = new ResamplingOptions(resamples, seed);
        RuleOptions rule = switch (planner) {
            case THREE_STAGE -> threeStage.options(location.options(), resampling);
            case TWO_STAGE -> twoStage.options();
            case SEQUENTIAL -> sequential.options(location, resampling);
        };
        return new SimulateAnalysis(new SimulateOptions(
                rule,
                measurement.options(),
                Arrays.stream(halfWidths).map(HalfWidthParameters::options).toList(),
                confidence,
                sizing.options(),
                law.options(),
                runs,
                seed,
                criticalPointAt.orElse(null)));
    }

    enum PlannerChoice {
        @Label(value = "Three-stage", description = "Take it if you can collect in up to three batches.")
        THREE_STAGE,
        @Label(value = "Two-stage", description = "Take it if you can go back for more only once.")
        TWO_STAGE,
        @Label(value = "Sequential", description = "Take it if you can decide after each observation.")
        SEQUENTIAL
    }

    @Section(title = "Three-Stage Rule")
    @After(Sections.Procedure.class)
    @Before(Sections.Sizes.class)
    @Effect(predicate = IsThreeStage.class, type = EffectType.SHOW)
    @Advanced
    interface ThreeStageSection {}

    @Section(title = "Estimator")
    @After(Sections.Sizes.class)
    @Effect(predicate = HasEstimator.class, type = EffectType.SHOW)
    @Advanced
    interface LocationSection {}

    @Section(title = "Simulation")
    @After(LocationSection.class)
    @Before(Sections.Table.class)
    @Advanced
    interface SimulationSection {}

    interface PlannerReference extends ParameterReference<PlannerChoice> {}

    static final class FirstSize implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public Integer computeState(NodeParametersInput input) {
            return SizingOptions.DEFAULT.pilot();
        }
    }

    static final class MostRuns extends MaxValidation {
        @Override
        protected double getMax() {
            return Limits.MAX_RUNS;
        }
    }

    static final class IsThreeStage implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PlannerReference.class).isOneOf(PlannerChoice.THREE_STAGE);
        }
    }

    static final class IsTwoStage implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PlannerReference.class).isOneOf(PlannerChoice.TWO_STAGE);
        }
    }

    static final class IsSequential implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(PlannerReference.class).isOneOf(PlannerChoice.SEQUENTIAL);
        }
    }

    static final class HasEstimator implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new IsThreeStage()
                    .init(dialog)
                    .or(new IsSequential().init(dialog).and(new SequentialRuleParameters.HasEstimator().init(dialog)));
        }
    }

    static final class Resamples implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return new IsThreeStage()
                    .init(dialog)
                    .and(new ThreeStageRuleParameters.Resamples().init(dialog))
                    .or(new IsSequential().init(dialog).and(new SequentialRuleParameters.Resamples().init(dialog)));
        }
    }
}
