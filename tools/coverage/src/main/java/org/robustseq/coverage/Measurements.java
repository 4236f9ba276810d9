package org.robustseq.coverage;

import static org.robustseq.coverage.LocationNodes.ASYMPTOTIC;
import static org.robustseq.coverage.LocationNodes.DEFAULT;
import static org.robustseq.coverage.LocationNodes.estimate;
import static org.robustseq.coverage.LocationNodes.oneAtATime;
import static org.robustseq.coverage.LocationNodes.threeStage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.sequential.StoppingRule;
import org.robustseq.core.simulation.Law;
import org.robustseq.coverage.LabData.Tally;
import org.robustseq.markdown.MarkdownTable;

/** The table of the data that a lab really has: the papers' methods, the defaults, and the option that fits. */
record Measurements(MarkdownTable table, Execution execution) {
    /** No plan of this table gets near so many rows. */
    private static final int PLAN_ROWS = 400;

    static MarkdownTable table(Execution execution) {
        Measurements study = new Measurements(
                new MarkdownTable(List.of("data", "version 1.0", "default", "warned", "with the option")), execution);
        study.addEstimates();
        study.addPlans();
        study.addFalseAlarms();
        return study.table;
    }

    private void addEstimates() {
        for (int size : List.of(3, 5, 10)) {
            add(size + " normal values", LabData.normal(size), "");
        }
        LabData skewed = LabData.of(Law.lognormal(1), 100);
        add("100 lognormal values, σ = 1", skewed, with(skewed.withTruth(1), LocationNodes.LOGARITHMS, "logarithms"));
        for (int size : List.of(5, 10)) {
            LabData rounded = LabData.of(Law.normal().withRounding(1), size);
            add(size + " values rounded to 1 sd", rounded, with(rounded, LocationNodes.ROUNDED, "resolution"));
        }
        LabData serial = LabData.of(Law.normal().withAutocorrelation(0.6), 50);
        add("50 values, autocorrelation 0.6", serial, with(serial, LocationNodes.SERIAL, "`serial`"));
        LabData days = LabData.days(5);
        add("5 days of 10, day effect 1 sd", days, with(days, LocationNodes.BY_DAY, "batch column"));
    }

    private void addPlans() {
        LabData normal = LabData.normal(PLAN_ROWS);
        add("three stages, pilot 5, ±0.3 sd", normal, threeStage(ASYMPTOTIC, 0.3, 5), threeStage(DEFAULT, 0.3, 5), "");
        add(
                "one at a time, ±0.3 sd",
                normal,
                oneAtATime(ASYMPTOTIC, 0.3, StoppingRule.DEFAULT),
                oneAtATime(DEFAULT, 0.3, StoppingRule.RECOMMENDED),
                "");
    }

    private void addFalseAlarms() {
        Tally most = IntStream.concat(IntStream.rangeClosed(3, 30), IntStream.of(40, 50, 70, 100, 200, 500, 1000))
                .mapToObj(size -> tally(LabData.normal(size), estimate(DEFAULT)))
                .max(Comparator.comparingInt(Tally::noted))
                .orElseThrow();
        table.addCaption("Of clean normal samples at most " + most.warned()
                + "% are warned, at each size from 3 to 30 and at seven more up to 1,000.");
    }

    private void add(String name, LabData data, String withOption) {
        add(name, data, estimate(ASYMPTOTIC), estimate(DEFAULT), withOption);
    }

    private void add(String name, LabData data, Analysis first, Analysis current, String withOption) {
        Tally now = tally(data, current);
        table.addRow(List.of(name, tally(data, first).coverage(), now.coverage(), now.warned(), withOption));
    }

    private String with(LabData data, MeasurementOptions option, String name) {
        return tally(data, estimate(option)).coverage() + ", " + name;
    }

    private Tally tally(LabData data, Analysis node) {
        return data.tally(node, LabData.RUNS, execution);
    }
}
