package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.knime.core.node.NodeSettings;

/** The dialogs, and the way from each of their fields to the result. */
public class DialogCheck {
    @Rule
    public final Flow flow = new Flow();

    private Step source;

    @Before
    public void addSource() throws Exception {
        source = flow.source(Tables.measurements(300)).run();
    }

    @Test
    public void opensAndAppliesWithoutAnInput() throws Exception {
        for (Kind kind : Kind.values()) {
            Step node = flow.add(kind.factory);
            NodeSettings defaults = node.settings();
            new Dialog(node).apply();
            assertEquals(defaults, node.settings());
        }
    }

    @Test
    public void hasATitledAndDescribedControlInASectionForEachField() throws Exception {
        for (Kind kind : Kind.values()) {
            JsonNode form = new Dialog(flow.add(kind, source)).form();
            for (JsonNode section : form.at("/ui_schema/elements")) {
                assertEquals(section.toString(), "Section", section.path("type").asText());
                for (JsonNode control : section.get("elements")) {
                    JsonNode field =
                            form.get("schema").at(control.get("scope").asText().substring(1));
                    assertTrue(control.toString(), field.has("title") && field.has("description"));
                }
            }
            List<String> scopes = form.get("ui_schema").findValuesAsText("scope");
            form.at("/data/model")
                    .fieldNames()
                    .forEachRemaining(name -> assertTrue(
                            name,
                            scopes.stream()
                                    .anyMatch(scope -> scope.startsWith("#/properties/model/properties/" + name))));
        }
    }

    @Test
    public void offersColumnsByTypeAndRole() throws Exception {
        Dialog planner = new Dialog(flow.add(Kind.THREE_STAGE, source));
        assertEquals(List.of("batch", "x", "y"), planner.choices("column"));
        assertEquals(List.of("day", "lot", "batch", "x", "y"), planner.choices("order"));
        Step huber = flow.add(Kind.HUBER, source).enter(Map.of("group", "batch"));
        assertEquals(List.of("x", "y"), new Dialog(huber).choices("columns"));
        Step ordered = flow.add(Kind.REGRESSION_PLANNER, source).enter(Map.of("order", "batch"));
        assertEquals(List.of("lot", "wet", "x"), new Dialog(ordered).choices("predictors"));
        Step divided = flow.add(Kind.P_POINT, source)
                .enter(Map.of("division", "COLUMNS", "divisionColumns.manualFilter.manuallySelected", List.of("wet")));
        assertEquals(List.of("lot", "batch", "x"), new Dialog(divided).choices("predictors"));
    }

    @Test
    public void aColumnLeavesTheChoicesAsItTakesAnotherRole() throws Exception {
        assertEquals(
                List.of("batch", "y"), new Dialog(flow.add(Kind.HUBER, source)).choicesAfter("group", "x", "columns"));
        for (Kind kind : List.of(Kind.WILCOXON, Kind.P_POINT, Kind.REGRESSION_PLANNER)) {
            assertEquals(
                    List.of("lot", "wet", "batch", "y"),
                    new Dialog(flow.add(kind, source)).choicesAfter("target", "x", "predictors"));
        }
        Dialog planner = new Dialog(flow.add(Kind.REGRESSION_PLANNER, source));
        assertEquals(List.of("lot", "wet", "x"), planner.choicesAfter("order", "batch", "predictors"));
        assertEquals(List.of("lot", "wet", "batch", "x"), planner.choicesAfter("order", null, "predictors"));
    }

    @Test
    public void aColumnThatIsInsistedOnMustBeThere() throws Exception {
        Step node = flow.add(Kind.WILCOXON, source)
                .enter(Map.of("predictors.manualFilter.manuallySelected", List.of("x", "gone")))
                .run();
        node.enter(Map.of("predictors.manualFilter.includeUnknownColumns", false));
        assertFalse(node.tryToRun());
        assertTrue(node.message(), node.message().startsWith("The table has no column \"gone\""));
    }

    @Test
    public void selectsTheLastNumericColumnOnceAndSaysSo() throws Exception {
        Step node = flow.add(Kind.WILCOXON, source);
        assertEquals("Auto-selected \"y\" as the target.", node.message());
        assertEquals("y", new Dialog(node).value("target").asText());
        node.from(
                flow.source(Tables.of(List.of("a", "b"), 9, i -> new Object[] {i, i * i}))
                        .run(),
                0,
                0);
        assertTrue(node.message(), node.message().startsWith("The table has no column \"y\""));
    }

    /** A choice that the analysis did not know would fail, and one that never reached it would repeat a result. */
    @Test
    public void eachChoiceGivesAResultOfItsOwn() throws Exception {
        assertChoicesDiffer(Kind.HUBER, "location.estimator", Map.of());
        assertChoicesDiffer(Kind.HUBER, "location.scale", Map.of("location.knownScale", 2));
        assertChoicesDiffer(Kind.HUBER, "location.clipping", Map.of("location.contamination", 0.2));
        assertChoicesDiffer(Kind.CRITICAL_POINT, "method", Map.of());
        assertChoicesDiffer(
                Kind.THREE_STAGE,
                "threeStage.method",
                Map.of("threeStage.criticalPoint", 3, "resampling.resamples", 199));
        assertChoicesDiffer(Kind.THREE_STAGE, "halfWidth.unit", Map.of());
        assertChoicesDiffer(
                Kind.THREE_STAGE,
                "sizing.pilotRule",
                Map.of("sizing.minSd", 2, "sizing.gamma", 0.1, "halfWidth.value", 0.2));
        assertChoicesDiffer(Kind.TWO_STAGE, "twoStage.spread", Map.of());
        assertChoicesDiffer(Kind.SEQUENTIAL, "sequential.rule", Map.of("resampling.resamples", 199));
        assertChoicesDiffer(Kind.REGRESSION_PLANNER, "method", Map.of("resampling.resamples", 199));
        assertChoicesDiffer(Kind.SIMULATOR, "planner", Map.of());
        assertChoicesDiffer(Kind.SIMULATOR, "law.distribution", Map.of());
        assertChoicesDiffer(
                Kind.P_POINT,
                "division",
                Map.of(
                        "predictors.manualFilter.manuallyDeselected",
                        List.of("wet", "batch"),
                        "divisionColumns.manualFilter.manuallySelected",
                        List.of("wet")));
        assertChoicesDiffer(Kind.WILCOXON, "direction", Map.of());
    }

    private void assertChoicesDiffer(Kind kind, String path, Map<String, ?> entries) throws Exception {
        Step node = flow.add(kind, source).enter(entries);
        Set<Object> results = new HashSet<>();
        for (String choice : new Dialog(node).schema(path).findValuesAsText("const")) {
            node.enter(Map.of(path, choice)).run();
            assertTrue(kind + " " + choice, results.add(List.of(node.output(), node.variables())));
        }
        assertTrue(path, results.size() > 1);
    }

    @Test
    public void theConfidenceChangesEveryResult() throws Exception {
        for (Kind kind : Kind.values()) {
            assertEachMatters(kind, Map.of(), Map.of("confidence", 99));
        }
    }

    @Test
    public void eachFieldOfAComparisonChangesTheResult() throws Exception {
        assertEachMatters(
                Kind.COMPARE,
                Map.of(),
                Map.of(
                        "group",
                        "lot",
                        "reference",
                        "1",
                        "margin",
                        5.0,
                        "measurement.batch",
                        "lot",
                        "location.estimator",
                        "MEAN"));
        assertEachMatters(
                Kind.COMPARISON_PLANNER,
                Map.of("halfWidth.value", 0.5),
                Map.of(
                        "reference",
                        "1",
                        "fraction",
                        0.9,
                        "sizing.budget",
                        25,
                        "measurement.resolution",
                        2.0,
                        "location.h",
                        1));
    }

    @Test
    public void aNewComparisonTakesTheLastTextColumnForItsGroups() throws Exception {
        Step node = flow.add(Kind.COMPARE.factory).from(source, 0, 0);
        assertTrue(node.message(), node.message().contains("The groups are those of \"lot\""));
    }

    @Test
    public void eachFieldOfAnEstimateChangesTheResult() throws Exception {
        assertEachMatters(
                Kind.HUBER,
                Map.of(),
                Map.of("group", "lot", "location.h", 1, "columns.manualFilter.manuallyDeselected", List.of("x")));
        assertEachMatters(
                Kind.CRITICAL_POINT,
                Map.of(),
                Map.of(
                        "column",
                        "x",
                        "group",
                        "lot",
                        "location.h",
                        1,
                        "resampling.resamples",
                        99,
                        "resampling.seed",
                        2));
    }

    @Test
    public void eachFieldOfAPlannerChangesTheResult() throws Exception {
        for (Kind kind : List.of(Kind.THREE_STAGE, Kind.TWO_STAGE, Kind.SEQUENTIAL)) {
            assertEachMatters(
                    kind,
                    Map.of(),
                    Map.of("column", "x", "group", "lot", "order", "day", "useSurplus", true, "sizing.pilot", 90));
        }
        assertEachMatters(
                Kind.THREE_STAGE,
                Map.of("halfWidth.value", 0.2, "threeStage.method", "STUDENTIZED", "resampling.resamples", 199),
                Map.of("threeStage.fraction", 0.9, "resampling.seed", 2, "location.h", 1, "sizing.budget", 30));
        assertEachMatters(
                Kind.SEQUENTIAL,
                Map.of("sequential.rule", "BOOTSTRAP", "resampling.resamples", 199, "halfWidth.value", 0.3),
                Map.of("resampling.resamples", 39, "location.h", 1));
        assertEachMatters(
                Kind.REGRESSION_PLANNER,
                Map.of("method", "STUDENTIZED", "resampling.resamples", 199),
                Map.of(
                        "target",
                        "x",
                        "order",
                        "day",
                        "radius",
                        0.8,
                        "fraction",
                        0.9,
                        "resampling.seed",
                        2,
                        "sizing.pilot",
                        90,
                        "useSurplus",
                        true));
    }

    @Test
    public void eachFieldOfTheSimulatorChangesTheResult() throws Exception {
        assertEachMatters(
                Kind.SIMULATOR,
                Map.of("law.distribution", "CONTAMINATED"),
                Map.of(
                        "law.outlierShare",
                        0.3,
                        "law.outlierSd",
                        9,
                        "runs",
                        60,
                        "seed",
                        2,
                        "criticalPointAt",
                        7,
                        "location.h",
                        1,
                        "sizing.pilot",
                        30));
        assertEachMatters(
                Kind.SIMULATOR,
                Map.of("threeStage.method", "STUDENTIZED", "resamples", 99),
                Map.of("law.column", "x", "law.group", "lot", "resamples", 39));
    }

    @Test
    public void eachFieldOfARegressionChangesTheResult() throws Exception {
        assertEachMatters(Kind.P_POINT, Map.of(), Map.of("target", "x", "unequalVariances", true));
        assertEachMatters(
                Kind.WILCOXON,
                Map.of("resolution", 0.1),
                Map.of("resolution", 0.2, "seed", 2, "predictors.manualFilter.manuallyDeselected", List.of("x")));
    }

    private void assertEachMatters(Kind kind, Map<String, ?> entries, Map<String, ?> changes) throws Exception {
        List<Object> before = flow.add(kind, source).enter(entries).run().output();
        for (Map.Entry<String, ?> change : changes.entrySet()) {
            Step changed = flow.add(kind, source)
                    .enter(entries)
                    .enter(Map.ofEntries(change))
                    .run();
            assertFalse(kind + " " + change, before.equals(changed.output()));
        }
    }
}
