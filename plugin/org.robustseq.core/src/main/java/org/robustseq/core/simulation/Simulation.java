package org.robustseq.core.simulation;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Limits;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.location.Logarithms;
import org.robustseq.core.sequential.Observations;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.sequential.Planner;

/**
 * One planner on one law, ready to run. Immutable: running it again gives the same runs.
 *
 * <p>A plan may never end, as with the mean under Cauchy's law, so a run is cut off at {@link #cutOffSize}. Such a run
 * is counted, as one that does not cover.
 */
public final class Simulation {
    private static final int CUT_OFF_FACTOR = 100;

    /** Even near the limit on sizes, a run may grow to this many times the expected size. */
    private static final int LEAST_CUT_OFF_FACTOR = 4;

    /** Few runs get this far, so the room costs little. */
    private static final int LEAST_CUT_OFF = 1_000_000;

    /** Without a variance, most runs may get this far. */
    private static final int LEAST_CUT_OFF_WITHOUT_VARIANCE = 10_000;

    /** Where a plan is not told of the rounding, the MAD of most runs may stay zero for good. */
    private static final int LEAST_CUT_OFF_WITH_TIES = 1000;

    /** The forecast of the work does not allow for runs of over this many times the expected size. */
    private static final int OVERRUN = 2;

    private final Planner planner;
    private final Law law;
    private final Estimand estimand;
    private final boolean logarithms;
    private final Seed seed;
    private final int cutOffSize;
    private final Workload workload;

    Simulation(Planner planner, Law law, Estimand estimand, int runs, Seed seed) {
        this.planner = planner;
        this.law = law;
        this.estimand = estimand;
        this.seed = seed;
        logarithms = planner.procedure().usesLogarithms();
        requireTarget();
        boolean hasVariance = Double.isFinite(estimand.sigma());
        double expected = planner.expectedSize(estimand.location(), hasVariance ? estimand.sigma() : estimand.scale());
        if (!(expected <= Limits.MAX_SIMULATED_SIZE)) {
            throw new LimitExceededException(
                    "half-width",
                    "A run would take about " + Workload.whole(expected) + " observations, which is past the limit of "
                            + "10^7 for a simulated plan. " + smallerSize(expected));
        }
        cutOffSize = cutOffSize(expected, hasVariance);
        double size = hasVariance ? expected : cutOffSize;
        String remedy = hasVariance
                ? smallerSize(expected) + " Fewer runs help too, as do fewer resamples for a bootstrap."
                : "The mean has no variance under this law, so any run may grow that large. Set a lower budget, "
                        + "ask for fewer runs, or use Huber's estimate.";
        workload = new Workload(runs, size, planner.cost(size), "half-width", remedy);
        Workload.requireWithinLimit(List.of(workload));
    }

    private void requireTarget() {
        if (estimand.degeneracy() != null) {
            throw new InvalidInputException("The values show no spread to this estimator, so no plan can be simulated "
                    + "on them. Use more values, or another estimator or scale.");
        }
        if (planner.halfWidth().isPercent() && trueValue() == 0) {
            throw new InvalidInputException(
                    "half-width",
                    "The true value is 0, so a half-width in percent is 0 too. Give the half-width as a number.");
        }
    }

    private String smallerSize(double expected) {
        return expected > planner.expectedSize(estimand.location(), 0)
                ? "Raise the half-width, or set a budget."
                : "Raise the half-width, or lower the pilot or the budget.";
    }

    private int cutOffSize(double expected, boolean hasVariance) {
        long budget = planner.sizing().budget().orElse(Long.MAX_VALUE);
        if (budget <= Limits.MAX_SIMULATED_SIZE) {
            return (int) budget;
        }
        double room = Math.min(CUT_OFF_FACTOR * expected, Limits.MAX_SIMULATED_SIZE);
        boolean mayStall = law.measured().isRounded() && planner.procedure().resolution() == 0;
        double least = hasVariance
                ? Math.max(mayStall ? LEAST_CUT_OFF_WITH_TIES : LEAST_CUT_OFF, LEAST_CUT_OFF_FACTOR * expected)
                : LEAST_CUT_OFF_WITHOUT_VARIANCE;
        return (int) Math.min((double) budget, Math.max(least, room));
    }

    /** The true value θ, and the estimator's asymptotic standard deviation σ. Under logarithms both are those of ln x. */
    public Estimand estimand() {
        return estimand;
    }

    /**
     * What the intervals should hold, in the unit of the observations.
     *
     * @since 1.1
     */
    public double trueValue() {
        return logarithms ? Logarithms.back(estimand.location()) : estimand.location();
    }

    /** The half-width d in the unit of the observations. One in percent is taken of the true value. */
    public double halfWidth() {
        return planner.halfWidth().at(trueValue());
    }

    /** The size ⌊(uσ/d)²⌋ + 1 that would do if σ were known. There is none if σ is infinite, or if it is past 10¹². */
    public OptionalLong optimalSize() {
        double target = logarithms ? planner.halfWidth().onLogarithms() : halfWidth();
        double root = planner.confidence().normalPoint() * (estimand.sigma() / target);
        return root * root < Limits.MAX_PLANNED_SIZE ? OptionalLong.of((long) (root * root) + 1) : OptionalLong.empty();
    }

    /** The most observations that a run may take. */
    public int cutOffSize() {
        return cutOffSize;
    }

    /** The work that the runs are expected to take. */
    public Workload workload() {
        return workload;
    }

    /**
     * Does the runs in parallel. No result depends on the number of threads.
     *
     * @throws LimitExceededException as {@link #run(Execution, Consumer)}
     */
    public Summary run(Execution execution) {
        return run(execution, run -> {});
    }

    /**
     * As {@link #run(Execution)}, and shows each run to the visitor, in order and on the calling thread.
     *
     * @throws LimitExceededException if the runs grow so far beyond the expected size that their work passes the limit
     */
    public Summary run(Execution execution, Consumer<Run> visitor) {
        Execution withinRun = execution.withinTask();
        DoubleAdder steps = new DoubleAdder();
        Summary.Tally tally = new Summary.Tally();
        Batches.run(workload, index -> charged(runOnce(index, withinRun), steps), visitor.andThen(tally), execution);
        return tally.toSummary();
    }

    private Run runOnce(int index, Execution execution) {
        Seed own = seed.derive(index);
        Plan plan;
        try {
            plan = planner.plan(Observations.drawn(law.sampler(own), cutOffSize), own.derive("resamples"), execution);
        } catch (LimitExceededException farBeyondTheCutOff) {
            return cutOff(index, PlanStatus.COLLECT);
        }
        if (!plan.status().isFinished()) {
            return cutOff(index, plan.status());
        }
        Interval interval = plan.outcome().interval();
        return new Run(
                index + 1,
                plan.status(),
                (int) plan.finalSize().orElseThrow(),
                plan.outcome().estimate(),
                interval,
                interval.contains(trueValue()));
    }

    private Run cutOff(int index, PlanStatus status) {
        return new Run(index + 1, status, cutOffSize, Double.NaN, Interval.MISSING, false);
    }

    /** Holds the work that was not foreseen to the limit too. */
    private Run charged(Run run, DoubleAdder steps) {
        if (run.size() > OVERRUN * workload.size()) {
            steps.add(planner.cost(run.size()));
            if (steps.sum() > Limits.MAX_SIMULATION_STEPS) {
                throw new LimitExceededException(
                        "budget",
                        "So many runs grow far beyond the expected size of " + Workload.whole(workload.size())
                                + " observations that their work is past the limit of 10^12 steps. Set a budget, "
                                + "or ask for fewer runs.");
            }
        }
        return run;
    }
}
