package org.robustseq.core.sequential;

import java.util.Objects;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.internal.StudentPoints;
import org.robustseq.core.internal.location.Logarithms;
import org.robustseq.core.internal.plan.StageReplay;
import org.robustseq.core.internal.plan.StageRule;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.Readings;

/**
 * What every planner of a location is asked for, and the pilot size that follows from it. It takes locations on the
 * working scale, and gives assessments whose estimate and interval are in the unit of the readings.
 */
record Goal(HalfWidth halfWidth, LocationProcedure procedure, Sizing sizing, double pilotSize, StudentPoints points) {

    /** The steps of {@link Planner#cost} for taking an observation and estimating from it in a batch. */
    static final int STEPS_PER_OBSERVATION = 10;

    /** What a resample costs whatever its size, in resampled values. */
    static final int STEPS_PER_RESAMPLE = 50;

    static Goal of(HalfWidth halfWidth, LocationProcedure procedure, Sizing sizing) {
        Objects.requireNonNull(halfWidth, "half-width");
        if (procedure.usesLogarithms() && !halfWidth.isPercent()) {
            throw new InvalidInputException(
                    "half-width",
                    "On logarithms the interval is a ratio, so the half-width must be in percent, such as 5%. "
                            + "Give it so, or work without logarithms.");
        }
        Confidence confidence = procedure.confidence();
        double pilotSize = sizing.pilotSize(confidence.normalPoint(), halfWidth);
        return new Goal(halfWidth, procedure, sizing, pilotSize, new StudentPoints(confidence.alpha()));
    }

    /** The procedure of a planner that is given only a level: the papers', with the asymptotic interval. */
    static LocationProcedure asymptotic(Confidence confidence) {
        return LocationProcedure.withDefaults()
                .withInterval(IntervalMethod.ASYMPTOTIC)
                .withConfidence(confidence);
    }

    Goal withEstimator(LocationEstimator estimator) {
        return new Goal(halfWidth, procedure.withEstimator(estimator), sizing, pilotSize, points);
    }

    Confidence confidence() {
        return procedure.confidence();
    }

    boolean isSerial() {
        return procedure.intervalMethod() == IntervalMethod.SERIAL;
    }

    /** Refuses a resolution for a plan that does not allow for it, such as "the method normal". */
    void refuseResolution(String plan, String remedy) {
        if (procedure.resolution() > 0) {
            throw new InvalidInputException("resolution", "A resolution cannot be used with " + plan + ". " + remedy);
        }
    }

    /** Refuses the serial interval for a plan that takes its rows as independent. */
    void refuseSerial(String plan) {
        if (isSerial()) {
            throw new InvalidInputException(
                    "interval",
                    "The interval serial cannot be used with " + plan
                            + ". Use a three-stage plan with the method corrected.");
        }
    }

    /** Refuses readings in batches, and limits that the procedure has no rule for. */
    void requireRuleFor(Readings readings) {
        if (readings.hasBatches()) {
            throw new InvalidInputException(
                    "batch",
                    "A batch column cannot be used with a plan, which asks for rows and not for batches. Plan on one "
                            + "value for each batch, or use a three-stage plan with the interval serial.");
        }
        procedure.requireRuleFor(readings);
    }

    /** The size ⌊(ξσ/d)²⌋ + 1, between the pilot and the budget. */
    double expectedSize(double location, double sigma, double criticalPoint) {
        return withinBudget(
                Math.max(pilotSize, assess(1, location, sigma, criticalPoint).neededSize()));
    }

    double withinBudget(double size) {
        return sizing.budget().isPresent()
                ? Math.min(size, (double) sizing.budget().getAsLong())
                : size;
    }

    /** Refuses too many resamples, or too few for the level. */
    int requireResamples(long count) {
        return Bootstrap.withDefaults().withResamples(count, confidence()).resamples();
    }

    StageReplay replay(StageRule rule, Observations observations, Execution execution) {
        return new StageReplay(rule, sizing, "half-width", observations.available(), execution);
    }

    /** The half-width d on the working scale. */
    double target(double location) {
        return procedure.usesLogarithms() ? halfWidth.onLogarithms() : halfWidth.at(location);
    }

    /** The interval M ± ξσ̂/√n, and the need T = (ξσ̂/d)². */
    Assessment assess(int n, double location, double spread, double criticalPoint) {
        double target = target(location);
        double reached = criticalPoint * (spread / Math.sqrt(n));
        double root = criticalPoint * (spread / target);
        double estimate = back(location);
        return new Assessment(
                estimate, around(estimate, reached), spread, criticalPoint, reached, target, root * root, null);
    }

    Assessment undetermined(double location, Obstacle obstacle) {
        return Assessment.undetermined(back(location), target(location), obstacle);
    }

    /** The assessment with the interval of this half-width, on the working scale, about its estimate. */
    Assessment withHalfWidth(Assessment assessment, double reached) {
        return assessment.withInterval(around(assessment.estimate(), reached), reached);
    }

    /** The assessment with this interval of the working scale. */
    Assessment withBounds(Assessment assessment, Interval bounds) {
        return assessment.withInterval(
                procedure.usesLogarithms() ? Logarithms.back(bounds) : bounds, bounds.halfWidth());
    }

    private Interval around(double estimate, double reached) {
        if (!procedure.usesLogarithms()) {
            return Interval.around(estimate, reached);
        }
        double ratio = Logarithms.back(reached);
        return new Interval(estimate / ratio, estimate * ratio);
    }

    private double back(double location) {
        return procedure.usesLogarithms() ? Logarithms.back(location) : location;
    }
}
