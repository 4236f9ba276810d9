package org.robustseq.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The installed 1.0.0 is not the released binary, which a fresh clone does not have. It is published here from {@code
 * release-1.0.0}: the release's feature and manifests, cut to what p2 resolves by, and no class. To start from a real
 * site of 1.0.0 instead, name its folder in {@code site.released}.
 */
class UpgradeIT {
    private static final Path SITE = Path.of(System.getProperty("site.folder"));
    private static final Path RELEASE =
            Path.of(System.getProperty("robustseq.root"), "update-site/src/test/resources/release-1.0.0");
    private static final String OURS = "org.robustseq.";

    @TempDir
    Path folder;

    @Test
    void theDirectorReplacesEveryPartOfTheFirstRelease() throws Exception {
        Director director = new Director(folder);
        assertSucceeds(director.install(releasedSite(director).toUri().toString(), "5.8.0"));
        List<String> before = ours(director.installed());
        assertThat(before).hasSize(5).allMatch(unit -> unit.contains("_1.0.0.v"));

        assertSucceeds(director.upgrade(SITE.toUri().toString()));

        List<Path> bundles = list(SITE.resolve("plugins"));
        assertThat(ours(director.installed())).hasSameSizeAs(before).doesNotContainAnyElementsOf(before);
        assertThat(bundles).isNotEmpty().allSatisfy(bundle -> {
            String name = bundle.getFileName().toString();
            assertThat(director.installed()).contains(name.replace(".jar", ""));
            assertThat(director.installation().resolve("plugins").resolve(name)).hasSameBinaryContentAs(bundle);
        });
    }

    private Path releasedSite(Director director) throws Exception {
        String real = System.getProperty("site.released");
        if (real != null) {
            return Path.of(real);
        }
        Path source = folder.resolve("source");
        pack("features", "feature.xml", source);
        pack("plugins", "META-INF/MANIFEST.MF", source);
        for (Path library : list(SITE.resolve("plugins"))) {
            if (!library.getFileName().toString().startsWith(OURS)) {
                copy(library, source.resolve(SITE.relativize(library)));
            }
        }
        Path site = folder.resolve("released");
        assertSucceeds(director.publish(source, site));
        return site;
    }

    /** Makes a jar of the one file of each feature or bundle. */
    private static void pack(String kind, String file, Path source) throws IOException {
        for (Path part : list(RELEASE.resolve(kind))) {
            Path jar = Files.createDirectories(source.resolve(kind)).resolve(part.getFileName() + ".jar");
            try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
                copy(part.resolve(file), zip.getPath("/", file));
            }
        }
    }

    private static void assertSucceeds(Director.Run run) {
        assertThat(run.exitCode()).as(run.output()).isZero();
    }

    private static List<String> ours(List<String> units) {
        return units.stream().filter(unit -> unit.startsWith(OURS)).toList();
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
