package org.robustseq.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lets the workflows run on either of KNIME's table backends. */
final class TableBackends {
    private static final Pattern LISTED =
            Pattern.compile("<config key=\"supportedTableBackends\">.*?</config>", Pattern.DOTALL);

    private TableBackends() {}

    /** KNIME's options for the backend that {@code knime.columnar} asks for. Saved workflows must be forced to it. */
    static List<String> javaOptions() {
        return Boolean.getBoolean("knime.columnar")
                ? List.of(
                        "-Dknime.tablebackend=org.knime.core.data.columnar.ColumnarTableBackend",
                        "-Dknime.tablebackend.force=true")
                : List.of();
    }

    /**
     * The engine skips a workflow whose Testflow Configuration does not list the backend, and takes one without a list
     * for all. So this removes the list from each workflow in {@code copies}.
     */
    static void allowAll(Path copies) throws IOException {
        try (Stream<Path> files = Files.walk(copies)) {
            for (Path file : files.filter(path -> path.endsWith("settings.xml")).toList()) {
                Files.writeString(file, LISTED.matcher(Files.readString(file)).replaceAll(""));
            }
        }
    }
}
