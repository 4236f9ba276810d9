package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.Rule;
import org.junit.Test;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

/** The flow variables that set our options, and those that our nodes set. */
public class FlowVariableCheck {
    @Rule
    public final Flow flow = new Flow();

    @Test
    public void variablesSetEveryOption() throws Exception {
        Step source = flow.source(Tables.measurements(50)).run();
        for (Kind kind : Kind.values()) {
            Step node = flow.add(kind, source);
            Dialog dialog = new Dialog(node);
            NodeSettings expected = node.settings();
            List<FlowVariable> variables = new ArrayList<>();
            changeAll(expected, "", dialog, variables);
            flow.manager().addWorkflowVariables(true, variables.toArray(FlowVariable[]::new));
            flow.manager().resetAndConfigureAll();
            source.run();
            variables.forEach(variable -> dialog.control(variable.getName(), variable.getName()));
            dialog.apply();
            assertEquals(kind + " " + node.message(), expected, node.settings());
        }
    }

    /** Gives each setting another value, and makes a variable of that value, named by the setting's path. */
    private static void changeAll(NodeSettings settings, String prefix, Dialog dialog, List<FlowVariable> variables)
            throws Exception {
        for (String key : List.copyOf(settings.keySet())) {
            String path = prefix + key;
            switch (settings.getEntry(key).getType()) {
                case xint -> {
                    settings.addInt(key, 77);
                    variables.add(new FlowVariable(path, 77));
                }
                case xlong -> {
                    settings.addLong(key, 78);
                    variables.add(new FlowVariable(path, 78));
                }
                case xdouble -> {
                    settings.addDouble(key, 0.79);
                    variables.add(new FlowVariable(path, 0.79));
                }
                case xboolean -> {
                    // An optional setting that is off saves no value.
                    settings.addBoolean(key, key.endsWith("_is_present") || !settings.getBoolean(key));
                    variables.add(new FlowVariable(path, VariableType.BooleanType.INSTANCE, settings.getBoolean(key)));
                }
                case xstring -> {
                    List<String> others = new ArrayList<>(dialog.schema(path).findValuesAsText("const"));
                    others.remove(settings.getString(key));
                    settings.addString(key, others.isEmpty() ? "x" : others.get(0));
                    variables.add(new FlowVariable(path, settings.getString(key)));
                }
                default -> {
                    if (settings.getNodeSettings(key).containsKey("array-size")) {
                        settings.addStringArray(key, "x");
                        variables.add(
                                new FlowVariable(path, VariableType.StringArrayType.INSTANCE, new String[] {"x"}));
                    } else {
                        changeAll(settings.getNodeSettings(key), path + ".", dialog, variables);
                    }
                }
            }
        }
    }

    /** The result is that of a node whose box was ticked by hand, also where that is a refusal. */
    @Test
    public void aVariableTicksTheBoxOfEveryOptionalSetting() throws Exception {
        List<FlowVariable> variables = List.of(
                new FlowVariable("xstring", "lot"),
                new FlowVariable("xint", 7),
                new FlowVariable("xlong", 21),
                new FlowVariable("xdouble", 0.5));
        Map<String, Object> values = Map.of("xstring", "lot", "xint", 7, "xlong", 21, "xdouble", 0.5);
        flow.manager().addWorkflowVariables(true, variables.toArray(FlowVariable[]::new));
        Step source = flow.source(Tables.measurements(90)).run();
        Set<String> mattered = new HashSet<>();
        for (Kind kind : Kind.values()) {
            Step plain = flow.add(kind, source);
            for (Map.Entry<String, String> optional :
                    unticked(plain.settings(), "").entrySet()) {
                String path = optional.getKey();
                Step byHand = flow.add(kind, source).enter(Map.of(path, values.get(optional.getValue())));
                Step byVariable = flow.add(kind, source).enter(Map.of());
                new Dialog(byVariable).control(path, optional.getValue()).apply();
                assertEquals(kind + " " + path, outcome(byHand), outcome(byVariable));
                if (byVariable.tryToRun()) {
                    assertTrue(byVariable.message(), byVariable.message().contains("box is not ticked"));
                }
                if (!outcome(plain).equals(outcome(byVariable))) {
                    mattered.add(path);
                }
            }
        }
        assertTrue(mattered.toString(), mattered.containsAll(List.of("group", "order", "sizing.budget", "resolution")));
    }

    /** The paths of the optional settings that are off, with their types. */
    private static Map<String, String> unticked(NodeSettings settings, String prefix) {
        Map<String, String> found = new TreeMap<>();
        for (String key : settings.keySet()) {
            if (!settings.getBoolean(key + "_is_present", true)) {
                found.put(prefix + key, settings.getEntry(key).getType().name());
            } else if (settings.getEntry(key) instanceof NodeSettings group) {
                found.putAll(unticked(group, prefix + key + "."));
            }
        }
        return found;
    }

    private static Object outcome(Step node) throws InterruptedException {
        return node.tryToRun() ? node.output() : node.message();
    }

    @Test
    public void aBudgetByVariableHoldsAfterAReloadAndEndsWithItsVariable() throws Exception {
        flow.manager()
                .addWorkflowVariables(
                        true,
                        new FlowVariable("left", 25),
                        new FlowVariable("spent", 0),
                        new FlowVariable("blank", ""));
        Step planner = flow.add(Kind.THREE_STAGE, flow.source(Tables.measurements(90)))
                .enter(Map.of("column", "y", "halfWidth.value", 0.05));
        new Dialog(planner)
                .control("sizing.budget", "left")
                .control("group", "blank")
                .apply();
        flow.saveAndReload();
        assertEquals("[BUDGET]", Tables.column(planner.run().table(0), "Status").toString());
        new Dialog(planner).control("sizing.budget", "spent").apply();
        assertFalse(planner.tryToRun());
        assertTrue(planner.message(), planner.message().endsWith("not 0."));
        Dialog dialog = new Dialog(planner).control("sizing.budget", null);
        dialog.enter("sizing.budget", null);
        dialog.apply();
        assertEquals(
                "[COLLECT]", Tables.column(planner.run().table(0), "Status").toString());
    }

    @Test
    public void aVariableOutOfRangeIsRefusedInPlainWords() throws Exception {
        flow.manager().addWorkflowVariables(true, new FlowVariable("level", 150));
        Step node = flow.add(Kind.HUBER, flow.source(Tables.measurements(50)).run());
        new Dialog(node).control("confidence", "level").apply();
        assertFalse(node.tryToRun());
        assertTrue(node.message(), node.message().matches("The confidence .* not 150\\."));
        assertTrue(node.node().getNodeMessage().getResolutions().get(0).contains("flow variable"));
    }

    @Test
    public void theCriticalPointReachesThePlanner() throws Exception {
        Step source = flow.source(Tables.measurements(200)).run();
        Step bootstrap = flow.add(Kind.CRITICAL_POINT, source);
        Step planner = plannerBehind(bootstrap, source);
        assertTrue(planner.message(), planner.node().getNodeContainerState().isConfigured());
        planner.run();
        double point = bootstrap.variables().get("critical_point").getDoubleValue();
        assertEquals(Tables.number(bootstrap.table(0), "Critical Point", 2), point, 0);
        Step byHand = flow.add(Kind.THREE_STAGE, source)
                .enter(Map.of("threeStage.method", "GIVEN", "threeStage.criticalPoint", point));
        assertEquals(byHand.run().output(), planner.output());
    }

    @Test
    public void aMissingCriticalPointStopsThePlanner() throws Exception {
        Step source = flow.source(Tables.measurements(200)).run();
        Step bootstrap = flow.add(Kind.CRITICAL_POINT, source);
        Step planner = plannerBehind(bootstrap, source).run();
        bootstrap.from(flow.source(Tables.of(List.of("y"), 30, i -> new Object[] {5.0})), 0, 0);
        for (int attempt = 0; attempt < 2; attempt++) {
            bootstrap.run();
            assertFalse(planner.tryToRun());
            assertTrue(planner.message(), planner.message().contains("critical point"));
            assertEquals("GIVEN", new Dialog(planner).value("threeStage.method").asText());
            flow.saveAndReload();
        }
    }

    private Step plannerBehind(Step bootstrap, Step source) throws Exception {
        Step planner = flow.add(Kind.THREE_STAGE, source)
                .from(bootstrap, Step.VARIABLES, Step.VARIABLES)
                .enter(Map.of("threeStage.method", "GIVEN"));
        new Dialog(planner)
                .control("threeStage.criticalPoint", "critical_point")
                .apply();
        return planner;
    }

    @Test
    public void everyPlannerSaysWhatToCollect() throws Exception {
        Step empty = flow.source(Tables.measurements(0)).run();
        Step full = flow.source(Tables.measurements(900)).run();
        for (Kind kind : List.of(Kind.THREE_STAGE, Kind.TWO_STAGE, Kind.SEQUENTIAL, Kind.REGRESSION_PLANNER)) {
            Step planner = flow.add(kind, empty);
            assertTrue(planner.variables().keySet().containsAll(List.of("plan_done", "plan_collect")));
            assertEquals(20, planner.run().variables().get("plan_collect").getIntValue());
            assertFalse(planner.variables().get("plan_done").getValue(VariableType.BooleanType.INSTANCE));
            assertEquals(
                    0,
                    planner.from(full, 0, 0)
                            .run()
                            .variables()
                            .get("plan_collect")
                            .getIntValue());
            assertTrue(planner.variables().get("plan_done").getValue(VariableType.BooleanType.INSTANCE));
        }
    }

    @Test
    public void aCountBeyondAnIntIsCappedWithAWarning() throws Exception {
        Step planner = flow.add(
                        Kind.TWO_STAGE, flow.source(Tables.measurements(20)).run())
                .enter(Map.of("halfWidth.value", 2e-5))
                .run();
        assertTrue(Tables.number(planner.table(0), "Collect", 0) > Integer.MAX_VALUE);
        assertEquals(Integer.MAX_VALUE, planner.variables().get("plan_collect").getIntValue());
        assertTrue(planner.message(), planner.message().contains("plan_collect"));
    }
}
