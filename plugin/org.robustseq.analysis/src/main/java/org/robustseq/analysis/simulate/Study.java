package org.robustseq.analysis.simulate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Group;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.simulate.Scenario.Finding;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.location.Degeneracy;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.simulation.Law;
import org.robustseq.core.simulation.Simulation;
import org.robustseq.core.simulation.Simulator;
import org.robustseq.core.simulation.Summary;
import org.robustseq.core.simulation.TrueCriticalPoint;
import org.robustseq.core.simulation.Workload;

/** The simulations of every group and half-width. All are prepared first, so that too much work is refused at once. */
final class Study {
    /** So many runs in all are always held for their table, in some 6 MB. */
    private static final int ALWAYS_HELD = 200_000;

    private final List<Planner> planners;
    private final int criticalPointAt;
    private final List<Part> parts = new ArrayList<>();
    private final List<Workload> workloads = new ArrayList<>();
    private final long mostHeld;
    private long runs;

    /** Takes a planner for each half-width. A run may be held for each input row, whose reading takes as much room. */
    Study(List<Planner> planners, int criticalPointAt, long inputRows) {
        this.planners = planners;
        this.criticalPointAt = criticalPointAt;
        mostHeld = Math.max(ALWAYS_HELD, inputRows);
    }

    /** Prepares a group. Values that give a plan nothing to aim at get a note, and do not stop the other groups. */
    void add(Group group, Law law, Simulator simulator, Execution execution) {
        Planner first = planners.get(0);
        Simulator own = simulator.withLaw(law);
        List<Cell> cells = new ArrayList<>();
        for (Planner planner : planners) {
            execution.checkCancelled();
            cells.add(prepare(group, planner, law, own, execution));
        }
        // After the plans, as its size is the pilot's by default, and a pilot past the limit is a plan's fault.
        TrueCriticalPoint point = own.prepareCriticalPoint(first.procedure(), criticalPointAt);
        parts.add(new Part(group, point, cells));
        if (cells.stream().anyMatch(cell -> cell.simulation() != null)) {
            workloads.add(point.workload());
        }
    }

    private Cell prepare(Group group, Planner planner, Law law, Simulator simulator, Execution execution) {
        try {
            Degeneracy cause = law.estimand(planner.procedure(), execution).degeneracy();
            if (cause != null) {
                return new Cell(planner, null, LocationNotes.of(cause));
            }
            Simulation simulation = simulator.prepare(planner, execution);
            workloads.add(simulation.workload());
            runs += simulation.workload().runs();
            return new Cell(planner, simulation, null);
        } catch (InvalidInputException fault) {
            return new Cell(planner, null, noteOrRefuse(group, fault));
        }
    }

    /** A limit refuses the whole run, and so does a wrong option where there is no other group to go on with. */
    private static String noteOrRefuse(Group group, InvalidInputException fault) {
        if (fault instanceof LimitExceededException) {
            throw new LimitExceededException(fault.option().orElseThrow(), group.prefix() + fault.getMessage());
        }
        if (fault.option().isPresent() && group.equals(Group.ALL)) {
            throw fault;
        }
        return String.valueOf(fault.getMessage());
    }

    /** Refuses more work than the limit allows, and returns its steps. */
    double requireWithinLimit() {
        Workload.requireWithinLimit(workloads);
        return workloads.stream().mapToDouble(Workload::steps).sum();
    }

    /** Runs everything: a scenario for each group and, within it, each half-width. */
    List<Scenario> run(Execution execution) {
        Progress progress = new Progress(execution, requireWithinLimit());
        List<Scenario> scenarios = new ArrayList<>();
        for (Part part : parts) {
            Double point = null;
            for (Cell cell : part.cells()) {
                Simulation simulation = cell.simulation();
                String obstacle = cell.obstacle();
                Finding finding = null;
                try {
                    if (simulation != null) {
                        point = point != null
                                ? point
                                : part.point().run(progress.next(part.point().workload()));
                        finding = find(simulation, point, progress.next(simulation.workload()));
                    }
                } catch (InvalidInputException fault) {
                    obstacle = noteOrRefuse(part.group(), fault);
                }
                String note = finding == null
                        ? "Nothing was simulated. " + obstacle
                        : SimulateNotes.of(finding, cell.planner().confidence());
                scenarios.add(new Scenario(part.group(), cell.planner(), finding, note));
            }
        }
        return scenarios;
    }

    private Finding find(Simulation simulation, double criticalPoint, Execution execution) {
        RunList held = runs <= mostHeld ? new RunList(simulation.workload().runs()) : null;
        Summary summary = held == null ? simulation.run(execution) : simulation.run(execution, held::append);
        return new Finding(simulation, summary, held, criticalPoint, criticalPointAt);
    }

    private record Part(Group group, TrueCriticalPoint point, List<Cell> cells) {}

    /** Either a simulation, or why there is none. */
    private record Cell(
            Planner planner,
            @Nullable Simulation simulation,
            @Nullable String obstacle) {}

    /** Gives each workload in turn its share of the progress. */
    private static final class Progress {
        private final Execution execution;
        private final double total;
        private double done;

        Progress(Execution execution, double total) {
            this.execution = execution;
            this.total = total;
        }

        Execution next(Workload workload) {
            double from = done;
            done = Math.min(total, done + workload.steps());
            return execution.part(from / total, done / total);
        }
    }
}
