package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.junit.Rule;
import org.junit.Test;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;

/**
 * Holds the ports, the saved settings and the dialog of each new node against test-workflows/snapshots. Saved
 * workflows rely on the first two, so lines there may only be added. Each run leaves what it saw in target/snapshots.
 */
public class SnapshotCheck {
    private static final Path MODULE = Path.of(System.getProperty("robustseq.root"), "test-workflows");

    @Rule
    public final Flow flow = new Flow();

    @Test
    public void nodesAreAsInTheirSnapshots() throws Exception {
        Path seen = Files.createDirectories(MODULE.resolve("target/snapshots"));
        List<String> changed = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            String file = kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
            List<String> lines = snapshot(flow.add(kind.factory));
            Files.write(seen.resolve(file), lines);
            Path stored = MODULE.resolve("snapshots").resolve(file);
            if (!Files.exists(stored) || !Files.readAllLines(stored).equals(lines)) {
                changed.add(file);
            }
        }
        assertEquals("Compare with " + seen, List.of(), changed);
    }

    private static List<String> snapshot(Step step) throws Exception {
        List<String> lines = new ArrayList<>(List.of(step.node().getName(), "", "PORTS"));
        for (int port = 1; port < step.node().getNrOutPorts(); port++) {
            lines.add(step.node().getOutPort(port).getPortName());
        }
        lines.addAll(List.of("", "SETTINGS"));
        addSettings(step.settings(), "", lines);
        lines.addAll(List.of("", "DIALOG"));
        JsonNode form = new Dialog(step).form();
        for (JsonNode section : form.at("/ui_schema/elements")) {
            lines.add(section.get("label").asText() + rule(section));
            for (JsonNode control : section.get("elements")) {
                lines.add("  " + control(control, form.get("schema")));
            }
        }
        return lines;
    }

    /** The keys within a column filter are KNIME's own. */
    private static void addSettings(NodeSettings settings, String prefix, List<String> lines) throws Exception {
        for (String key : settings.keySet().stream().sorted().toList()) {
            AbstractConfigEntry entry = settings.getEntry(key);
            if (!(entry instanceof NodeSettings group)) {
                lines.add(prefix + key + ": " + entry.getType().name().substring(1) + " = " + entry.toStringValue());
            } else if (group.containsKey("manualFilter")) {
                lines.add(prefix + key + ": column filter");
            } else {
                addSettings(group, prefix + key + ".", lines);
            }
        }
    }

    private static String control(JsonNode control, JsonNode schema) {
        JsonNode field = schema.at(control.get("scope").asText().substring(1));
        List<String> choices = field.path("oneOf").findValuesAsText("title");
        return field.get("title").asText() + " (" + path(control) + ")"
                + (choices.isEmpty() ? "" : " " + choices)
                + limit(control, "min", ">")
                + limit(control, "max", "<")
                + (control.at("/options/isAdvanced").asBoolean() ? ", advanced" : "")
                + rule(control);
    }

    private static String limit(JsonNode control, String end, String sign) {
        JsonNode limit = control.at("/options/validation/" + end + "/parameters");
        return limit.isMissingNode()
                ? ""
                : ", " + sign + (limit.path("isExclusive").asBoolean() ? " " : "= ")
                        + limit.get(end).decimalValue().stripTrailingZeros().toPlainString();
    }

    private static String rule(JsonNode element) {
        JsonNode rule = element.path("rule");
        return rule.isMissingNode()
                ? ""
                : ", " + rule.get("effect").asText() + " if " + condition(rule.get("condition"));
    }

    private static String condition(JsonNode condition) {
        if (!condition.has("conditions") && !condition.has("scope")) {
            return "the input calls for it";
        }
        return condition.has("conditions")
                ? StreamSupport.stream(condition.get("conditions").spliterator(), false)
                        .map(SnapshotCheck::condition)
                        .collect(Collectors.joining(" " + condition.get("type").asText() + " ", "(", ")"))
                : path(condition)
                        + (condition.get("schema").has("not") ? " not in " : " in ")
                        + condition.findValuesAsText("const");
    }

    private static String path(JsonNode scoped) {
        return scoped.get("scope")
                .asText()
                .replace("#/properties/model/properties/", "")
                .replace("/properties/", ".");
    }
}
