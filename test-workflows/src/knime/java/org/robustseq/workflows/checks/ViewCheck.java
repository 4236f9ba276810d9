package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowPersistor;
import org.knime.core.webui.node.view.NodeViewManager;

/** The pages that KNIME serves for the views. */
public class ViewCheck {
    private static final String TABLE = "<table";

    @Rule
    public final Flow flow = new Flow();

    @Test
    public void survivesAReloadAndIsClearedByAReset() throws Exception {
        Step source = flow.source(Tables.measurements(200)).run();
        Map<Step, String> pages = new LinkedHashMap<>();
        for (Kind kind : Kind.values()) {
            Step node = flow.add(kind, source).run();
            pages.put(node, node.view());
            assertTrue(kind.name(), body(node).contains(TABLE));
        }
        flow.saveAndReload();
        for (Step node : pages.keySet()) {
            assertTrue(node.node().getName(), pages.get(node).equals(node.view()));
            flow.manager().resetAndConfigureNode(node.id());
            assertFalse(body(node).contains(TABLE));
            assertTrue(node.node().getName(), pages.get(node).equals(node.run().view()));
        }
    }

    @Test
    public void showsTheNewResultAtANewAddress() throws Exception {
        Step node =
                flow.add(Kind.HUBER, flow.source(Tables.measurements(50)).run()).run();
        String address = node.viewAddress();
        assertTrue(body(node).contains("95%"));

        node.enter(Map.of("confidence", 99)).run();

        assertNotEquals(address, node.viewAddress());
        assertTrue(body(node).contains("99%"));
    }

    @Test
    public void aCopyHasAViewOfItsOwn() throws Exception {
        Step original =
                flow.add(Kind.HUBER, flow.source(Tables.measurements(50)).run()).run();
        String before = body(original);
        WorkflowPersistor clipboard = flow.manager()
                .copy(WorkflowCopyContent.builder().setNodeIDs(original.id()).build());
        Step copy =
                new Step(flow, flow.manager().paste(clipboard).getNodeIDs()[0].getIndex());
        assertFalse(body(copy).contains(TABLE));
        copy.from(flow.source(Tables.of(List.of("Größe <b>長さ</b>"), 9, i -> new Object[] {i})), 0, 0)
                .run();
        assertTrue(body(copy), body(copy).contains("Größe &lt;b&gt;長さ"));
        assertEquals(before, body(original));
    }

    @Test
    public void canBeUsedInAReport() throws Exception {
        for (Kind kind : Kind.values()) {
            assertTrue(
                    kind.name(),
                    NodeViewManager.getInstance()
                            .canBeUsedInReport(flow.add(kind.factory).node()));
        }
    }

    private static String body(Step node) throws IOException {
        String page = node.view();
        return page.substring(page.indexOf("<body>"), page.indexOf("<footer>"));
    }
}
