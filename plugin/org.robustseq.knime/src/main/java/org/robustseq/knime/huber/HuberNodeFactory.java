package org.robustseq.knime.huber;

import java.util.List;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.knime.node.AnalysisNodeFactory;
import org.robustseq.knime.node.NodeDefinition;
import org.robustseq.knime.node.Port;

/** The Huber M-Estimate node. */
public final class HuberNodeFactory extends AnalysisNodeFactory {
    @Override
    protected NodeDefinition definition() {
        return new NodeDefinition(
                HuberAnalysis.NAME,
                "Estimates the centre of measurements that hold outliers, with a confidence interval.",
                List.of(
                        "robust",
                        "outlier",
                        "robust mean",
                        "average",
                        "location",
                        "confidence interval",
                        "MAD",
                        "winsorize"),
                HuberParameters.class,
                Port.input("Measurements", "A table with at least one numeric column."),
                List.of(
                        Port.of(HuberAnalysis.ESTIMATE),
                        Port.of(HuberAnalysis.ROWS).withRowsOf(0)),
                "a figure of the data with the clipped values marked and the interval beside the mean's");
    }
}
