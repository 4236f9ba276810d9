package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** Which tables and views share the input's selection. */
public class SelectionCheck {
    private static final Pattern CHART = Pattern.compile("<script type=\"application/json\">(.*?)</script>");

    @Rule
    public final Flow flow = new Flow();

    @Test
    public void justTheTablesOfInputRowsShareTheInputsSelection() throws Exception {
        Step source = flow.source(Tables.measurements(200)).run();
        HiLiteHandler input = source.node().getOutputHiLiteHandler(1);
        for (Kind kind : Kind.values()) {
            Step node = flow.add(kind, source).run();
            Set<HiLiteHandler> own = new HashSet<>();
            for (int port = 1; port < node.node().getNrOutPorts(); port++) {
                if (node.node().getOutputObject(port) instanceof BufferedDataTable table && table.size() > 0) {
                    HiLiteHandler handler = node.node().getOutputHiLiteHandler(port);
                    boolean ofInput =
                            Tables.rows(table).get(0).getKey().getString().startsWith("id");
                    assertEquals(kind + " " + port, ofInput, handler == input);
                    assertTrue(kind + " " + port, ofInput || own.add(handler));
                }
            }
        }
    }

    @Test
    public void aViewSelectsTheInputsRowsByTheirIds() throws Exception {
        Step source = flow.source(Tables.measurements(200)).run();
        var views = NodeViewManager.getInstance().getTableViewManager();
        for (Kind kind : Kind.values()) {
            NodeWrapper node = NodeWrapper.of(flow.add(kind, source).run().node());
            assertSame(
                    source.node().getOutputHiLiteHandler(1),
                    views.getHiLiteHandler(node).orElseThrow());
            assertEquals(Set.of(new RowKey("id7")), views.callSelectionTranslationService(node, List.of("id7")));
        }
    }

    /** Rows are skipped before the outlier, so that its place among those in use is not its place in the table. */
    @Test
    public void anOutliersPointCarriesItsRowId() throws Exception {
        Step source = flow.source(Tables.of(List.of("x", "y"), 40, i ->
                        new Object[] {i, i == 3 ? null : i == 9 ? 77.5 : i * 7 % 11 + 0.01 * i}))
                .run();
        for (Kind kind : List.of(Kind.HUBER, Kind.THREE_STAGE, Kind.P_POINT, Kind.WILCOXON)) {
            Step node = flow.add(kind, source).run();
            flow.saveAndReload();
            assertEquals(kind.name(), Set.of("id9"), new HashSet<>(idsAt(77.5, node.view())));
        }
    }

    private static List<String> idsAt(double y, String page) throws Exception {
        List<String> ids = new ArrayList<>();
        for (Matcher chart = CHART.matcher(page.substring(0, page.indexOf("<footer>"))); chart.find(); ) {
            for (JsonNode layer : new ObjectMapper().readTree(chart.group(1)).get("layers")) {
                for (int i = 0; i < layer.get("marks").size(); i++) {
                    if (layer.get("marks").get(i).get(2).asDouble() == y) {
                        ids.add(layer.path("ids").path(i).asText());
                    }
                }
            }
        }
        return ids;
    }
}
