package org.robustseq.knime.compare;

import java.util.List;
import org.robustseq.analysis.compare.CompareAnalysis;
import org.robustseq.knime.node.AnalysisNodeFactory;
import org.robustseq.knime.node.NodeDefinition;
import org.robustseq.knime.node.Port;

/** The Robust Comparison node. */
public final class CompareNodeFactory extends AnalysisNodeFactory {
    @Override
    protected NodeDefinition definition() {
        return new NodeDefinition(
                CompareAnalysis.NAME,
                "Says whether groups differ from a reference, or are equivalent to it, on data that hold outliers.",
                List.of(
                        "robust",
                        "outlier",
                        "t-test",
                        "Welch",
                        "paired",
                        "equivalence",
                        "TOST",
                        "difference",
                        "two groups",
                        "lot"),
                CompareParameters.class,
                Port.input(
                        "Measurements",
                        "A table with a column of measurements, and one that tells their groups apart."),
                List.of(Port.of(CompareAnalysis.DIFFERENCES), Port.of(CompareAnalysis.GROUPS)),
                "a figure of the differences against zero and the margin, and of each group's values");
    }
}
