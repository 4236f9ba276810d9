package org.robustseq.coverage;

import java.util.List;
import java.util.function.Function;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.sequential.SequentialPlanner;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.Spread;
import org.robustseq.core.sequential.StoppingRule;
import org.robustseq.core.sequential.ThreeStageMethod;
import org.robustseq.core.sequential.ThreeStagePlanner;
import org.robustseq.core.sequential.TwoStagePlanner;
import org.robustseq.core.simulation.Law;
import org.robustseq.core.simulation.Simulation;
import org.robustseq.core.simulation.Simulator;
import org.robustseq.core.simulation.Summary;
import org.robustseq.markdown.MarkdownTable;

/** The table of the planners of a location: each rule on the four laws. */
final class LocationPlans {
    private static final int RESAMPLES = 499;
    private static final int RUNS = 10_000;
    private static final int RUNS_WITH_RESAMPLES = 2000;

    /** Runs of the mean under Cauchy's law are long, and few show that it fails. */
    private static final int RUNS_WITHOUT_VARIANCE = 400;

    private static final List<Law> LAWS = List.of(
            Law.normal(),
            Law.cauchy(),
            Law.laplace(),
            Law.contaminated(Law.DEFAULT_OUTLIER_SHARE, Law.DEFAULT_OUTLIER_SD));

    private static final double SHORT_PLAN = 0.3;
    private static final double LONG_PLAN = 0.1;
    private static final LocationProcedure PROCEDURE = LocationProcedure.withDefaults();

    private final MarkdownTable table =
            new MarkdownTable(Cells.row(List.of("rule", "d"), List.of("normal", "Cauchy", "Laplace", "contaminated")));

    private final Execution execution;

    private LocationPlans(Execution execution) {
        this.execution = execution;
    }

    static MarkdownTable table(Execution execution) {
        LocationPlans plans = new LocationPlans(execution);
        plans.addThreeStage();
        plans.addTwoStage();
        plans.addSequential();
        return plans.table;
    }

    private void addThreeStage() {
        for (ThreeStageMethod method : ThreeStageMethod.values()) {
            if (method != ThreeStageMethod.GIVEN) {
                addRule(
                        "three-stage",
                        method,
                        method.resamples(),
                        d -> ThreeStagePlanner.of(d, PROCEDURE, Sizing.withDefaults())
                                .withMethod(method)
                                .withResamples(RESAMPLES));
            }
        }
    }

    private void addTwoStage() {
        for (Spread spread : Spread.values()) {
            addRule("two-stage", spread, false, d -> TwoStagePlanner.of(d).withSpread(spread));
        }
    }

    private void addSequential() {
        for (StoppingRule rule : List.of(
                StoppingRule.CORRECTED,
                StoppingRule.SCORE_INVERSION,
                StoppingRule.CHOW_ROBBINS,
                StoppingRule.BOOTSTRAP)) {
            addRule(
                    "sequential",
                    rule,
                    rule == StoppingRule.BOOTSTRAP,
                    d -> SequentialPlanner.of(d, PROCEDURE, Sizing.withDefaults())
                            .withRule(rule)
                            .withResamples(RESAMPLES));
        }
    }

    /** A rule that resamples is tried on the short plan alone. */
    private void addRule(String node, Enum<?> rule, boolean resamples, Function<HalfWidth, Planner> plannerFor) {
        for (double d : resamples ? List.of(SHORT_PLAN) : List.of(SHORT_PLAN, LONG_PLAN)) {
            Planner planner = plannerFor.apply(HalfWidth.of(d));
            String name = d == SHORT_PLAN ? node + " `" + Words.spelling(rule) + "`" : "";
            table.addRow(Cells.row(
                    List.of(name, Double.toString(d)),
                    LAWS.stream()
                            .map(law -> cell(planner, law, resamples ? RUNS_WITH_RESAMPLES : RUNS))
                            .toList()));
        }
    }

    private String cell(Planner planner, Law law, int runs) {
        boolean hasVariance =
                Double.isFinite(law.estimand(planner.estimator(), execution).sigma());
        Simulation simulation = Simulator.withDefaults()
                .withLaw(law)
                .withRuns(hasVariance ? runs : RUNS_WITHOUT_VARIANCE)
                .prepare(planner, execution);
        Summary summary = simulation.run(execution);
        String coverage = Cells.coverage(summary.covered(), summary.runs());
        if (summary.cutOff() > 0) {
            return coverage;
        }
        long optimal = simulation.optimalSize().orElseThrow();
        return coverage + Cells.ratio(summary.sizes().mean() / (double) optimal);
    }
}
