package org.robustseq.knime.node;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.message.Message;
import org.knime.core.node.message.MessageBuilder;
import org.robustseq.core.InvalidInputException;
import org.robustseq.knime.table.KnimeTable;

/** An analysis's refusal as KNIME shows one: the cause, the rows that lead up to the offending cell, and the ways out. */
final class Refusals {
    private static final String CHANGE_THE_SETTING =
            "Change the setting in the node's dialog, or the flow variable that sets it.";

    private Refusals() {}

    static InvalidSettingsException ofSettings(InvalidInputException refusal) {
        return message(refusal).build().orElseThrow().toInvalidSettingsException(refusal);
    }

    /** The inputs are the node's, in port order. */
    static KNIMEException ofData(InvalidInputException refusal, List<KnimeTable> inputs) {
        MessageBuilder message = message(refusal);
        for (int port = 0; port < inputs.size(); port++) {
            if (refusal.cell().isPresent() && inputs.get(port).holdsCellOf(refusal)) {
                InvalidInputException.Cell cell = refusal.cell().orElseThrow();
                message.addRowIssue(port, cell.column(), cell.row(), "This cell cannot be used.");
            }
        }
        return message.build().orElseThrow().toKNIMEException(refusal);
    }

    private static MessageBuilder message(InvalidInputException refusal) {
        List<String> remedies = refusal.remedies().isEmpty() && refusal.option().isPresent()
                ? List.of(CHANGE_THE_SETTING)
                : refusal.remedies();
        return Message.builder().withSummary(refusal.reason()).addResolutions(remedies.toArray(String[]::new));
    }
}
