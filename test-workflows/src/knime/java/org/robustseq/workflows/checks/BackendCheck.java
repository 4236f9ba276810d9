package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;

import org.junit.Rule;
import org.junit.Test;
import org.knime.core.data.TableBackendRegistry;
import org.knime.core.data.container.BufferedTableBackend;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowTableBackendSettings;

/** A KNIME that lacks the table backend that was asked for only logs that, and would pass all tests on its own. */
public class BackendCheck {
    @Rule
    public final Flow flow = new Flow();

    @Test
    public void newAndSavedWorkflowsUseTheBackendThatWasAskedFor() throws Exception {
        String asked = System.getProperty(
                TableBackendRegistry.PROPERTY_TABLE_BACKEND_IMPLEMENTATION, BufferedTableBackend.class.getName());
        assertEquals(asked, backendOf(flow.add(Kind.HUBER.factory)));
        assertEquals(asked, backendOf(flow.open("huber", Kind.HUBER).get(0)));
    }

    private static String backendOf(Step step) {
        NodeContext.pushContext(step.node());
        try {
            return WorkflowTableBackendSettings.getTableBackendForCurrentContext()
                    .getClass()
                    .getName();
        } finally {
            NodeContext.removeLastContext();
        }
    }
}
