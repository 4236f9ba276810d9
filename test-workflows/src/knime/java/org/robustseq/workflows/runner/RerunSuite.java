package org.robustseq.workflows.runner;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import junit.framework.TestResult;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.testing.core.TestrunConfiguration;
import org.knime.testing.core.ng.WorkflowTest;

/** Takes a workflow that was saved with its results: loads those, resets it, and has the engine run it once more. */
final class RerunSuite extends RunSuite {
    RerunSuite(Path workflow, TestrunConfiguration configuration) throws IOException {
        super(workflow.getFileName() + "-rerun", workflow, configuration);
    }

    @Override
    protected WorkflowTest createLoadSaveLoadTest(File workflow, File root, TestrunConfiguration configuration) {
        WorkflowTest load = createLoadTest(workflow, root, configuration);
        return new WorkflowTest(m_workflowName, m_progressMonitor, m_context) {
            @Override
            public String getName() {
                return "load results and reset";
            }

            @Override
            public void run(TestResult result) {
                result.startTest(this);
                result.runProtected(this, () -> loadAndReset(workflow));
                result.endTest(this);
                load.run(result);
            }
        };
    }

    private static void loadAndReset(File folder) throws Exception {
        WorkflowLoadResult loaded = WorkflowManager.loadProject(
                folder,
                new ExecutionMonitor(),
                new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder.toPath(), null)));
        WorkflowManager workflow = loaded.getWorkflowManager();
        try {
            assertFalse(
                    loaded.getFilteredError("", LoadResultEntryType.Warning),
                    loaded.hasErrors() || loaded.hasWarningEntries());
            assertTrue(
                    "No node has kept its results.",
                    workflow.getNodeContainers().stream()
                            .anyMatch(node -> node.getNodeContainerState().isExecuted()));
            workflow.resetAndConfigureAll();
            workflow.save(folder, new ExecutionMonitor(), true);
        } finally {
            WorkflowManager.ROOT.removeProject(workflow.getID());
        }
    }
}
