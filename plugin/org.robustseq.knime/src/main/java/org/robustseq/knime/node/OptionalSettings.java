package org.robustseq.knime.node;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer;
import org.robustseq.analysis.text.Words;

/**
 * KNIME saves an optional setting's box under a key of its own, and ignores the value where that is unticked, even if a
 * flow variable has set it. Here the variable ticks the box.
 */
final class OptionalSettings {
    private static final String BOX = "_is_present";

    private OptionalSettings() {}

    static NodeSettings copy(NodeSettingsRO settings) {
        NodeSettings copy = new NodeSettings("model");
        settings.copyTo(copy);
        return copy;
    }

    /**
     * A copy of the settings of the node that is being configured or executed, with those boxes ticked. Each gets a
     * warning, as it may change the numbers of a saved node.
     */
    static NodeSettings tickedByVariables(NodeSettingsRO settings, Consumer<String> warnings)
            throws InvalidSettingsException {
        NodeSettings ticked = copy(settings);
        NodeContext context = NodeContext.getContext();
        if (context != null && context.getNodeContainer() instanceof SingleNodeContainer node) {
            tick(ticked, node.getVariableControlledModelSettings(), warnings);
        }
        return ticked;
    }

    /** An empty text names nothing, and a box that has a variable of its own follows that. */
    private static void tick(NodeSettings settings, Set<String> controlled, Consumer<String> warnings) {
        for (String key : List.copyOf(settings.keySet())) {
            if (controlled.contains(key) && settings.containsKey(key + BOX) && !controlled.contains(key + BOX)) {
                String text = settings.getString(key, "no text");
                boolean ticked = text != null && !text.isEmpty();
                if (ticked && !settings.getBoolean(key + BOX, false)) {
                    warnings.accept("A flow variable sets " + Words.quote(key)
                            + ", and is used though the option's box is not ticked. Tick it to confirm that.");
                }
                settings.addBoolean(key + BOX, ticked);
            } else if (settings.getEntry(key) instanceof NodeSettings group) {
                tick(group, controlled, warnings);
            }
        }
    }
}
