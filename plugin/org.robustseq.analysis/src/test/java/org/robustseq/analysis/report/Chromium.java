package org.robustseq.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustseq.analysis.text.Markup;

/** Opens a page in headless Chromium, and brings back what {@code inspect.js} saw there. */
final class Chromium {
    private static final Pattern FINDINGS = Pattern.compile("data-findings=\"([^\"]*)\"");

    private final List<String> findings;

    private Chromium(List<String> findings) {
        this.findings = findings;
    }

    static Chromium open(Report report, Path folder) throws IOException, InterruptedException {
        String inspector = "<script>" + resource("inspect.js") + "</script>";
        return load(report.html().replace("</head>\n<body>", inspector + "</head>\n<body>"), folder);
    }

    /** Opens the page in a frame, where {@code frame.js} gives it this JSON for its configuration. */
    static Chromium openFramed(Report report, String configuration, Path folder)
            throws IOException, InterruptedException {
        String html = Markup.jsonString(report.html()).replace("<", "\\u003c");
        return load(
                "<!DOCTYPE html><meta charset=\"utf-8\"><body><script>const html = " + html + ", config = "
                        + configuration + ";\n" + resource("frame.js") + "</script>",
                folder);
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Chromium.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Skips the test, and says so, where there is no Chromium. */
    private static Chromium load(String html, Path folder) throws IOException, InterruptedException {
        Optional<Path> browser = find();
        if (browser.isEmpty()) {
            System.out.println("SKIPPED: a page was not opened in a browser, as there is no chromium on the PATH.");
        }
        assumeTrue(browser.isPresent(), "there is no chromium on the PATH");
        Path page = Files.writeString(folder.resolve("page.html"), html);
        Matcher found = FINDINGS.matcher(dump(browser.get(), page, folder));
        assertThat(found.find()).as("the page finished loading").isTrue();
        return new Chromium(Stream.of(found.group(1).split(" "))
                .map(finding -> URLDecoder.decode(finding, StandardCharsets.UTF_8))
                .toList());
    }

    /** The findings of one kind, such as {@code tooltip}. */
    List<String> saw(String kind) {
        return findings.stream()
                .filter(finding -> finding.startsWith(kind + ":"))
                .map(finding -> finding.substring(kind.length() + 1))
                .toList();
    }

    private static Optional<Path> find() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static String dump(Path browser, Path page, Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1200,900",
                "--virtual-time-budget=10000",
                "--user-data-dir=" + folder.resolve("profile")));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox"); // it does not start as root otherwise
        }
        command.addAll(List.of("--dump-dom", page.toUri().toString()));
        Path dom = folder.resolve("dom.html");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("Chromium ended")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(dom);
    }
}
