package org.robustseq.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compiles the nodes against the KNIME in {@code knime.home}, and runs the update site's jars in it. */
class KnimeIT {
    private static final Path ROOT = Path.of(System.getProperty("robustseq.root"));
    private static final Path MODULE = ROOT.resolve("test-workflows");
    private static final Path REPORTS = MODULE.resolve("target/knime-reports");
    private static final Path WORK = MODULE.resolve("target/knime");
    private static final Path WORKFLOWS = WORK.resolve("workflows");
    private static final String BENCHMARK = "SpeedBenchmark";
    private static final String NOT_RUN =
            "The test workflows were NOT run: they need a KNIME. To run them: mvn verify -Dknime.home=DIR";

    @TestFactory
    Stream<DynamicTest> inKnime() throws Exception {
        for (Path earlier : Folders.list(WORK.getParent(), "knime|knime-reports")) {
            Folders.delete(earlier);
        }
        String home = System.getProperty("knime.home", "");
        if (home.isBlank()) {
            System.out.println(NOT_RUN);
            abort(NOT_RUN);
        }
        Installation installation = Installation.at(ROOT.resolve(home));
        List<String> tests = prepareTests();
        assertThat(tests).as("the tests that knime.tests selects").isNotEmpty();

        List<String> arguments = new ArrayList<>(List.of(WORKFLOWS.toString(), REPORTS.toString()));
        arguments.addAll(tests);
        HeadlessKnime knime =
                new HeadlessKnime(installation, compileAgainst(installation), WORK, tests.contains(BENCHMARK));
        knime.run("org.robustseq.workflows.run", arguments);

        System.out.printf(
                "Ran %d workflows and classes of checks in KNIME %s. Reports: %s%n",
                tests.size(),
                installation.bundle("org.knime.core").orElseThrow().version(),
                REPORTS);
        return tests.stream()
                .flatMap(name ->
                        name.matches(".*(Check|Benchmark)") ? Stream.of(name) : Stream.of(name, name + "-rerun"))
                .map(name -> dynamicTest(name, () -> {
                    Report report = Report.read(REPORTS.resolve("TEST-" + name + ".xml"));
                    assertThat(report.problems()).as(name).isEmpty();
                    assertThat(report.cases()).as("the cases of " + name).isPositive();
                }));
    }

    /** Copies the workflows, since the engine saves them in place, and returns the names of the selected tests. */
    private static List<String> prepareTests() throws IOException {
        String selection = System.getProperty("knime.tests", "");
        if (selection.equals(BENCHMARK)) {
            return List.of(BENCHMARK);
        }
        Files.createDirectories(WORKFLOWS);
        Folders.copy(MODULE.resolve("workflows"), WORKFLOWS);
        for (Path example : Folders.list(ROOT.resolve("examples/workflows/target"), ".*\\.knwf")) {
            Bundle.read(example, zip -> Folders.copy(zip, WORKFLOWS));
        }
        TableBackends.allowAll(WORKFLOWS);
        Path checks = MODULE.resolve("src/knime/java/org/robustseq/workflows/checks");
        return Stream.concat(Folders.list(WORKFLOWS, ".*").stream(), Folders.list(checks, ".*Check\\.java").stream())
                .map(path -> path.getFileName().toString().replace(".java", ""))
                .filter(Pattern.compile(selection).asPredicate())
                .toList();
    }

    /** Returns the bundles to run: the site's, and the runner. The nodes compiled here only prove that they compile. */
    private static List<Bundle> compileAgainst(Installation installation) throws Exception {
        List<Path> classPath = new ArrayList<>(installation.classPath(WORK.resolve("inner-jars")));
        classPath.add(Path.of(Nullable.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Folders.list(ROOT.resolve("update-site/target/repository/plugins"), ".*\\.jar")) {
            bundles.add(Bundle.at(jar));
            classPath.add(jar);
        }
        compile(ROOT.resolve("plugin/org.robustseq.knime/src/main/java"), classPath, WORK.resolve("nodes"));
        Path runner = Folders.copy(MODULE.resolve("src/knime/resources"), WORK.resolve("runner"));
        compile(ROOT.resolve("tools/markdown/src/main/java"), classPath, runner);
        classPath.add(runner);
        compile(MODULE.resolve("src/knime/java"), classPath, runner);
        bundles.add(Bundle.at(runner));
        return bundles;
    }

    private static void compile(Path sources, List<Path> classPath, Path classes) {
        String entries = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        String[] arguments = {
            "-17", "-g", "-nowarn", "-proc:none", "-encoding", "UTF-8", "-cp", entries, "-d", "" + classes, "" + sources
        };
        StringWriter errors = new StringWriter();
        PrintWriter out = new PrintWriter(errors, true);
        assertThat(BatchCompiler.compile(arguments, out, out, null))
                .withFailMessage("%s does not compile against this KNIME:%n%s", sources, errors)
                .isTrue();
    }
}
