package org.robustseq.workflows.checks;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Test;
import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** The examples hold no checker, since users lack the testing extension, so their results are checked here. */
public class ExamplesCheck {
    private static final Path WORKFLOWS =
            Path.of(System.getProperty("robustseq.root"), "test-workflows/target/knime/workflows");

    private WorkflowManager workflow;

    @After
    public void close() {
        if (workflow != null) {
            WorkflowManager.ROOT.removeProject(workflow.getID());
        }
    }

    @Test
    public void theLoopDrawsBatchesUntilThePlanIsDone() throws Exception {
        open("how-many-more");
        execute();

        BufferedDataTable rounds = output("Recursive Loop End");
        assertEquals(List.of("COLLECT", "COLLECT", "DONE"), column(rounds, "Status"));
        assertEquals(List.of("5", "20", "47"), column(rounds, "Available"));
        assertEquals(27.4703441017, numbers(rounds, "Estimate")[2], 1e-9);
    }

    @Test
    public void theScheduledRunWritesWhatEachLotLacks() throws Exception {
        Path file = WORKFLOWS.resolve("collect-next-per-lot/data/collect-next.csv");
        Files.deleteIfExists(file);
        open("collect-next-per-lot");
        execute();

        List<String> lines = Files.readAllLines(file);
        assertEquals(6, lines.size());
        // In R, the corrected rule plans 45 rows for the first lot and 20 for the second.
        assertTrue(lines.get(1), lines.get(1).startsWith("1,\"COLLECT\",20,25,918.32072"));
        assertTrue(lines.get(2), lines.get(2).startsWith("2,\"DONE\",20,0,855.56396"));

        workflow.addWorkflowVariables(false, new FlowVariable("half_width", 100.0));
        workflow.resetAndConfigureAll();
        execute();

        String first = Files.readAllLines(file).get(1);
        assertTrue(first, first.startsWith("1,\"DONE\",20,0,"));
    }

    @Test
    public void eachRegressionPredictsItsOwnLine() throws Exception {
        open("three-regressions");
        execute();

        BufferedDataTable predictions = output("Regression Predictor");
        double[] slopes = List.of("Least squares", "p-Point", "Wilcoxon").stream()
                .map(name -> numbers(predictions, name))
                .mapToDouble(byYear -> byYear[1] - byYear[0])
                .toArray();
        // lm(calls ~ year, MASS::phones); the slope between the means of the two halves; the weighted median of the
        // pairwise slopes.
        assertArrayEquals(new double[] {5.041478261, 6.922222222, 1.455}, slopes, 1e-8);
    }

    @Test
    public void theNewLotIsEquivalentOnceThePlanIsDone() throws Exception {
        open("new-lot-against-old");
        execute();

        // From a direct implementation in NumPy.
        assertEquals(List.of("62", "80"), column(output("Comparison Planner"), "Final Size"));
        assertEquals(List.of("EQUIVALENT"), column(output("Robust Comparison"), "Verdict"));
        assertEquals(0.222287032753, numbers(output("Robust Comparison"), "Difference")[0], 1e-9);
    }

    @Test
    public void theCalibrationGivesEachUnknownItsAmount() throws Exception {
        open("calibration");
        execute();

        BufferedDataTable amounts = output("Column Filter");
        // f <- lmrob(area ~ amount, standards, weights = 1/amount^2); (unknowns$area - coef(f)[1]) / coef(f)[2]
        assertArrayEquals(new double[] {1.31982, 12.2629, 41.7415}, numbers(amounts, "Prediction"), 1e-4);
    }

    private void open(String name) throws Exception {
        Path folder = WORKFLOWS.resolve(name);
        WorkflowLoadHelper helper = new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        workflow = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper)
                .getWorkflowManager();
        for (NodeContainer node : workflow.getNodeContainers()) {
            String factory = ((NativeNodeContainer) node)
                    .getNode()
                    .getFactory()
                    .getClass()
                    .getName();
            assertTrue(factory, factory.matches("org\\.(knime\\.base|robustseq)\\..+"));
        }
    }

    private void execute() {
        assertTrue("Not all nodes were executed.", workflow.executeAllAndWaitUntilDone());
    }

    /** The first table of the last node of that name. */
    private BufferedDataTable output(String nodeName) {
        NodeContainer last = workflow.getNodeContainers().stream()
                .filter(node -> node.getName().equals(nodeName))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return (BufferedDataTable) last.getOutPort(1).getPortObject();
    }

    private static List<String> column(BufferedDataTable table, String name) {
        List<String> cells = new ArrayList<>();
        for (DataRow row : table) {
            cells.add(row.getCell(table.getSpec().findColumnIndex(name)).toString());
        }
        return cells;
    }

    private static double[] numbers(BufferedDataTable table, String name) {
        return column(table, name).stream().mapToDouble(Double::parseDouble).toArray();
    }
}
