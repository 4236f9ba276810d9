package org.robustseq.knime.sequential;

import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.sequential.SequentialAnalysis;
import org.robustseq.analysis.sequential.SequentialOptions;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.MeasurementParameters;
import org.robustseq.knime.parameters.PlannerParameters;
import org.robustseq.knime.parameters.ResamplingParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of the Sequential Stopping Rule. */
final class SequentialParameters extends PlannerParameters {
    @Layout(Sections.Measurements.class)
    @Migration(MeasurementParameters.Saved.class)
    MeasurementParameters measurement = new MeasurementParameters();

    @Layout(Sections.AdvancedProcedure.class)
    SequentialRuleParameters sequential = new SequentialRuleParameters();

    @Layout(Sections.AdvancedProcedure.class)
    @Effect(predicate = SequentialRuleParameters.Resamples.class, type = EffectType.SHOW)
    ResamplingParameters resampling = new ResamplingParameters();

    @Layout(LocationSection.class)
    LocationParameters.WithScores location = new LocationParameters.WithScores();

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new SequentialAnalysis(
                new SequentialOptions(plan(measurement), sequential.options(location, resampling.options())));
    }

    /** A section of its own, as an effect on the group would not reach the fields that have effects themselves. */
    @Section(title = "Estimator")
    @After(Sections.AdvancedProcedure.class)
    @Advanced
    @Effect(predicate = SequentialRuleParameters.HasEstimator.class, type = EffectType.SHOW)
    interface LocationSection {}
}
