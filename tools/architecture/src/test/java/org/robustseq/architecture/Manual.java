package org.robustseq.architecture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The option tables of the manual. */
final class Manual {
    private static final Path DOCS = Path.of("../../docs").toAbsolutePath().normalize();
    private static final String HEADER = "| in the dialog | flag | default | meaning |";
    private static final Pattern LINK = Pattern.compile("\\[([^]]*)]\\(([^)#]*)[^)]*\\)");

    /** A row of an option table, without its links and code marks. */
    record Row(Path page, String label, String flag, String byDefault, String meaning) {}

    private Manual() {}

    static List<Row> options() {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .flatMap(page -> optionsOn(page).stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The page of a command's node, and the pages that it links to. */
    static List<Path> pagesOf(String command) {
        Path page = DOCS.resolve("nodes").resolve(command + ".md");
        return Stream.concat(
                        Stream.of(page),
                        LINK.matcher(read(page))
                                .results()
                                .filter(link -> !link.group(2).contains(":"))
                                .map(link -> page.resolveSibling(link.group(2)).normalize()))
                .toList();
    }

    private static List<Row> optionsOn(Path page) {
        List<Row> rows = new ArrayList<>();
        boolean inTable = false;
        for (String line : read(page).lines().toList()) {
            if (inTable && line.startsWith("| ")) {
                List<String> cells = Arrays.stream(line.split("\\|", -1))
                        .map(cell -> LINK.matcher(cell)
                                .replaceAll("$1")
                                .replace("`", "")
                                .strip())
                        .toList();
                rows.add(new Row(page, cells.get(1), cells.get(2), cells.get(3), cells.get(4)));
            }
            inTable = line.equals(HEADER) || (inTable && line.startsWith("|"));
        }
        return rows;
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
