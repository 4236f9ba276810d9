package org.robustseq.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Starts an installation with further bundles. Its configuration, workspace, home and log all go to {@code work}.
 *
 * @param timed whether Java optimises as it does for a user, which costs a short run more than it gains
 */
record HeadlessKnime(Installation installation, List<Bundle> additions, Path work, boolean timed) {
    private static final int TIMEOUT_MINUTES = 30;

    /** What KNIME reflects on, for an installation that has no knime.ini to say so. */
    private static final List<String> OPENED = List.of(
            "java.base/java.lang",
            "java.base/java.lang.invoke",
            "java.base/java.net",
            "java.base/java.nio",
            "java.base/java.nio.channels",
            "java.base/java.util",
            "java.base/java.util.regex",
            "java.base/sun.nio.ch",
            "java.base/sun.net.www.protocol.http",
            "java.base/sun.net.www.protocol.https",
            "java.desktop/javax.swing.plaf.basic");

    Path log() {
        return work.resolve("knime.log");
    }

    void run(String application, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(java().toString()));
        command.addAll(javaOptions());
        command.addAll(List.of("-jar", launcher().toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-install", installation.root().toString()));
        command.addAll(List.of("-configuration", writeConfiguration().toString()));
        command.addAll(List.of("-data", writeWorkspace().toString(), "-application", application));
        command.addAll(arguments);
        Process knime = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log().toFile())
                .start();
        try {
            assertThat(knime.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES))
                    .as("KNIME has ended within %d minutes; see %s", TIMEOUT_MINUTES, log())
                    .isTrue();
        } finally {
            knime.destroyForcibly();
        }
        assertThat(knime.exitValue()).as("KNIME's exit code; see %s", log()).isZero();
    }

    private Path java() throws IOException {
        String given = System.getProperty("knime.java");
        Path java = given == null ? installation.bundledJava().orElse(null) : Path.of(given);
        return java != null
                ? java
                : JavaRuntimes.atLeast(
                        installation.requiredJava(work.resolve("inner-jars")),
                        Path.of(System.getProperty("java.home")));
    }

    private List<String> javaOptions() throws IOException {
        List<String> options = new ArrayList<>(installation.moduleOptions());
        options.addAll(TableBackends.javaOptions());
        OPENED.forEach(name -> options.add("--add-opens=" + name + "=ALL-UNNAMED"));
        options.addAll(List.of(
                "-Xmx2g",
                "-XX:TieredStopAtLevel=" + (timed ? 4 : 1),
                "-Dknime.write=" + Boolean.getBoolean("knime.write"),
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "-Duser.home=" + Files.createDirectories(work.resolve("home")),
                "-Djava.io.tmpdir=" + Files.createDirectories(work.resolve("tmp")),
                "-Drobustseq.root=" + System.getProperty("robustseq.root"),
                // No usage statistics are gathered, and no other host's name is resolved.
                "-Dknime.globaltimer.disable=true",
                "-Djdk.net.hosts.file=" + Files.writeString(work.resolve("hosts"), "127.0.0.1 localhost\n")));
        return options;
    }

    private Path launcher() {
        return installation.bundle("org.eclipse.equinox.launcher").orElseThrow().location();
    }

    private Path writeConfiguration() throws IOException {
        Path folder = work.resolve("configuration");
        Path bundlesInfo = folder.resolve(Installation.BUNDLES_INFO);
        Files.createDirectories(bundlesInfo.getParent());
        // As p2 does, take a library from the site only if KNIME lacks it.
        Stream<Bundle> lacking = additions.stream()
                .filter(added -> installation.bundles().stream()
                        .noneMatch(own ->
                                own.name().equals(added.name()) && own.version().equals(added.version())));
        Stream<String> lines =
                Stream.concat(installation.bundles().stream(), lacking).map(Bundle::line);
        Files.write(
                bundlesInfo,
                Stream.concat(Stream.of("#encoding=UTF-8", "#version=1"), lines).toList());

        Properties settings = new Properties();
        try (InputStream in = Files.newInputStream(installation.root().resolve("configuration/config.ini"))) {
            settings.load(in);
        }
        settings.setProperty("osgi.configuration.cascaded", "false");
        settings.setProperty("eclipse.p2.data.area", "@config.dir/../p2");
        try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
            settings.store(out, null);
        }
        return folder;
    }

    private Path writeWorkspace() throws IOException {
        Path workspace = work.resolve("workspace");
        Path preferences =
                Files.createDirectories(workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings"));
        Files.write(
                preferences.resolve("org.knime.workbench.core.prefs"),
                List.of("eclipse.preferences.version=1", "knime.sendAnonymousStatistics=false"));
        return workspace;
    }
}
