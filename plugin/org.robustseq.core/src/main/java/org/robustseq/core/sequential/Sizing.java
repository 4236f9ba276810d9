package org.robustseq.core.sequential;

import java.util.OptionalLong;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Limits;
import org.robustseq.core.internal.OptionChecks;

/**
 * The rules on sizes that all planners share: the pilot, the budget, and what becomes of surplus observations.
 *
 * <p>By default the pilot is {@value #DEFAULT_PILOT} observations, there is no budget, and a surplus is left out.
 * Immutable.
 */
public final class Sizing {
    /** The default size m₀ of the pilot. */
    public static final int DEFAULT_PILOT = 20;

    /** The smallest pilot that can show a spread. */
    public static final int MIN_PILOT = 2;

    /** The default share k of the estimated size that the second of three stages collects. */
    public static final double DEFAULT_FRACTION = 0.5;

    private static final Sizing DEFAULTS =
            new Sizing(DEFAULT_PILOT, Double.NaN, Double.NaN, OptionalLong.empty(), false);

    private final int pilot;
    private final double gamma;
    private final double minSd;
    private final OptionalLong budget;
    private final boolean usesSurplus;

    private Sizing(int pilot, double gamma, double minSd, OptionalLong budget, boolean usesSurplus) {
        if (!Double.isNaN(gamma) && !Double.isNaN(minSd)) {
            throw new InvalidInputException(
                    "gamma", "Gamma and min-sd each select a rule for the pilot size. Give only one of them.");
        }
        this.pilot = pilot;
        this.gamma = gamma;
        this.minSd = minSd;
        this.budget = budget;
        this.usesSurplus = usesSurplus;
    }

    /** Returns the defaults. */
    public static Sizing withDefaults() {
        return DEFAULTS;
    }

    /**
     * Returns a copy with this size m₀ of the pilot, which the other pilot rules can only raise.
     *
     * @throws InvalidInputException if it is below {@value #MIN_PILOT}
     */
    public Sizing withPilot(int size) {
        if (size < MIN_PILOT) {
            throw InvalidInputException.outOfRange("pilot", "pilot size", "at least " + MIN_PILOT, size);
        }
        return new Sizing(size, gamma, minSd, budget, usesSurplus);
    }

    /**
     * Returns a copy whose pilot exceeds (u/d)^(2/(1+γ)), which depends on the unit of d.
     *
     * @throws InvalidInputException unless γ is a finite number above 0, or if σ_L is set
     */
    public Sizing withGamma(double value) {
        return new Sizing(
                pilot, OptionChecks.positive("gamma", "pilot rule's gamma", value), minSd, budget, usesSurplus);
    }

    /**
     * Returns a copy whose pilot exceeds (uσ_L/d)², for a known lower bound σ_L on the standard deviation.
     *
     * @throws InvalidInputException unless σ_L is a finite number above 0, or if γ is set
     */
    public Sizing withMinSd(double value) {
        return new Sizing(
                pilot, gamma, OptionChecks.positive("min-sd", "pilot rule's min-sd", value), budget, usesSurplus);
    }

    /**
     * Returns a copy that never asks for more than so many observations in all.
     *
     * @throws InvalidInputException if it is below {@value #MIN_PILOT}
     * @throws LimitExceededException if it is past {@link Limits#MAX_PLANNED_SIZE}
     */
    public Sizing withBudget(long size) {
        if (size < MIN_PILOT) {
            throw InvalidInputException.outOfRange("budget", "budget", "at least " + MIN_PILOT, (double) size);
        }
        if (size > Limits.MAX_PLANNED_SIZE) {
            throw new LimitExceededException(
                    "budget", "The budget of " + size + " is past the limit of 10^12 observations. Lower it.");
        }
        return new Sizing(pilot, gamma, minSd, OptionalLong.of(size), usesSurplus);
    }

    /** Returns a copy whose finished plans estimate from all observations, or from just the planned ones. */
    public Sizing withSurplus(boolean used) {
        return new Sizing(pilot, gamma, minSd, budget, used);
    }

    /**
     * The pilot size m before the budget caps it: a whole number, which may be past any limit.
     *
     * @param criticalPoint u, as a multiple of the standard deviation
     * @throws InvalidInputException if γ or σ_L meets a half-width in percent
     */
    public double pilotSize(double criticalPoint, HalfWidth halfWidth) {
        if (Double.isNaN(gamma) && Double.isNaN(minSd)) {
            return pilot;
        }
        if (halfWidth.isPercent()) {
            String option = Double.isNaN(gamma) ? "min-sd" : "gamma";
            throw new InvalidInputException(
                    option,
                    "The " + option + " rule sizes the pilot before there is an estimate, so it cannot use a "
                            + "half-width in percent. Give the half-width as a number, or use a fixed pilot.");
        }
        double least = Double.isNaN(gamma)
                ? StrictMath.pow(criticalPoint * (minSd / halfWidth.value()), 2)
                : StrictMath.pow(criticalPoint / halfWidth.value(), 2 / (1 + gamma));
        return Math.max(pilot, Math.floor(least) + 1);
    }

    /** The most observations that a plan may ask for. */
    public OptionalLong budget() {
        return budget;
    }

    /** Whether a finished plan estimates from all observations at hand. */
    public boolean usesSurplus() {
        return usesSurplus;
    }
}
