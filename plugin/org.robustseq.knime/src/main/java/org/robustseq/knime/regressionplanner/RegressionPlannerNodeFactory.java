package org.robustseq.knime.regressionplanner;

import java.util.stream.Stream;
import org.robustseq.analysis.regressionplanner.RegressionPlannerAnalysis;
import org.robustseq.knime.node.AnalysisNodeFactory;
import org.robustseq.knime.node.NodeDefinition;
import org.robustseq.knime.node.PlannerNodes;
import org.robustseq.knime.node.Port;

/** The Regression Planner node. */
public final class RegressionPlannerNodeFactory extends AnalysisNodeFactory {
    @Override
    protected NodeDefinition definition() {
        return new NodeDefinition(
                RegressionPlannerAnalysis.NAME,
                "Says how many more rows it takes to pin down a regression's coefficients, in a few batches.",
                PlannerNodes.keywords("robust", "outlier", "linear regression", "calibration", "Wilcoxon"),
                RegressionPlannerParameters.class,
                PlannerNodes.INPUT,
                Stream.concat(PlannerNodes.OUTPUTS.stream(), Stream.of(Port.of(RegressionPlannerAnalysis.COEFFICIENTS)))
                        .toList(),
                PlannerNodes.FIGURE);
    }
}
