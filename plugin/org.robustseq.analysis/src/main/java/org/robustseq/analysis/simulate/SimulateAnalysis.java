package org.robustseq.analysis.simulate;

import java.util.List;
import java.util.Objects;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.input.GroupColumns;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.SampleReader;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.MeasuredColumns;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.simulation.Law;
import org.robustseq.core.simulation.Simulator;

/** Runs a planner many times on a named law or on the user's column. Without an input, the table has no columns. */
public final class SimulateAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "Plan Simulator";

    private static final double READING = 0.05;

    private final SimulateOptions options;

    /** Takes the options, which {@link #configure} checks. */
    public SimulateAnalysis(SimulateOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        List<Planner> planners = planners();
        Simulator simulator = simulator(Group.ALL);
        if (options.criticalPointAt() != null) {
            simulator.prepareCriticalPoint(planners.get(0).procedure(), criticalPointAt());
        }
        Law named = options.law().toNamedLaw(input, options.measurement());
        GroupColumns group = named == null ? reader(input).group() : GroupColumns.NONE;
        if (named != null) {
            Study study = new Study(planners, criticalPointAt(), 0);
            study.add(Group.ALL, named, simulator, Execution.oneThread());
            study.requireWithinLimit();
        }
        return Outline.of(SimulateTables.SUMMARY.layout(group), SimulateTables.RUNS.layout(group));
    }

    @Override
    public Result execute(InputTable input, Execution execution) {
        Study study = new Study(planners(), criticalPointAt(), input.rowCount());
        Warnings warnings = new Warnings();
        GroupColumns group = addLaws(study, input, warnings, execution.part(0, READING));
        List<Scenario> scenarios = study.run(execution.part(READING, 1));
        scenarios.forEach(scenario -> warn(scenario, warnings));
        return Result.of(
                        SimulateAnswer.of(scenarios, confidence(), SimulateRemedy.of(options, input.schema())),
                        warnings,
                        SimulateTables.SUMMARY.of(group, scenarios, Scenario::group),
                        SimulateTables.runs(group, scenarios))
                .withFigure(new SimulateFigure(scenarios, confidence()));
    }

    /** Adds the named law, or each group's values, and returns the group columns. */
    private GroupColumns addLaws(Study study, InputTable input, Warnings warnings, Execution execution) {
        Law named = options.law().toNamedLaw(input.schema(), options.measurement());
        if (named != null) {
            if (!input.schema().columns().isEmpty()) {
                warnings.add("The input table is not used. To resample it, choose the distribution column.");
            }
            study.add(Group.ALL, named, simulator(Group.ALL), execution);
            return GroupColumns.NONE;
        }
        SampleReader reader = reader(input.schema());
        for (Sample sample : reader.read(input, warnings, execution)) {
            study.add(sample.group(), Law.resampling(sample.values()), simulator(sample.group()), execution);
            if (sample.missingCount() > 0) {
                warnings.add(sample.group().prefix() + "Skipped " + Words.count(sample.missingCount(), "row")
                        + " with a missing value.");
            }
        }
        return reader.group();
    }

    private void warn(Scenario scenario, Warnings warnings) {
        if (scenario.note() != null) {
            boolean named = options.halfWidths().size() > 1 && scenario.finding() != null;
            String which = named ? "Half-width " + SimulateAnswer.halfWidth(scenario) + ": " : "";
            warnings.add(scenario.group().prefix() + which + scenario.note());
        }
    }

    private List<Planner> planners() {
        if (options.halfWidths().isEmpty()) {
            throw new InvalidInputException("half-width", "No half-width is given. Give at least one, such as 0.2.");
        }
        if (options.measurement().batch() != null) {
            throw new InvalidInputException(
                    "batch",
                    "A batch column cannot be used with a simulation, as a plan asks for rows and not for batches. "
                            + "Leave it out, or simulate an autocorrelation with the interval serial.");
        }
        Confidence confidence = confidence();
        Sizing sizing = options.sizing().toSizing();
        return options.halfWidths().stream()
                .map(halfWidth ->
                        options.rule().toPlanner(halfWidth.toHalfWidth(), options.measurement(), confidence, sizing))
                .toList();
    }

    private Confidence confidence() {
        return Confidence.percent(options.confidence());
    }

    private int criticalPointAt() {
        return Objects.requireNonNullElse(
                options.criticalPointAt(), options.sizing().pilot());
    }

    private Simulator simulator(Group group) {
        return Simulator.withDefaults().withRuns(options.runs()).withSeed(group.seed(new Seed(options.seed())));
    }

    private SampleReader reader(Schema input) {
        if (input.columns().isEmpty()) {
            throw new InvalidInputException(
                    "distribution",
                    "There is no input table to take a column from. Give one, "
                            + "or choose a named distribution, such as normal.");
        }
        return new MeasuredColumns(input, options.law().group(), null, options.measurement())
                .oneOfNumbers(options.law().column(), "a simulation");
    }
}
