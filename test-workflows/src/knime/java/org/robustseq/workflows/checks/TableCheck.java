package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.renderer.DataValueRenderer;
import org.knime.core.data.renderer.DoubleValueRenderer;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.Node;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.pmml.PMMLPortObjectSpec;
import org.knime.core.webui.node.view.table.data.render.DataValueTextRenderer;
import org.knime.core.webui.node.view.table.data.render.SwingBasedRendererFactory;

/** KNIME's tables on their way in and out. */
public class TableCheck {
    @Rule
    public final Flow flow = new Flow();

    @Test
    public void outputColumnsAreKnownBeforeTheNodeRuns() throws Exception {
        Step source = flow.source(Tables.measurements(200)).run();
        for (Kind kind : Kind.values()) {
            Step node = flow.add(kind, source);
            List<PortObjectSpec> promised = IntStream.range(1, node.node().getNrOutPorts())
                    .mapToObj(port -> node.node().getOutPort(port).getPortObjectSpec())
                    .toList();
            node.run();
            for (int port = 0; port < promised.size(); port++) {
                if (!(promised.get(port) instanceof PMMLPortObjectSpec)) {
                    assertTrue(kind + " " + port, node.table(port).getSpec().equalStructure((DataTableSpec)
                            promised.get(port)));
                }
            }
        }
    }

    @Test
    public void groupsKeepTheirTypeAndRowsTheirIdsAndCells() throws Exception {
        Step source = flow.source(Tables.measurements(200)).run();
        for (String group : List.of("day", "lot", "wet", "batch")) {
            Step huber =
                    flow.add(Kind.HUBER, source).enter(Map.of("group", group)).run();
            assertEquals(
                    Tables.column(source.table(0), group).stream().distinct().toList(),
                    Tables.column(huber.table(0), group).stream().distinct().toList());
        }
        Map<RowKey, DataRow> input =
                Tables.rows(source.table(0)).stream().collect(Collectors.toMap(DataRow::getKey, row -> row));
        List<DataRow> carried =
                new ArrayList<>(Tables.rows(flow.add(Kind.HUBER, source).run().table(1)));
        carried.addAll(Tables.rows(flow.add(Kind.THREE_STAGE, source)
                .enter(Map.of("order", "day"))
                .run()
                .table(2)));
        carried.addAll(Tables.rows(flow.add(Kind.WILCOXON, source).run().table(3)));
        assertTrue(carried.size() >= 420);
        for (DataRow row : carried) {
            assertEquals(
                    input.get(row.getKey()).stream().toList(),
                    row.stream().limit(6).toList());
        }
    }

    @Test
    public void everyTypeOfTimeGivesTheOrder() throws Exception {
        LocalDateTime start = LocalDateTime.of(1970, 1, 1, 0, 0, 0);
        Random random = new Random(3);
        Step source = flow.source(Tables.of(
                        List.of("date", "time", "local", "zoned", "number", "y"), 60, i -> new Object[] {
                            LocalDateCellFactory.create(start.toLocalDate().minusDays(i)),
                            LocalTimeCellFactory.create(LocalTime.NOON.minusNanos(i * 1_000_000L)),
                            LocalDateTimeCellFactory.create(start.minusNanos(i * 1_000_000L)),
                            ZonedDateTimeCellFactory.create(start.minusMinutes(i)
                                    .atZone(ZoneOffset.UTC)
                                    .withZoneSameInstant(ZoneOffset.ofHours(i % 9))),
                            -i,
                            random.nextGaussian()
                        }))
                .run();
        Step planner = flow.add(Kind.THREE_STAGE, source);
        List<Object> reversed = planner.enter(Map.of("order", "number")).run().output();
        for (String order : List.of("date", "time", "local", "zoned")) {
            assertEquals(
                    order, reversed, planner.enter(Map.of("order", order)).run().output());
        }
    }

    @Test
    public void aTinyPValueIsShownInScientificNotationAlsoAfterAReload() throws Exception {
        Step node = flow.add(Kind.P_POINT, flow.source(Tables.measurements(50)).run())
                .run();
        flow.saveAndReload();
        DataColumnSpec column = node.table(1).getSpec().getColumnSpec("P>|t|");
        var tableView = (DataValueTextRenderer) new SwingBasedRendererFactory().createDataValueRenderer(column, null);
        assertEquals("1.743E-6", tableView.renderText(new DoubleCell(0.00000174284)));
        assertEquals("0.0432", tableView.renderText(new DoubleCell(0.0432)));
        assertEquals(
                new DoubleValueRenderer.FullPrecisionRendererFactory().getDescription(),
                column.getProperties().getProperty(DataValueRenderer.PROPERTY_PREFERRED_RENDERER));
    }

    @Test
    public void columnsAreAppendedToTheInputAndSurviveAReload() throws Exception {
        Step source = flow.source(Tables.measurements(50)).run();
        for (Kind kind : List.of(Kind.HUBER, Kind.P_POINT, Kind.WILCOXON)) {
            Step node = flow.add(kind, source).run();
            BufferedDataTable rows = node.table(kind == Kind.HUBER ? 1 : 3);
            assertSame(
                    kind.name(), source.table(0), Node.invokeGetDelegate(rows).getReferenceTables()[0]);
            List<Object> before = node.output();
            flow.saveAndReload();
            assertEquals(before, node.output());
        }
    }

    @Test
    public void theSimulatorRunsWithoutAnInput() throws Exception {
        Step simulator =
                flow.add(Kind.SIMULATOR.factory).enter(Kind.SIMULATOR.entries).run();
        assertEquals(50, Tables.number(simulator.table(0), "Runs", 0), 0);
    }

    /** KNIME is told not to check this. */
    @Test
    public void rowIdsAreDistinct() throws Exception {
        Step source = flow.source(Tables.measurements(200)).run();
        for (Kind kind : Kind.values()) {
            Step node = flow.add(kind, source);
            if (!kind.entries.containsKey("group")
                    && !new Dialog(node).schema("group").isMissingNode()) {
                node.enter(Map.of("group", "lot"));
            }
            for (BufferedDataTable table : node.run().tables()) {
                assertEquals(
                        kind.name(),
                        table.size(),
                        Tables.rows(table).stream()
                                .map(DataRow::getKey)
                                .distinct()
                                .count());
            }
        }
    }
}
