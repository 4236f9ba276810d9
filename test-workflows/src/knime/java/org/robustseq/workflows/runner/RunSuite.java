package org.robustseq.workflows.runner;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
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
    private final NewWarnings newOnLoading;

    RunSuite(String name, Path workflow, TestrunConfiguration configuration) throws IOException {
        super(name, workflow.toFile(), workflow.getParent().toFile(), configuration, null);
        newWarnings = NewWarnings.of(workflow.getFileName().toString());
        newOnLoading = NewWarnings.of(workflow.getFileName() + ", loading");
    }

    @Override
    protected WorkflowTest createLoadSaveLoadTest(File workflow, File root, TestrunConfiguration configuration) {
        WorkflowTest load = super.createLoadSaveLoadTest(workflow, root, configuration);
        return new WorkflowTest(m_workflowName, m_progressMonitor, m_context) {
            @Override
            public String getName() {
                return load.getName();
            }

            @Override
            public void run(TestResult result) {
                result.startTest(this);
                TestResult all = new TestResult();
                load.run(all);
                Stream.concat(
                                Collections.list(all.errors()).stream(),
                                Collections.list(all.failures()).stream()
                                        .filter(failure -> !newOnLoading.explain(failure.exceptionMessage())))
                        .forEach(failure -> result.addError(this, failure.thrownException()));
                result.endTest(this);
            }
        };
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
