package org.robustseq.knime.twostage;

import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migrate;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.twostage.TwoStageAnalysis;
import org.robustseq.analysis.twostage.TwoStageOptions;
import org.robustseq.knime.parameters.LogarithmParameters;
import org.robustseq.knime.parameters.PlannerParameters;
import org.robustseq.knime.parameters.Sections;

/** The dialog of the Two-Stage Planner. */
final class TwoStageParameters extends PlannerParameters {
    @Layout(Sections.Measurements.class)
    @Migrate(loadDefaultIfAbsent = true)
    LogarithmParameters measurement = new LogarithmParameters();

    @Layout(Sections.AdvancedProcedure.class)
    TwoStageRuleParameters twoStage = new TwoStageRuleParameters();

    @Override
    public Analysis analysis(DataTableSpec input) {
        return new TwoStageAnalysis(new TwoStageOptions(plan(measurement), twoStage.options()));
    }
}
