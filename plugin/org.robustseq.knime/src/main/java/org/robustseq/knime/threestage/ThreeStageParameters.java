package org.robustseq.knime.threestage;

import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.threestage.ThreeStageAnalysis;
import org.robustseq.analysis.threestage.ThreeStageOptions;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.MeasurementParameters;
import org.robustseq.knime.parameters.PlannerParameters;
import org.robustseq.knime.parameters.ResamplingParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of the Three-Stage Planner. */
final class ThreeStageParameters extends PlannerParameters {
    @Layout(Sections.Measurements.class)
    @Migration(MeasurementParameters.Saved.class)
    MeasurementParameters measurement = new MeasurementParameters();

    @Layout(Sections.AdvancedProcedure.class)
    ThreeStageRuleParameters threeStage = new ThreeStageRuleParameters();

    @Layout(Sections.AdvancedProcedure.class)
    @Effect(predicate = ThreeStageRuleParameters.Resamples.class, type = EffectType.SHOW)
    ResamplingParameters resampling = new ResamplingParameters();

    @Layout(Sections.Location.class)
    LocationParameters.AnyEstimator location = new LocationParameters.AnyEstimator();

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new ThreeStageAnalysis(
                new ThreeStageOptions(plan(measurement), threeStage.options(location.options(), resampling.options())));
    }
}
