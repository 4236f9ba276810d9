package org.robustseq.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportIT {
    /** The engine counts a skipped step as no failure, as when it does not execute a workflow on this backend. */
    @ParameterizedTest
    @ValueSource(strings = {"skipped", "failure", "error"})
    void aStepThatDidNotPassIsAProblem(String outcome, @TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("TEST-huber.xml"), """
                <testsuite>
                  <testcase name="load workflow"/>
                  <testcase name="execute workflow"><%s/></testcase>
                </testsuite>
                """.formatted(outcome));

        assertThat(Report.read(file).problems())
                .singleElement()
                .asString()
                .startsWith(outcome + " in \"execute workflow\"");
    }
}
