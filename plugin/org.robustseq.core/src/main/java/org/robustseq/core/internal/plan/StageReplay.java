package org.robustseq.core.internal.plan;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.robustseq.core.Execution;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Limits;
import org.robustseq.core.sequential.Assessment;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.Stage;

/** One replay of a plan's stages: the bookkeeping of sizes, budget and status, whatever is being estimated. */
public final class StageReplay {
    /** In place of the last stage's number, where the observations decide it. */
    private static final int OPEN_END = 0;

    private final StageRule rule;
    private final Sizing sizing;
    private final String targetOption;
    private final int available;
    private final Execution execution;
    private final long budget;
    private final StageList stages = new StageList();

    /** The pilot, intermediate and final size of three stages, or the pilot and final size; 0 until decided. */
    private long[] sizes = new long[2];

    /**
     * Prepares the replay.
     *
     * @param targetOption the option to name when a size is past the limit: half-width or radius
     */
    public StageReplay(StageRule rule, Sizing sizing, String targetOption, int available, Execution execution) {
        this.rule = rule;
        this.sizing = sizing;
        this.targetOption = targetOption;
        this.available = available;
        this.execution = execution;
        budget = sizing.budget().orElse(Long.MAX_VALUE);
    }

    /** Replays two or three stages, each at least as large as the one before. */
    public Plan inStages(int count, double pilotSize) {
        return inBatches(count, count, pilotSize);
    }

    /** Replays a pilot, an intermediate stage, and further ones until a stage calls for no more than it has. */
    public Plan untilEnough(double pilotSize) {
        return inBatches(3, OPEN_END, pilotSize);
    }

    /** Reports so many sizes, of which the last is the final one. */
    private Plan inBatches(int count, int lastStage, double pilotSize) {
        sizes = new long[count];
        int fixedStages = lastStage == OPEN_END ? count - 1 : count;
        double wanted = pilotSize;
        for (int number = 1; ; number++) {
            long size = capped(wanted);
            decide(number, fixedStages, size);
            if (size > available) {
                Assessment soFar = rule.soFar(available);
                double expected = number == lastStage ? size : Math.max((double) size, soFar.neededSize());
                return collect(number, size, guess(expected), soFar);
            }
            Stage stage = grow(number, (int) size);
            stages.append(stage);
            Assessment assessment = stage.assessment();
            if (wanted > budget || (!assessment.isDetermined() && stage.size() == budget)) {
                Arrays.fill(sizes, Math.min(number, count) - 1, count, budget);
                return outOfBudget(number);
            }
            if (!assessment.isDetermined()) {
                return undetermined(stage, pilotSize);
            }
            decide(number, fixedStages, stage.size());
            wanted = Math.max(stage.size(), assessment.neededSize());
            if (number == lastStage || (lastStage == OPEN_END && number > 1 && wanted == stage.size())) {
                sizes[count - 1] = stage.size();
                return done(stage);
            }
            if (Double.isNaN(wanted)) {
                Assessment soFar = rule.soFar(available);
                return collect(number, available, guess(Math.max(stage.size(), soFar.neededSize())), soFar);
            }
        }
    }

    /** A stage beyond the fixed ones may yet be followed by another, so it has no size to report. */
    private void decide(int number, int fixedStages, long size) {
        if (number <= fixedStages) {
            sizes[number - 1] = size;
        }
    }

    /** Replays a stage per observation from the pilot on, until a determined stage passes the test. */
    public Plan oneAtATime(double pilotSize, Predicate<Stage> stops) {
        sizes[0] = capped(pilotSize);
        if (sizes[0] > available) {
            Assessment soFar = rule.soFar(available);
            return collect(1, sizes[0], guess(soFar.neededSize()), soFar);
        }
        for (int n = (int) sizes[0]; ; n++) {
            execution.progress((double) n / available);
            int number = stages.size() + 1;
            Stage stage = new Stage(number, n, rule.assess(number, n));
            stages.append(stage);
            boolean determined = stage.assessment().isDetermined();
            if (determined && n >= pilotSize && stops.test(stage)) {
                sizes[1] = n;
                return done(stage);
            }
            if (n == budget) {
                sizes[1] = n;
                return outOfBudget(number);
            }
            if (n == available && determined) {
                long expected = capped(stage.assessment().neededSize());
                return collect(number + 1, n + 1L, OptionalLong.of(expected), rule.soFar(n));
            }
            if (n == available) {
                return undetermined(stage, pilotSize);
            }
        }
    }

    /** Adds observations to a stage until a size follows from it, or none are left. */
    private Stage grow(int number, int size) {
        long most = Math.min(available, budget);
        for (int n = size; ; n++) {
            execution.checkCancelled();
            Assessment assessment = rule.assess(number, n);
            if (assessment.isDetermined() || n == most) {
                return new Stage(number, n, assessment);
            }
        }
    }

    private Plan collect(int stage, long size, OptionalLong expected, Assessment soFar) {
        return plan(PlanStatus.COLLECT, stage, size - available, expected, available, soFar);
    }

    private Plan undetermined(Stage stage, double pilotSize) {
        if (stage.number() > 1 && stage.number() <= sizes.length) {
            sizes[stage.number() - 1] = 0; // the stage is still growing
        }
        long collect = Math.min((long) pilotSize, budget - available);
        return plan(
                PlanStatus.UNDETERMINED, stage.number(), collect, OptionalLong.empty(), available, stage.assessment());
    }

    private Plan outOfBudget(int stage) {
        int used = sizing.usesSurplus() ? available : (int) budget;
        return plan(PlanStatus.BUDGET, stage, 0, OptionalLong.empty(), used, rule.soFar(used));
    }

    private Plan done(Stage last) {
        Stage basis = last;
        if (sizing.usesSurplus() && available > last.size()) {
            Stage all = new Stage(last.number(), available, rule.assess(last.number(), available));
            basis = all.assessment().isDetermined() ? all : last;
        }
        Assessment outcome = rule.promised(basis.assessment());
        return plan(PlanStatus.DONE, last.number(), 0, OptionalLong.empty(), basis.size(), outcome);
    }

    private Plan plan(PlanStatus status, int stage, long collect, OptionalLong expected, int used, Assessment outcome) {
        return new Plan(
                status,
                stage,
                available,
                collect,
                sizes[0],
                decided(sizes.length == 3 ? sizes[1] : 0),
                decided(sizes[sizes.length - 1]),
                expected,
                used,
                outcome,
                stages);
    }

    private static OptionalLong decided(long size) {
        return size == 0 ? OptionalLong.empty() : OptionalLong.of(size);
    }

    /** A forecast binds no one, so one past the limit is left out rather than refused. */
    private OptionalLong guess(double size) {
        double most = Math.min(size, (double) budget);
        return most <= Limits.MAX_PLANNED_SIZE ? OptionalLong.of((long) most) : OptionalLong.empty();
    }

    /** Whether the target is a percentage of an estimate that is 0 but for rounding error. */
    private static boolean isShareOfZero(Assessment assessment) {
        double magnitude = Math.abs(assessment.estimate());
        return assessment.target() <= magnitude && magnitude < 1e-12 * assessment.spread();
    }

    private long capped(double size) {
        if (size <= Limits.MAX_PLANNED_SIZE || sizing.budget().isPresent()) {
            return size < budget ? (long) size : budget;
        }
        if (!stages.isEmpty() && isShareOfZero(stages.get(stages.size() - 1).assessment())) {
            throw new LimitExceededException(
                    targetOption,
                    "The estimate is 0, so a " + targetOption + " in percent is 0 too, and no size within the limit "
                            + "of 10^12 observations reaches it. Give the " + targetOption + " as a number.");
        }
        String asked = Double.isFinite(size) ? String.format(Locale.ROOT, "about %.2g", size) : "over 1e+308";
        boolean ofPilot = stages.isEmpty();
        throw new LimitExceededException(
                targetOption,
                "This " + targetOption + " needs " + (ofPilot ? "a pilot of " : "") + asked
                        + " observations, which is past the limit of 10^12. Raise the " + targetOption
                        + (ofPilot ? ", leave out min-sd or gamma" : "") + ", or set a budget.");
    }
}
