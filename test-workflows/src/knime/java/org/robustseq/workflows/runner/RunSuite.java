package org.robustseq.workflows.runner;

import java.io.IOException;
import java.nio.file.Path;
import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestListener;
import junit.framework.TestResult;
import org.knime.testing.core.TestrunConfiguration;
import org.knime.testing.core.ng.WorkflowTest;
import org.knime.testing.core.ng.WorkflowTestSuite;

/** The engine's tests of a workflow, which do not see its {@link NewWarnings}. */
class RunSuite extends WorkflowTestSuite {
    private final NewWarnings newWarnings;

    RunSuite(String name, Path workflow, TestrunConfiguration configuration) throws IOException {
        super(name, workflow.toFile(), workflow.getParent().toFile(), configuration, null);
        newWarnings = NewWarnings.of(workflow.getFileName().toString());
    }

    /** The engine has no other hook between the execution and its test of the nodes' messages. */
    @Override
    public void run(TestResult result) {
        result.addListener(new TestListener() {
            @Override
            public void startTest(Test test) {
                if (test instanceof WorkflowTest step && step.getName().equals("node messages")) {
                    for (String unseen : newWarnings.takeFrom(m_context.getWorkflowManager())) {
                        result.addFailure(test, new AssertionFailedError("No node gave the new warning: " + unseen));
                    }
                }
            }

            @Override
            public void endTest(Test test) {}

            @Override
            public void addError(Test test, Throwable error) {}

            @Override
            public void addFailure(Test test, AssertionFailedError failure) {}
        });
        super.run(result);
    }
}
