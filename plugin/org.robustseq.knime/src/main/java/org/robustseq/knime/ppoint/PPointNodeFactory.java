package org.robustseq.knime.ppoint;

import java.util.List;
import org.robustseq.analysis.ppoint.PPointAnalysis;
import org.robustseq.analysis.ppoint.PPointTables;
import org.robustseq.analysis.regression.RegressionTables;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.knime.node.AnalysisNodeFactory;
import org.robustseq.knime.node.NodeDefinition;
import org.robustseq.knime.node.Port;

/** The p-Point Regression node. */
public final class PPointNodeFactory extends AnalysisNodeFactory {
    @Override
    protected NodeDefinition definition() {
        return new NodeDefinition(
                PPointAnalysis.NAME,
                "Fits a linear model through group means: simple and fast, with exact intervals and each row's influence.",
                List.of("linear regression", "learner", "leverage", "influence", "grouping", "Wald", "Bartlett"),
                PPointParameters.class,
                Port.trainingData(),
                List.of(
                        Port.model(),
                        Port.of(PPointTables.COEFFICIENTS),
                        Port.of(RegressionTables.noted(PPointTables.FIT, RegressionInterval.RECOMMENDED, null)),
                        Port.of(PPointTables.ROWS).withRowsOf(0)),
                "figures of the data with the line, the coefficients, the residuals and each row's influence");
    }
}
