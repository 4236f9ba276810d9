package org.robustseq.knime.comparisonplanner;

import java.util.stream.Stream;
import org.robustseq.analysis.comparisonplanner.ComparisonPlannerAnalysis;
import org.robustseq.knime.node.AnalysisNodeFactory;
import org.robustseq.knime.node.NodeDefinition;
import org.robustseq.knime.node.PlannerNodes;
import org.robustseq.knime.node.Port;

/** The Comparison Planner node. */
public final class ComparisonPlannerNodeFactory extends AnalysisNodeFactory {
    @Override
    protected NodeDefinition definition() {
        return new NodeDefinition(
                ComparisonPlannerAnalysis.NAME,
                "Says how many more of each of two groups to measure, to know their difference to a given precision.",
                PlannerNodes.keywords("robust", "outlier", "difference", "two groups", "equivalence", "power", "lot"),
                ComparisonPlannerParameters.class,
                PlannerNodes.INPUT,
                Stream.concat(PlannerNodes.OUTPUTS.stream(), Stream.of(Port.of(ComparisonPlannerAnalysis.DIFFERENCE)))
                        .toList(),
                PlannerNodes.FIGURE);
    }
}
