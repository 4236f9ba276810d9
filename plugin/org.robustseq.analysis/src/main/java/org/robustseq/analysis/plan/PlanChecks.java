package org.robustseq.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.location.LocationNotes;
import org.robustseq.analysis.location.SampleChecks;
import org.robustseq.core.Execution;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Seed;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.location.Readings;
import org.robustseq.core.sequential.Obstacle;
import org.robustseq.core.sequential.Plan;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.sequential.Planner;
import org.robustseq.core.sequential.Stage;

/**
 * What holds a plan up, or casts doubt on it.
 *
 * @param corrected the plan that a new node would make; null if that is this one, or there is none to compare
 */
public record PlanChecks(SampleChecks checks, @Nullable Planner corrected) {
    /** A plan that lacks this share of the corrected one's rows covers about 93%, at 95%. */
    private static final double SHORTFALL = 0.1;

    /** A larger plan hardly stops early, and the check for skew tells the rest. */
    private static final int MOST_COMPARED = 1000;

    private static final Finding INFINITE_POINT = Finding.warning(
            "the critical point is infinite",
            "The values are so few or so tied that many resamples have no spread, and the bootstrap's critical point "
                    + "is infinite. Collect more, record more digits, or use the method corrected or standardized.");
    private static final Finding STILL_RESAMPLES = Finding.warning(
            "the resamples hardly vary",
            "So many values are tied that the resampled estimates hardly vary, which is no sign of precision. "
                    + "Collect more, record more digits, or use the method corrected.");

    /** What to say where readings beyond a limit change a plan. */
    public static final Finding LIMITS_MATTER = Finding.caveat(
            "values beyond a limit affect the plan",
            "The plan takes the values beyond a limit as lying at it, and would stand elsewhere if they lay far out. "
                    + "Measure them again with a wider range.");

    private static final Finding STOPS_EARLY = Finding.advice(
            "the plan stops early",
            "This plan stops early on these values, so its interval covers too little. For the next one, choose the "
                    + "method or rule corrected and the interval corrected, which in KNIME are under the advanced settings.");

    /** The findings on a plan of these readings. */
    public List<Finding> of(Sample sample, Readings readings, Plan plan, Execution execution) {
        List<Finding> findings = new ArrayList<>(SampleChecks.sorted(sample.group(), sample.values()));
        LocationResult estimate = Objects.requireNonNull(plan.estimate());
        Obstacle obstacle = plan.outcome().obstacle();
        boolean degenerate = estimate.degeneracy().isPresent();
        if (plan.used() < 2 || (obstacle == null && degenerate)) {
            return findings;
        }
        if (obstacle == Obstacle.INFINITE_POINT || (obstacle != null && !degenerate)) {
            findings.add(obstacle == Obstacle.INFINITE_POINT ? INFINITE_POINT : STILL_RESAMPLES);
            return findings;
        }
        findings.addAll(checks.of(sample, readings, estimate));
        if (!degenerate) {
            int beyond = readings.first(plan.used()).beyondLimitCount();
            findings.addAll(LocationNotes.ofLimits(plan.limitEffect(), beyond, LIMITS_MATTER));
        }
        if (stopsEarly(readings, plan, execution)) {
            findings.add(STOPS_EARLY);
        }
        return findings;
    }

    private boolean stopsEarly(Readings readings, Plan plan, Execution execution) {
        if (corrected == null || plan.status() != PlanStatus.DONE || plan.used() > MOST_COMPARED) {
            return false;
        }
        try {
            Plan other = corrected.plan(readings.first(plan.used()), Seed.DEFAULT, execution.silent());
            return other.status() == PlanStatus.COLLECT && (1 - SHORTFALL) * wanted(other) > plan.used();
        } catch (LimitExceededException farLarger) {
            return true;
        }
    }

    /** The size that an unfinished plan has asked for, or that its last half-width calls for. */
    private static double wanted(Plan plan) {
        double asked = (double) (plan.available() + plan.collect());
        if (plan.finalSize().isPresent() || plan.stages().isEmpty()) {
            return asked;
        }
        Stage last = plan.stages().get(plan.stages().size() - 1);
        double ratio = last.assessment().reached() / last.assessment().target();
        return Math.max(asked, last.size() * ratio * ratio);
    }
}
