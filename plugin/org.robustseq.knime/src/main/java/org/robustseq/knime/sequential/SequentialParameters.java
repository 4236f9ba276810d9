package org.robustseq.knime.sequential;

import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.sequential.SequentialAnalysis;
import org.robustseq.analysis.sequential.SequentialOptions;
import org.robustseq.knime.parameters.LocationParameters;
import org.robustseq.knime.parameters.PlannerParameters;
import org.robustseq.knime.parameters.ResamplingParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of the Sequential Stopping Rule. */
final class SequentialParameters extends PlannerParameters {
    @Layout(Sections.Procedure.class)
    SequentialRuleParameters sequential = new SequentialRuleParameters();

    @Layout(Sections.Procedure.class)
    @Effect(predicate = SequentialRuleParameters.Resamples.class, type = EffectType.SHOW)
    ResamplingParameters resampling = new ResamplingParameters();

    @Layout(LocationSection.class)
    LocationParameters.WithScores location = new LocationParameters.WithScores();

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new SequentialAnalysis(
                new SequentialOptions(plan(), sequential.options(location, resampling.options())));
    }

    /** A section of its own, as an effect on the group would not reach the fields that have effects themselves. */
    @Section(title = "Estimator")
    @After(Sections.Sizes.class)
    @Effect(predicate = SequentialRuleParameters.HasEstimator.class, type = EffectType.SHOW)
    interface LocationSection {}
}
