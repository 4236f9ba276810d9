package org.robustseq.workflows.runner;

import java.util.HashMap;
import java.util.Map;
import junit.framework.TestResult;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.knime.testing.core.TestrunConfiguration;
import org.knime.testing.core.ng.WorkflowTest;
import org.knime.testing.core.ng.WorkflowTestContext;

/** A JUnit 4 class, or one of its methods, in the form that the engine's report writer takes. */
final class CheckSuite extends WorkflowTest {
    private final Class<?> checks;
    private final String name;

    CheckSuite(Class<?> checks) {
        this(checks, checks.getSimpleName());
    }

    private CheckSuite(Class<?> checks, String name) {
        super(checks.getSimpleName(), null, new WorkflowTestContext(new TestrunConfiguration()));
        this.checks = checks;
        this.name = name;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void run(TestResult result) {
        Map<Description, CheckSuite> methods = new HashMap<>();
        JUnitCore junit = new JUnitCore();
        junit.addListener(new RunListener() {
            @Override
            public void testStarted(Description method) {
                methods.put(method, new CheckSuite(checks, method.getMethodName()));
                result.startTest(methods.get(method));
            }

            @Override
            public void testFailure(Failure failure) {
                result.addError(
                        methods.getOrDefault(failure.getDescription(), CheckSuite.this), failure.getException());
            }

            @Override
            public void testAssumptionFailure(Failure skipped) {
                testFailure(skipped);
            }

            @Override
            public void testIgnored(Description method) {
                result.addError(CheckSuite.this, new AssertionError(method + " was skipped."));
            }

            @Override
            public void testFinished(Description method) {
                result.endTest(methods.get(method));
            }
        });
        result.startTest(this);
        junit.run(checks);
        result.endTest(this);
    }
}
