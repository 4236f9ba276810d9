package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.node.workflow.NodeMessage;

/** Awkward input, in KNIME's own cells, and the refusals and warnings that its user then sees. */
public class AwkwardInputCheck {
    private static final List<Kind> REGRESSIONS = List.of(Kind.P_POINT, Kind.WILCOXON);
    private static final int COEFFICIENTS = 1;

    @Rule
    public final Flow flow = new Flow();

    private final Random random = new Random(4);

    @Test
    public void missingCellsAndNanAreSkippedAndCounted() throws Exception {
        Double[] values = {1.0, null, 2.0, Double.NaN, 3.0};
        Step huber = flow.add(
                        Kind.HUBER,
                        flow.source(Tables.of(List.of("y"), 5, i -> new Object[] {values[i]}))
                                .run())
                .run();
        assertEquals(2, Tables.number(huber.table(0), "Missing Count", 0), 0);
        assertEquals(2, Tables.number(huber.table(0), "Estimate", 0), 1e-15);
    }

    @Test
    public void anInfiniteValueIsRefusedByColumnAndRow() throws Exception {
        Step source = flow.source(Tables.of(List.of("batch", "x", "y"), 40, i ->
                        new Object[] {i % 2, i, i == 7 ? Double.POSITIVE_INFINITY : i % 5}))
                .run();
        for (Kind kind : Kind.values()) {
            Step node = flow.add(kind, source);
            assertFalse(node.tryToRun());
            NodeMessage message = node.node().getNodeMessage();
            assertEquals(
                    "Column \"y\" has \"Infinity\" in row \"id7\", which is not a finite number.",
                    message.getMessage());
            assertEquals(List.of("Correct the value, or make it missing to skip the row."), message.getResolutions());
            String rows = message.getIssue().orElseThrow();
            assertTrue(rows, rows.matches("(?s).*id6.*id7[ |.]+7[ |]+Infinity.*"));
        }
    }

    @Test
    public void aTableWithoutRowsGivesAPilotANoteOrARefusal() throws Exception {
        Step source = flow.source(Tables.measurements(0)).run();
        assertEquals(0, Tables.number(flow.add(Kind.HUBER, source).run().table(0), "N", 0), 0);
        Step planner =
                flow.add(Kind.THREE_STAGE, source).enter(Map.of("group", "lot")).run();
        assertEquals(20, Tables.number(planner.table(0), "Collect", 0), 0);
        for (Kind kind : REGRESSIONS) {
            Step regression = flow.add(kind, source);
            assertFalse(regression.tryToRun());
            assertTrue(regression.message(), regression.message().contains("rows"));
        }
    }

    @Test
    public void aTableWithoutNumbersIsRefusedBeforeTheNodeRuns() throws Exception {
        Step source = flow.source(Tables.of(List.of("batch", "y"), 30, i -> new Object[] {"b" + i % 2, "n" + i}))
                .run();
        for (Kind kind : Kind.values()) {
            Step node = flow.add(kind, source);
            if (kind == Kind.SIMULATOR) {
                node.enter(Map.of("law.distribution", "COLUMN"));
            }
            assertFalse(kind.name(), node.node().getNodeContainerState().isConfigured());
            assertTrue(node.message(), node.message().contains("numeric column"));
        }
    }

    @Test
    public void warningsReachTheNode() throws Exception {
        Step source = flow.source(Tables.of(List.of("y"), 90, i -> new Object[] {i / 10.0}))
                .run();
        Step planner = flow.add(Kind.THREE_STAGE, source).run();
        assertEquals(NodeMessage.Type.WARNING, planner.node().getNodeMessage().getMessageType());
        assertTrue(planner.message(), planner.message().contains("sorted"));
    }

    @Test
    public void uselessPredictorsAreNamedAndLeftOut() throws Exception {
        Step source = flow.source(Tables.of(List.of("Intercept", "twice", "constant", "id", "y"), 70, i ->
                        new Object[] {i, 2 * i, 4.0, "S" + i, i + random.nextGaussian()}))
                .run();
        for (Kind kind : REGRESSIONS) {
            Step regression = flow.add(kind, source).run();
            for (String name : List.of("twice", "constant", "id")) {
                assertTrue(regression.message(), regression.message().contains('"' + name + '"'));
            }
            assertEquals(
                    List.of(false, true, true, false),
                    Tables.column(regression.table(COEFFICIENTS), "Coeff.").stream()
                            .map(DataCell::isMissing)
                            .toList());
            assertEquals(
                    3,
                    Tables.column(regression.table(COEFFICIENTS), "Variable").stream()
                            .map(DataCell::toString)
                            .toList()
                            .indexOf("Intercept"));
        }
    }

    @Test
    public void aWordAmongNumbersGetsAWarningByColumnAndRow() throws Exception {
        Step source = flow.source(Tables.of(List.of("dose", "y"), 60, i ->
                        new Object[] {i % 20 == 7 ? "n.d." : i % 3 + ".5", random.nextGaussian()}))
                .run();
        for (Kind kind : List.of(Kind.P_POINT, Kind.WILCOXON, Kind.REGRESSION_PLANNER)) {
            String message = flow.add(kind, source).run().message();
            assertTrue(message, message.contains("Column \"dose\" has \"n.d.\" in row \"id7\""));
        }
    }

    @Test
    public void anExactLineHasItsSlopeAndNoStandardError() throws Exception {
        Step source = flow.source(Tables.of(List.of("x", "y"), 30, i -> new Object[] {i, 1e9 + 3 * i}))
                .run();
        for (Kind kind : REGRESSIONS) {
            Step regression = flow.add(kind, source).run();
            assertEquals(3, Tables.number(regression.table(COEFFICIENTS), "Coeff.", 0), 1e-12);
            assertTrue(Tables.column(regression.table(COEFFICIENTS), "Std. Err.")
                    .get(0)
                    .isMissing());
            assertTrue(regression.message(), regression.message().contains("exact"));
        }
    }

    @Test
    public void aRequestPastALimitIsRefusedBeforeTheNodeRuns() throws Exception {
        Step source = flow.source(Tables.measurements(50)).run();
        assertRefused(flow.add(Kind.CRITICAL_POINT, source).enter(Map.of("resampling.resamples", 5)), "19");
        assertRefused(
                flow.add(Kind.CRITICAL_POINT, source).enter(Map.of("resampling.resamples", 10_000_001)), "10,000,000");
        assertRefused(flow.add(Kind.SIMULATOR, source).enter(Map.of("runs", 10_000_001)), "10,000,000");
        assertRefused(flow.add(Kind.THREE_STAGE.factory).from(source, 0, 0), "how precise");
        assertRefused(flow.add(Kind.REGRESSION_PLANNER.factory).from(source, 0, 0), "radius");
    }

    private static void assertRefused(Step node, String words) {
        assertFalse(node.message(), node.node().getNodeContainerState().isConfigured());
        assertTrue(node.message(), node.message().contains(words));
    }
}
