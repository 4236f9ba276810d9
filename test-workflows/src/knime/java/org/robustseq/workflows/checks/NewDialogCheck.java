package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.robustseq.workflows.checks.Form.Field;

/** Each dialog as it first opens, on a new node behind a table. The forms are left in target/dialogs, to be drawn. */
public class NewDialogCheck {
    private static final int MOST_FIELDS = 10;
    private static final Set<String> JARGON =
            Set.of("min-sd", "gamma", "fraction", "given", "alternative", "joint", "budget", "scale", "half-width");
    private static final Set<String> FOR_EXPERTS = Set.of("Method", "Estimator", "Measure of spread", "Stopping rule");
    private static final Pattern WHEN_TO_TAKE = Pattern.compile("Take it|The usual choice");

    @Rule
    public final Flow flow = new Flow();

    private final Map<Kind, Form> forms = new EnumMap<>(Kind.class);

    @Before
    public void openEachDialog() throws Exception {
        Path folder =
                Files.createDirectories(Path.of(System.getProperty("robustseq.root"), "test-workflows/target/dialogs"));
        Step source = flow.source(Tables.measurements(30)).run();
        for (Kind kind : Kind.values()) {
            JsonNode form = new Dialog(flow.add(kind.factory).from(source, 0, 0)).form();
            forms.put(kind, new Form(form));
            String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
            Files.writeString(folder.resolve(name + ".json"), form.toPrettyString());
        }
    }

    @Test
    public void showsAtMostTenFields() {
        assertNone(form -> Stream.of(form.fieldsInSight()).filter(count -> count > MOST_FIELDS));
    }

    @Test
    public void showsTheMeasurementOptionsAndKeepsTheMethodForExperts() {
        Set<String> forAll = Set.of("Readings are rounded to", "Batch column", "Work on logarithms");
        assertNone(form -> {
            List<JsonNode> inSight = form.sections(false).stream()
                    .flatMap(section -> form.shown(section, false).stream())
                    .toList();
            return form.fields().stream()
                    .filter(field -> inSight.contains(field.control())
                            ? FOR_EXPERTS.contains(field.title())
                            : forAll.contains(field.title()) && !field.control().has("rule"))
                    .map(Field::title);
        });
    }

    @Test
    public void hasNoEmptySectionAndNoTwoOfOneName() {
        for (boolean advanced : List.of(false, true)) {
            assertNone(form -> {
                List<String> titles = new ArrayList<>();
                return form.sections(advanced).stream()
                        .filter(section -> {
                            boolean repeats =
                                    titles.contains(section.get("label").asText());
                            titles.add(section.get("label").asText());
                            return repeats || form.shown(section, advanced).isEmpty();
                        })
                        .map(section -> section.get("label"));
            });
        }
    }

    @Test
    public void noNumberOpensInRedButThePrecisionWhichIsAskedFor() {
        assertNone(form -> form.fields().stream()
                .filter(field -> field.schema().path("type").asText().matches("number|integer"))
                .flatMap(field -> {
                    String complaint = field.complaint(form.firstValue(field).asDouble(0));
                    boolean asks = field.title().startsWith("Precision wanted") && complaint.startsWith("Enter ");
                    return complaint.isEmpty() || asks ? Stream.empty() : Stream.of(field.title() + ": " + complaint);
                }));
    }

    @Test
    public void everyChoiceSaysWhenToTakeIt() {
        assertNone(form -> form.fields().stream()
                .filter(field -> field.choices().size()
                        > WHEN_TO_TAKE
                                .matcher(field.schema().path("description").asText())
                                .results()
                                .count())
                .map(Field::title));
    }

    @Test
    public void noLabelIsJargon() {
        assertNone(form -> form.fields().stream()
                .flatMap(field -> Stream.concat(Stream.of(field.schema()), field.choices().stream()))
                .map(titled -> titled.get("title").asText())
                .filter(title -> JARGON.contains(title.toLowerCase(Locale.ROOT))));
    }

    private void assertNone(Function<Form, Stream<?>> faults) {
        List<String> found = new ArrayList<>();
        forms.forEach((kind, form) -> faults.apply(form).forEach(fault -> found.add(kind + " " + fault)));
        assertEquals(List.of(), found);
    }
}
