package org.robustseq.workflows.checks;

import java.util.Map;

/** Our nodes, with the least that a user must enter for each to run on {@link Tables#measurements}. */
enum Kind {
    HUBER("huber.Huber", Map.of()),
    CRITICAL_POINT("criticalpoint.CriticalPoint", Map.of("resampling.resamples", 199)),
    COMPARE("compare.Compare", Map.of("group", "batch")),
    THREE_STAGE("threestage.ThreeStage", Map.of("halfWidth.value", 0.5)),
    TWO_STAGE("twostage.TwoStage", Map.of("halfWidth.value", 0.7)),
    SEQUENTIAL("sequential.Sequential", Map.of("halfWidth.value", 0.5)),
    COMPARISON_PLANNER("comparisonplanner.ComparisonPlanner", Map.of("group", "batch", "halfWidth.value", 1.0)),
    REGRESSION_PLANNER("regressionplanner.RegressionPlanner", Map.of("radius", 0.9)),
    SIMULATOR("simulate.Simulator", Map.of("halfWidths.0.value", 0.5, "runs", 50)),
    P_POINT("ppoint.PPoint", Map.of()),
    WILCOXON("wilcoxon.Wilcoxon", Map.of()),
    MM("mm.MM", Map.of());

    final String factory;
    final Map<String, Object> entries;

    Kind(String name, Map<String, Object> entries) {
        factory = "org.robustseq.knime." + name + "NodeFactory";
        this.entries = entries;
    }
}
