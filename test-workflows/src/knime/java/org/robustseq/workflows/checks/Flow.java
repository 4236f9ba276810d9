package org.robustseq.workflows.checks;

import static org.junit.Assert.assertFalse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.rules.TemporaryFolder;
import org.knime.core.data.DataTable;
import org.knime.core.data.container.DataContainer;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** A workflow for one check, in a folder of its own. */
final class Flow extends TemporaryFolder {
    private static final String BASE = "org.knime.base.node.";

    private Path folder;
    private WorkflowManager manager;

    @Override
    protected void before() throws Throwable {
        super.before();
        folder = newFolder().toPath();
        manager = WorkflowManager.ROOT.createAndAddProject("check", new WorkflowCreationHelper(context()));
    }

    @Override
    protected void after() {
        // A check that failed may have left a node running.
        WorkflowManager.ROOT.cancelExecution(manager);
        try {
            manager.waitWhileInExecution(1, TimeUnit.MINUTES);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        WorkflowManager.ROOT.removeProject(manager.getID());
        super.after();
    }

    private WorkflowContextV2 context() {
        return WorkflowContextV2.forTemporaryWorkflow(folder, null);
    }

    WorkflowManager manager() {
        return manager;
    }

    /** Adds a node that reads this table. */
    Step source(DataTable table) throws Exception {
        File file = new File(newFolder(), "input.table");
        DataContainer.writeToZip(table, file, new ExecutionMonitor());
        return stock("io.table.read.ReadTableNodeFactory", settings -> settings.addString("filename", file.getPath()));
    }

    /** Adds one of KNIME's own nodes. */
    Step stock(String factory, Consumer<NodeSettings> edit) throws Exception {
        Step step = add(BASE + factory);
        NodeSettings settings = new NodeSettings("node");
        manager.saveNodeSettings(step.id(), settings);
        NodeSettings model = step.settings();
        edit.accept(model);
        settings.addNodeSettings(model);
        manager.loadNodeSettings(step.id(), settings);
        return step;
    }

    /** Adds one of our nodes behind the source, and fills in its dialog. */
    Step add(Kind kind, Step source) throws Exception {
        Step step = add(kind.factory).from(source, 0, 0);
        return kind.entries.isEmpty() ? step : step.enter(kind.entries);
    }

    Step add(String factory) throws Exception {
        NodeID id = manager.createAndAddNode(
                NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow());
        return new Step(this, id.getIndex());
    }

    void saveAndReload() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
        load();
    }

    /** Replaces this workflow by a copy of one in test-workflows, and returns its nodes of one kind. */
    List<Step> open(String name, Kind kind) throws Exception {
        folder = newFolder().toPath();
        FileUtil.copyDir(
                Path.of(System.getProperty("robustseq.root"), "test-workflows/workflows", name)
                        .toFile(),
                folder.toFile());
        load();
        return manager.getNodeContainers().stream()
                .map(node -> new Step(this, node.getID().getIndex()))
                .filter(step ->
                        step.node().getNode().getFactory().getClass().getName().equals(kind.factory))
                .toList();
    }

    private void load() throws Exception {
        WorkflowManager.ROOT.removeProject(manager.getID());
        var loaded =
                WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context()));
        manager = loaded.getWorkflowManager();
        assertFalse(loaded.toString(), loaded.hasErrors());
    }
}
