package org.robustseq.coverage;

import static org.robustseq.coverage.LocationNodes.DEFAULT;
import static org.robustseq.coverage.LocationNodes.SERIAL;
import static org.robustseq.coverage.LocationNodes.estimate;
import static org.robustseq.coverage.LocationNodes.threeStage;

import java.util.List;
import org.robustseq.analysis.Analysis;
import org.robustseq.core.Execution;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.simulation.Law;
import org.robustseq.coverage.LabData.Tally;
import org.robustseq.markdown.MarkdownTable;

/** The table of the data on which a centre's interval covers too little, and what to do there. */
record Shortfalls(MarkdownTable table, Execution execution) {
    private static final int RUNS = 4000;
    private static final int PLAN_ROWS = 3000;
    private static final int PILOT = Sizing.DEFAULT_PILOT;

    static MarkdownTable table(Execution execution) {
        Shortfalls study = new Shortfalls(new MarkdownTable(List.of("data", "covers", "warned", "remedy")), execution);
        Law skewed = Law.lognormal(1);
        study.add("10 lognormal values, σ = 1", LabData.of(skewed, 10), estimate(DEFAULT), "logarithms");
        study.add(
                "three stages on that law, ±0.2",
                LabData.of(skewed, PLAN_ROWS),
                threeStage(DEFAULT, 0.2, PILOT),
                "logarithms");
        study.add(
                "100 values, a tenth 10 sd too high, for the others' centre",
                LabData.withHighOutliers(100),
                estimate(DEFAULT),
                "find the cause: they shift the estimate");
        study.add(
                "`serial`, 50 values, autocorrelation 0.9",
                LabData.of(Law.normal().withAutocorrelation(0.9), 50),
                estimate(SERIAL),
                "measure further apart");
        study.add(
                "`serial` plan, ±0.4 sd, autocorrelation 0.8",
                LabData.of(Law.normal().withAutocorrelation(0.8), PLAN_ROWS),
                threeStage(SERIAL, 0.4, PILOT),
                "the same");
        return study.table;
    }

    private void add(String name, LabData data, Analysis node, String remedy) {
        Tally tally = data.tally(node, RUNS, execution);
        table.addRow(List.of(name, tally.coverage(), tally.warned(), remedy));
    }
}
