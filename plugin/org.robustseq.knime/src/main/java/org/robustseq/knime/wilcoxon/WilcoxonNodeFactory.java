package org.robustseq.knime.wilcoxon;

import java.util.List;
import org.robustseq.analysis.regression.RegressionTables;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonTables;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.knime.node.AnalysisNodeFactory;
import org.robustseq.knime.node.NodeDefinition;
import org.robustseq.knime.node.Port;

/** The Wilcoxon R-Regression CI node. */
public final class WilcoxonNodeFactory extends AnalysisNodeFactory {
    @Override
    protected NodeDefinition definition() {
        return new NodeDefinition(
                WilcoxonAnalysis.NAME,
                "Fits a linear model by ranks, so that outliers in the target have little pull, with confidence intervals.",
                List.of(
                        "robust",
                        "outlier",
                        "linear regression",
                        "learner",
                        "rank",
                        "nonparametric",
                        "confidence interval",
                        "Jaeckel",
                        "Rfit"),
                WilcoxonParameters.class,
                Port.trainingData(),
                List.of(
                        Port.model(),
                        Port.of(WilcoxonTables.COEFFICIENTS),
                        Port.of(RegressionTables.noted(WilcoxonTables.FIT, RegressionInterval.RECOMMENDED, null)),
                        Port.of(WilcoxonTables.ROWS).withRowsOf(0)),
                "figures of the data with the line, the slopes with both of their intervals, and the residuals");
    }
}
