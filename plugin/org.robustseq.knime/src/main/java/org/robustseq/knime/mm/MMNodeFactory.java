package org.robustseq.knime.mm;

import java.util.List;
import org.robustseq.analysis.mm.MMAnalysis;
import org.robustseq.analysis.mm.MMTables;
import org.robustseq.knime.node.AnalysisNodeFactory;
import org.robustseq.knime.node.NodeDefinition;
import org.robustseq.knime.node.Port;

/** The MM Regression node. */
public final class MMNodeFactory extends AnalysisNodeFactory {
    @Override
    protected NodeDefinition definition() {
        return new NodeDefinition(
                MMAnalysis.NAME,
                "Fits a line or linear model that resists outliers in target and predictors, and predicts or calibrates with intervals.",
                List.of(
                        "robust",
                        "outlier",
                        "linear regression",
                        "learner",
                        "calibration",
                        "standard curve",
                        "inverse prediction",
                        "prediction interval",
                        "weighted",
                        "leverage",
                        "lmrob"),
                MMParameters.class,
                List.of(
                        Port.trainingData(),
                        Port.optionalInput(
                                "New rows",
                                "Optional: rows with the predictors or, for a calibration, with readings of the target, under the same column names.")),
                List.of(
                        Port.model(),
                        Port.of(MMTables.COEFFICIENTS),
                        Port.of(MMTables.FIT),
                        Port.of(MMTables.ROWS).withRowsOf(0),
                        Port.of(MMTables.PREDICTIONS).withRowsOf(1)),
                "figures of the line with its band and the rows that were set aside or, with several predictors, of the residuals against leverage");
    }
}
