package org.robustseq.core.simulation;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.RandomStreams;

/** The law (1 − ε)·N(0, 1) + ε·N(0, sd²). */
final class NormalMixture extends SymmetricLaw implements OfNormal {
    private final double share;
    private final double sd;

    NormalMixture(double share, double sd) {
        this.share = share;
        this.sd = sd;
    }

    @Override
    double within(double c) {
        double x = c / Math.sqrt(2);
        return (1 - share) * Erf.erf(x) + share * Erf.erf(x / sd);
    }

    @Override
    double clippedSquare(double c) {
        return (1 - share) * Distributions.normalClippedSquare(c)
                + share * sd * sd * Distributions.normalClippedSquare(c / sd);
    }

    @Override
    double variance() {
        return 1 - share + share * sd * sd;
    }

    @Override
    public DoubleSupplier sampler(Seed seed) {
        UniformRandomProvider random = RandomStreams.of(seed);
        return sampler(ZigguratSampler.NormalizedGaussian.of(random)::sample, random);
    }

    @Override
    public DoubleSupplier sampler(DoubleSupplier normal, UniformRandomProvider random) {
        return share == 0 ? normal : () -> (random.nextDouble() < share ? sd : 1) * normal.getAsDouble();
    }

    @Override
    public double given(double z, DoubleUnaryOperator g) {
        return (1 - share) * g.applyAsDouble(z) + share * g.applyAsDouble(sd * z);
    }
}
