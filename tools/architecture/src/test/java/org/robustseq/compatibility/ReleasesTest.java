package org.robustseq.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the product to what each release offered, as listed in {@code releases}. A release's listings are never edited;
 * those of a new one are copied from {@code target/surface}.
 */
class ReleasesTest {
    private static final Path MODULE = Path.of(System.getProperty("robustseq.root"), "tools", "architecture");
    private static final String API = "core-api.txt";
    private static final String KEYS = "saved-keys.txt";

    private static final Map<String, SortedSet<String>> TODAY = Map.of(
            API,
            CoreApi.facts(),
            "flags.txt",
            CommandSurface.flags(),
            "outputs.txt",
            CommandSurface.outputs(),
            KEYS,
            SavedKeys.facts());

    @BeforeAll
    static void listToday() throws IOException {
        Path folder = Files.createDirectories(MODULE.resolve("target/surface"));
        for (var listing : TODAY.entrySet()) {
            Files.write(folder.resolve(listing.getKey()), listing.getValue());
        }
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(MODULE.resolve("releases"))) {
            return folders.sorted().toList();
        }
    }

    static List<Path> listings() throws IOException {
        return releases().stream()
                .flatMap(release -> TODAY.keySet().stream().sorted().map(release::resolve))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("listings")
    void nothingIsGoneOrChanged(Path listing) throws IOException {
        SortedSet<String> today = TODAY.get(listing.getFileName().toString());
        List<String> released = Files.readAllLines(listing);
        assertThat(released).isNotEmpty();
        // A method that gains a default still serves the implementations that have it.
        assertThat(released.stream().filter(fact -> !today.contains(fact) && !fact.contains(CoreApi.DEMANDS)))
                .as("Released in %s, and gone or changed. Add or deprecate; never remove.", listing)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aCallersImplementationNeedsNoNewMethod(Path release) throws IOException {
        List<String> released = Files.readAllLines(release.resolve(API));
        assertThat(TODAY.get(API).stream()
                        .filter(fact -> fact.contains(CoreApi.DEMANDS) && !released.contains(fact))
                        .filter(fact -> released.contains(fact.split(" ")[0] + " is open")))
                .as("New abstract methods of released types. Give them a default.")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aNewSettingOfAReleasedNodeHasAMigration(Path release) throws IOException {
        List<String> released = Files.readAllLines(release.resolve(KEYS));
        assertThat(SavedKeys.keys().stream()
                        .filter(key -> released.contains(key.parent()) && !released.contains(key.path()))
                        .filter(key -> !key.isMigrated())
                        .map(SavedKeys.Key::path))
                .as("Settings that a saved node lacks. Give them @Migrate or @Migration.")
                .isEmpty();
    }
}
