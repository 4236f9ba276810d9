package org.robustseq.core.sequential;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.location.LimitEffect;
import org.robustseq.core.location.LocationResult;

/**
 * A planner's verdict on the observations so far.
 *
 * @param stage the stage that is being collected or that ended the plan; 1 is the pilot
 * @param available the number of observations at hand
 * @param collect how many more to collect: what the stage lacks, another pilot's worth if the plan is undetermined,
 *     or 0
 * @param pilotSize the size of the first stage
 * @param intermediateSize the size of the second of three stages, once it is decided
 * @param finalSize the size that the plan ends at, once it is decided
 * @param expectedSize while collecting, the size that the plan is expected to end at
 * @param used how many of the first observations the outcome rests on
 * @param outcome if the plan is done, its estimate and the promised interval; otherwise the ordinary estimate and
 *     interval of the observations used, which is missing if the plan is undetermined
 * @param stages the stages whose observations are in
 * @param estimate the ordinary result of the observations used, with their fit; null in a regression plan. Since 1.1.
 * @param limitEffect whether the plan would stand elsewhere if readings beyond a limit lay far out. Since 1.1.
 */
public record Plan(
        PlanStatus status,
        int stage,
        int available,
        long collect,
        long pilotSize,
        OptionalLong intermediateSize,
        OptionalLong finalSize,
        OptionalLong expectedSize,
        int used,
        Assessment outcome,
        List<Stage> stages,
        @Nullable LocationResult estimate,
        LimitEffect limitEffect) {

    /** Rounding is said to limit the precision once it widens the promised interval by more than this factor. */
    private static final double NOTABLE_WIDENING = 1.1;

    /** A plan that carries no estimate of location. */
    public Plan(
            PlanStatus status,
            int stage,
            int available,
            long collect,
            long pilotSize,
            OptionalLong intermediateSize,
            OptionalLong finalSize,
            OptionalLong expectedSize,
            int used,
            Assessment outcome,
            List<Stage> stages) {
        this(
                status,
                stage,
                available,
                collect,
                pilotSize,
                intermediateSize,
                finalSize,
                expectedSize,
                used,
                outcome,
                stages,
                null,
                LimitEffect.NONE);
    }

    /**
     * Whether the plan is done, but its readings are rounded so coarsely that its half-width √(d² + u²b²) passes 1.1·d.
     *
     * @since 1.1
     */
    public boolean isLimitedByResolution() {
        return status == PlanStatus.DONE
                && estimate != null
                && estimate.roundingBias() > 0
                && outcome.reached() > NOTABLE_WIDENING * outcome.target();
    }

    boolean asksTheSameAs(Plan other) {
        return other.status == status && other.collect == collect && other.finalSize.equals(finalSize);
    }

    Plan with(Assessment ending, LocationResult result, LimitEffect effect) {
        return new Plan(
                status,
                stage,
                available,
                collect,
                pilotSize,
                intermediateSize,
                finalSize,
                expectedSize,
                used,
                ending,
                stages,
                result,
                effect);
    }
}
