package org.robustseq.core.simulation;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.RandomStreams;

/** The normal values behind a law follow Zₜ = ρ·Zₜ₋₁ + √(1 − ρ²)·noise, so that each value alone keeps that law. */
record Autocorrelation(double correlation) {
    /** Later Hermite terms hold under 10⁻³ of a clipped score's variance. */
    private static final int TERMS = 30;

    private static final double REACH = 14;
    private static final int POINTS = 5600;

    DoubleSupplier sampler(OfNormal law, Seed seed) {
        UniformRandomProvider random = RandomStreams.of(seed);
        ZigguratSampler.NormalizedGaussian noise = ZigguratSampler.NormalizedGaussian.of(random);
        double weight = Math.sqrt(1 - correlation * correlation);
        double[] last = {noise.sample()};
        return law.sampler(
                () -> {
                    last[0] = correlation * last[0] + weight * noise.sample();
                    return last[0];
                },
                random);
    }

    /**
     * The long-run variance of a score of mean 0, over its variance. By Mehler's formula its k-th Hermite term has the
     * autocorrelation ρᵏ, and so adds 2ρᵏ/(1 − ρᵏ) times its own variance.
     */
    double varianceRatio(OfNormal law, DoubleUnaryOperator score) {
        double width = 2 * REACH / POINTS;
        double variance = 0;
        double[] coefficients = new double[TERMS + 1];
        for (int i = 0; i < POINTS; i++) {
            double z = (i + 0.5) * width - REACH;
            double mass = width * Distributions.normalDensity(z);
            variance += mass * law.given(z, x -> score.applyAsDouble(x) * score.applyAsDouble(x));
            double weighted = mass * law.given(z, score);
            double previous = 1;
            double hermite = z;
            for (int k = 1; k <= TERMS; k++) {
                coefficients[k] += weighted * hermite;
                double next = (z * hermite - Math.sqrt(k) * previous) / Math.sqrt(k + 1.0);
                previous = hermite;
                hermite = next;
            }
        }
        double added = 0;
        for (int k = 1; k <= TERMS; k++) {
            double power = StrictMath.pow(correlation, k);
            added += coefficients[k] * coefficients[k] * 2 * power / (1 - power);
        }
        return 1 + added / variance;
    }
}
