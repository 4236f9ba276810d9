package org.robustseq.workflows.checks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What a dialog shows, by the rules that KNIME's front end applies to the {@link Dialog#form form}. */
record Form(JsonNode json) {
    /** The sections that are in sight. */
    List<JsonNode> sections(boolean advanced) {
        return shown(json.get("ui_schema"), advanced);
    }

    /** The elements of a section that are in sight. */
    List<JsonNode> shown(JsonNode section, boolean advanced) {
        return stream(section.get("elements"))
                .filter(element ->
                        advanced || !element.at("/options/isAdvanced").asBoolean())
                .filter(this::isShown)
                .toList();
    }

    /** Every field, in sight or not. */
    List<Field> fields() {
        return stream(json.at("/ui_schema/elements"))
                .flatMap(section -> stream(section.get("elements")))
                .flatMap(control -> fields(control, json.get("schema"), json.get("data")))
                .toList();
    }

    /** The fields of a control: itself, or those of each item of its list. */
    Stream<Field> fields(JsonNode control, JsonNode schema, JsonNode data) {
        Field field = new Field(control, schema.at(control.get("scope").asText().substring(1)), value(control, data));
        JsonNode detail = control.at("/options/detail");
        return detail.isMissingNode()
                ? Stream.of(field)
                : stream(field.value())
                        .flatMap(item -> stream(detail)
                                .flatMap(inner -> fields(inner, field.schema().get("items"), item)));
    }

    /** How many fields the user sees before asking for the advanced settings. */
    long fieldsInSight() {
        return sections(false).stream()
                .flatMap(section -> shown(section, false).stream())
                .flatMap(control -> fields(control, json.get("schema"), json.get("data")))
                .count();
    }

    /** The value that a field holds once its box, if it has one, is ticked. KNIME's own for a number is 0. */
    JsonNode firstValue(Field field) {
        if (field.value().isValueNode() && !field.value().isNull()) {
            return field.value();
        }
        return stream(json.path("initialUpdates"))
                .filter(update -> update.path("scope").equals(field.control().get("scope"))
                        && update.path("providedOptionName").asText().equals("default"))
                .map(update -> update.at("/values/0/value"))
                .findFirst()
                .orElse(field.control().at("/options/default"));
    }

    private boolean isShown(JsonNode element) {
        JsonNode rule = element.path("rule");
        return switch (rule.path("effect").asText()) {
            case "SHOW" -> holds(rule.get("condition"));
            case "HIDE" -> !holds(rule.get("condition"));
            default -> true;
        };
    }

    private boolean holds(JsonNode condition) {
        return switch (condition.path("type").asText()) {
            case "AND" -> stream(condition.get("conditions")).allMatch(this::holds);
            case "OR" -> stream(condition.get("conditions")).anyMatch(this::holds);
            default ->
                matches(condition.get("schema"), condition.has("scope") ? value(condition, json.get("data")) : json);
        };
    }

    private static boolean matches(JsonNode schema, JsonNode value) {
        if (schema.has("not")) {
            return !matches(schema.get("not"), value);
        }
        if (schema.has("oneOf")) {
            return stream(schema.get("oneOf")).anyMatch(choice -> matches(choice, value));
        }
        if (schema.has("const")) {
            return schema.get("const").equals(value);
        }
        if (!schema.isEmpty()) {
            throw new IllegalArgumentException("A condition of an unknown kind: " + schema);
        }
        return schema.asBoolean(true);
    }

    private static JsonNode value(JsonNode scoped, JsonNode data) {
        return data.at(scoped.get("scope").asText().substring(1).replace("/properties", ""));
    }

    static Stream<JsonNode> stream(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    /** A control of the UI schema, with its part of the schema and of the data. */
    record Field(JsonNode control, JsonNode schema, JsonNode value) {
        String title() {
            return schema.get("title").asText();
        }

        List<JsonNode> choices() {
            return stream(schema.path("oneOf")).toList();
        }

        /** What the dialog says in red while the field holds this number; empty if it is within the limits. */
        String complaint(double number) {
            JsonNode limits = control.at("/options/validation");
            return isBeyond(limits, "min", number, -1)
                    ? limits.at("/min/errorMessage").asText()
                    : isBeyond(limits, "max", number, 1)
                            ? limits.at("/max/errorMessage").asText()
                            : "";
        }

        private static boolean isBeyond(JsonNode limits, String end, double number, int outwards) {
            JsonNode limit = limits.path(end).path("parameters");
            double excess = outwards * (number - limit.path(end).asDouble());
            return limit.has(end) && (limit.path("isExclusive").asBoolean() ? excess >= 0 : excess > 0);
        }
    }
}
