package org.robustseq.workflows.runner;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.FileUtil;
import org.knime.testing.core.TestrunConfiguration;
import org.knime.testing.core.ng.WorkflowTestResult;
import org.knime.testing.core.ng.WorkflowTestSuite;
import org.knime.testing.core.ng.XMLResultDirWriter;

/**
 * Writes a report {@code TEST-name.xml} for each test, and leaves the verdict to whoever reads them. The arguments are
 * the folder of workflows, the folder of reports, and the tests: names of workflows and of check classes.
 */
public final class TestApplication implements IApplication {
    private static final String CHECKS = "org.robustseq.workflows.checks.";

    @Override
    public Object start(IApplicationContext context) throws Exception {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Path workflows = Path.of(arguments[0]);
        XMLResultDirWriter reports = new XMLResultDirWriter(new File(arguments[1]), false);
        System.out.println("KNIME " + KNIMEConstants.VERSION + " on Java " + Runtime.version());
        for (int i = 2; i < arguments.length; i++) {
            String name = arguments[i];
            if (name.matches(".*(Check|Benchmark)")) {
                CheckSuite checks = new CheckSuite(Class.forName(CHECKS + name));
                WorkflowTestResult result = new WorkflowTestResult(checks);
                result.addListener(reports);
                checks.run(result);
                reports.addResult(result);
            } else {
                runTwice(workflows, name, reports);
            }
        }
        return EXIT_OK;
    }

    private static void runTwice(Path workflows, String name, XMLResultDirWriter reports) throws Exception {
        Path executed = workflows.resolveSibling("executed");
        TestrunConfiguration first = headless();
        first.setSaveLocation(executed.toFile());
        reports.addResult(WorkflowTestSuite.runTest(new RunSuite(name, workflows.resolve(name), first), reports));
        // The engine saves the nodes alone, without the workflow's data area.
        File data = workflows.resolve(name).resolve("data").toFile();
        if (data.isDirectory()) {
            FileUtil.copyDir(data, executed.resolve(name).resolve("data").toFile());
        }
        reports.addResult(WorkflowTestSuite.runTest(new RerunSuite(executed.resolve(name), headless()), reports));
    }

    /** Every check of the engine but those that open Swing windows or need the streaming executor. */
    private static TestrunConfiguration headless() {
        TestrunConfiguration configuration = new TestrunConfiguration();
        configuration.setLoadSaveLoad(true);
        configuration.setCheckForLoadWarnings(true);
        configuration.setCheckNodeMessages(true);
        configuration.setCheckLogMessages(true);
        configuration.setTestMUIDialogs(true);
        configuration.setTestDialogs(false);
        configuration.setTestViews(false);
        configuration.setEnableStreamingMode(false);
        return configuration;
    }

    @Override
    public void stop() {
        // The process is ended from outside.
    }
}
