package org.robustseq.core.sequential;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.comparison.Comparison;
import org.robustseq.core.comparison.Difference;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.StudentPoints;
import org.robustseq.core.internal.location.Clipping;
import org.robustseq.core.internal.plan.PlanSpread;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;

/**
 * Plans the difference of two groups' centres ± d in three batches. Group i needs about Tᵢ = (u/d)²·σ̂ᵢ·(σ̂₁ + σ̂₂)
 * observations, which is the split with the least total: the noisier group gets more. Immutable.
 *
 * <pre>{@code
 * ComparisonPlan plan = ComparisonPlanner.of(HalfWidth.of(0.7)).plan(oldLot, newLot);
 * long moreOfTheNewLot = plan.group().collect();
 * }</pre>
 *
 * <p>The stages are those of {@link ThreeStageMethod#CORRECTED}. Pilot and budget hold for each group, and a half-width in
 * percent is a share of the reference's centre. It keeps nothing between calls, and takes O(N) time.
 *
 * @since 1.1
 */
public final class ComparisonPlanner {
    final Goal goal;
    final double fraction;
    final StudentPoints strictPoints;
    private final Comparison comparison;

    private ComparisonPlanner(Goal goal, double fraction) {
        this.goal = goal;
        this.fraction = fraction;
        strictPoints = PlanSpread.strictPoints(goal.confidence());
        comparison = Comparison.of(goal.procedure());
        if (goal.isSerial()) {
            throw new InvalidInputException(
                    "interval",
                    "The interval serial cannot be used with the plan of a comparison. Use the interval corrected, "
                            + "on readings that lie far enough apart in time to be independent.");
        }
    }

    /** The plan for Huber's estimates at 95%. */
    public static ComparisonPlanner of(HalfWidth halfWidth) {
        return of(halfWidth, LocationProcedure.withDefaults(), Sizing.withDefaults());
    }

    /**
     * The plan for the estimates of this procedure, at its level.
     *
     * @throws InvalidInputException if its estimator has no scores or its interval is not the corrected one; if a pilot
     *     rule meets a half-width in percent, or logarithms one that is not
     */
    public static ComparisonPlanner of(HalfWidth halfWidth, LocationProcedure procedure, Sizing sizing) {
        return new ComparisonPlanner(Goal.of(halfWidth, procedure, sizing), Sizing.DEFAULT_FRACTION);
    }

    /**
     * Returns a copy whose second stage collects this share k of the estimated sizes.
     *
     * @throws InvalidInputException unless it is above 0 and at most 1
     */
    public ComparisonPlanner withFraction(double share) {
        return new ComparisonPlanner(goal, OptionChecks.fraction(share));
    }

    /** The comparison that gives the interval of a plan that is not done. */
    public Comparison comparison() {
        return comparison;
    }

    /**
     * Plans on each group's values in the order of collection, of which NaN is missing.
     *
     * @throws InvalidInputException if a value is infinite, or not positive under logarithms
     * @throws LimitExceededException if a size is past the limit and no budget caps it
     */
    public ComparisonPlan plan(double[] reference, double[] group) {
        return plan(Readings.of(reference), Readings.of(group), Execution.oneThread());
    }

    /**
     * Plans on readings of which some may lie beyond a limit. They count as lying at it.
     *
     * @throws InvalidInputException if the readings come in batches, or as {@link LocationProcedure#estimate} does
     * @throws LimitExceededException if a size is past the limit and no budget caps it
     */
    public ComparisonPlan plan(Readings reference, Readings group, Execution execution) {
        goal.requireRuleFor(reference);
        goal.requireRuleFor(group);
        ComparisonPlan plan = replay(reference, group, execution);
        List<LimitEffect> effects = List.of(
                estimate(plan.reference()).limitEffect(), estimate(plan.group()).limitEffect());
        if (effects.stream().allMatch(LimitEffect.NONE::equals)) {
            return plan;
        }
        Plan whole = plan.difference();
        boolean matters = (whole.status() != PlanStatus.DONE && effects.contains(LimitEffect.MATTERS))
                || variants(reference)
                        .anyMatch(base -> variants(group)
                                .anyMatch(other -> endsOtherwise(plan, base, other, execution.silent())));
        return new ComparisonPlan(
                plan.reference(),
                plan.group(),
                whole.with(whole.outcome(), estimate(whole), matters ? LimitEffect.MATTERS : LimitEffect.HARMLESS));
    }

    private Stream<Readings> variants(Readings readings) {
        return Stream.concat(Stream.of(readings), goal.procedure().extremes(readings).stream());
    }

    private boolean endsOtherwise(ComparisonPlan plan, Readings reference, Readings group, Execution execution) {
        try {
            ComparisonPlan other = replay(reference, group, execution);
            return !plan.reference().asksTheSameAs(other.reference())
                    || !plan.group().asksTheSameAs(other.group())
                    || plan.difference()
                            .outcome()
                            .hasOtherBoundsThan(other.difference().outcome());
        } catch (LimitExceededException farLarger) {
            return true;
        }
    }

    /** Each replay gets one stage further than the other group's last, so two of each take both through all three. */
    private ComparisonPlan replay(Readings reference, Readings group, Execution execution) {
        Observations first = Observations.of(reference);
        Observations second = Observations.of(group);
        Plan pilot = new ComparisonRule(this, first, true, null, execution).plan();
        Plan intermediate = new ComparisonRule(this, second, false, pilot, execution).plan();
        execution.progress(0.5);
        Plan ofReference = new ComparisonRule(this, first, true, intermediate, execution).plan();
        return combine(ofReference, new ComparisonRule(this, second, false, ofReference, execution).plan());
    }

    private ComparisonPlan combine(Plan reference, Plan group) {
        List<PlanStatus> both = List.of(reference.status(), group.status());
        PlanStatus status = Stream.of(PlanStatus.UNDETERMINED, PlanStatus.COLLECT, PlanStatus.BUDGET)
                .filter(both::contains)
                .findFirst()
                .orElse(PlanStatus.DONE);
        LocationResult base = estimate(reference);
        LocationResult other = estimate(group);
        return new ComparisonPlan(
                reference,
                group,
                new Plan(
                        status,
                        Math.min(reference.stage(), group.stage()),
                        reference.available() + group.available(),
                        reference.collect() + group.collect(),
                        reference.pilotSize() + group.pilotSize(),
                        sum(reference.intermediateSize(), group.intermediateSize()),
                        sum(reference.finalSize(), group.finalSize()),
                        status == PlanStatus.COLLECT
                                ? sum(expectedSize(reference), expectedSize(group))
                                : OptionalLong.empty(),
                        reference.used() + group.used(),
                        outcome(status, base, other),
                        List.of(),
                        other.roundingBias() > base.roundingBias() ? other : base,
                        LimitEffect.NONE));
    }

    private static OptionalLong expectedSize(Plan plan) {
        return plan.status().isFinished() ? plan.finalSize() : plan.expectedSize();
    }

    private static OptionalLong sum(OptionalLong one, OptionalLong other) {
        return one.isPresent() && other.isPresent()
                ? OptionalLong.of(one.getAsLong() + other.getAsLong())
                : OptionalLong.empty();
    }

    /** The promised interval, widened by the rounding error of both groups, or else the ordinary one. */
    private Assessment outcome(PlanStatus status, LocationResult base, LocationResult other) {
        Difference difference = comparison.difference(base, other);
        double target = goal.target(base.location());
        Assessment outcome = new Assessment(
                difference.estimate(),
                difference.interval(),
                Double.NaN,
                Double.NaN,
                difference.halfWidth(),
                target,
                Double.NaN,
                difference.interval().isMissing() && status != PlanStatus.DONE ? Obstacle.NO_SPREAD : null);
        if (status == PlanStatus.DONE) {
            double bias = difference.roundingBias() > 0 ? difference.roundingBias() : 0;
            outcome = goal.withHalfWidth(outcome, Clipping.withBias(target, bias, goal.confidence()));
        }
        return outcome;
    }

    private static LocationResult estimate(Plan plan) {
        return Objects.requireNonNull(plan.estimate());
    }
}
