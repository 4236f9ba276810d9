package org.robustseq.knime.node;

import java.util.List;
import org.robustseq.knime.parameters.AnalysisParameters;

/**
 * What sets one node apart from the others.
 *
 * @param summary one sentence, for the node repository
 * @param keywords further words that the node is found by
 * @param inputs the table, and perhaps an optional second one
 * @param outputs a regression's model, then the analysis's tables in their order
 * @param figure what the view's figure shows, as a noun phrase
 */
public record NodeDefinition(
        String name,
        String summary,
        List<String> keywords,
        Class<? extends AnalysisParameters> parameters,
        List<Port> inputs,
        List<Port> outputs,
        String figure) {
    /** A node of one input. */
    public NodeDefinition(
            String name,
            String summary,
            List<String> keywords,
            Class<? extends AnalysisParameters> parameters,
            Port input,
            List<Port> outputs,
            String figure) {
        this(name, summary, keywords, parameters, List.of(input), outputs, figure);
    }
}
