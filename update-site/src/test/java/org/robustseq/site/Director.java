package org.robustseq.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Eclipse's p2 director, the engine behind KNIME's "Install New Software", on an installation in {@code folder}. */
record Director(Path folder) {
    private static final String FEATURE = "org.robustseq.feature.feature.group";
    private static final String PROFILE = "KNIMEProfile";
    private static final Pattern UNIT = Pattern.compile("<unit id='([^']*)' version='([^']*)'");

    record Run(int exitCode, String output) {}

    /** Installs the feature from {@code site}, with KNIME's bundles of that version given as bare names. */
    Run install(String site, String knimeVersion) throws IOException, InterruptedException {
        return direct("-repository", site + "," + bareKnime(knimeVersion).toUri(), "-installIU", FEATURE);
    }

    /** Replaces the installed feature by that of {@code site} in one step, which is the director's form of an update. */
    Run upgrade(String site) throws IOException, InterruptedException {
        return direct("-repository", site, "-uninstallIU", FEATURE, "-installIU", FEATURE);
    }

    /** Turns the {@code features} and {@code plugins} of a folder into a site, as the build does. */
    Run publish(Path source, Path site) throws IOException, InterruptedException {
        String url = site.toUri().toString();
        return run(
                "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
                List.of(
                        "-source",
                        "" + source,
                        "-metadataRepository",
                        url,
                        "-artifactRepository",
                        url,
                        "-publishArtifacts"));
    }

    private Run direct(String... request) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(request));
        arguments.addAll(List.of("-destination", installation().toString(), "-profile", PROFILE));
        arguments.addAll(List.of("-profileProperties", "org.eclipse.update.install.features=true"));
        return run("org.eclipse.equinox.p2.director", arguments);
    }

    private Run run(String application, List<String> arguments) throws IOException, InterruptedException {
        Path log = folder.resolve("p2.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Declipse.p2.data.area=" + folder.resolve("p2"),
                "-jar",
                launcher().toString(),
                "-consoleLog",
                "-application",
                application));
        command.addAll(arguments);
        Process p2 = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(p2.waitFor(5, TimeUnit.MINUTES)).as("p2 has ended").isTrue();
        } finally {
            p2.destroyForcibly();
        }
        return new Run(p2.exitValue(), Files.readString(log));
    }

    private static Path launcher() throws IOException {
        try (Stream<Path> plugins = Files.list(Path.of(System.getProperty("p2.home"), "plugins"))) {
            return plugins.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** All that p2's latest profile lists as installed, each as {@code id_version}. */
    List<String> installed() throws IOException {
        Path latest;
        try (Stream<Path> files = Files.walk(folder)) {
            latest = files.filter(file -> file.toString().endsWith(".profile.gz")
                            && file.getParent().endsWith(PROFILE + ".profile"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }
        try (InputStream profile = new GZIPInputStream(Files.newInputStream(latest))) {
            return UNIT.matcher(new String(profile.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .map(unit -> unit.group(1) + "_" + unit.group(2))
                    .toList();
        }
    }

    Path installation() {
        return folder.resolve("installation");
    }

    /** A repository with no artifacts, which offers KNIME's bundles and Java, and no library. */
    private Path bareKnime(String version) throws IOException {
        String bundles = Stream.of("org.knime.core", "org.knime.core.ui", "org.knime.base")
                .map(name -> unit(name, version, List.of(capability("osgi.bundle", name, version))))
                .collect(Collectors.joining());
        String java = unit(
                "a.jre.javase",
                "17.0.0",
                Stream.of("1.5.0", "1.8.0", "17.0.0")
                        .map(level -> capability("osgi.ee", "JavaSE", level))
                        .toList());
        Path repository = Files.createDirectories(folder.resolve("knime"));
        Files.writeString(repository.resolve("content.xml"), """
                <?xml version='1.0' encoding='UTF-8'?>
                <?metadataRepository version='1.2.0'?>
                <repository name='KNIME' version='1'
                    type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
                  <units>%s</units>
                </repository>
                """.formatted(bundles + java));
        return repository;
    }

    private static String unit(String name, String version, List<String> capabilities) {
        return "<unit id='%s' version='%s'><provides>%s%s</provides></unit>"
                .formatted(
                        name,
                        version,
                        capability("org.eclipse.equinox.p2.iu", name, version),
                        String.join("", capabilities));
    }

    private static String capability(String namespace, String name, String version) {
        return "<provided namespace='%s' name='%s' version='%s'/>".formatted(namespace, name, version);
    }
}
