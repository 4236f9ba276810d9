package org.robustseq.core.simulation;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.location.LocationEstimator;

/**
 * The law of exp(sd·Z), whose median is 1. It is skewed, so θ depends on the estimator, and an estimated scale adds to the
 * asymptotic variance: σ² is the mean square of the whole influence function.
 */
final class Lognormal extends Law implements OfNormal {
    /** Beyond so many standard deviations of Z, even X² adds nothing to a mean. */
    private static final int REACH = 16;

    private static final int NODES = 10;

    /** Clipping at less than this share of the MAD gives the median, to the digits that matter here. */
    private static final double LEAST_CLIP = 1e-6;

    private final double sd;
    private final GaussIntegrator rule = new GaussIntegratorFactory().legendre(NODES);

    /** The raw MAD. */
    private final double mad;

    Lognormal(double sd) {
        this.sd = sd;
        mad = root(d -> below(1 + d) - below(1 - d) - 0.5, 0, 1);
    }

    @Override
    public Estimand estimand(LocationEstimator estimator, Execution execution) {
        Solvers.requireScores(estimator, "a simulation");
        double madScale = mad / Distributions.normalTwoSidedPoint(0.5);
        if (!estimator.estimator().clips()) {
            return new Estimand(mean(), madScale, mean() * Math.sqrt(StrictMath.expm1(sd * sd)), null);
        }
        double h = estimator.h();
        return switch (estimator.scaleMethod()) {
            case KNOWN -> new Clipped(h, estimator.knownScale()).onKnownScale();
            case MAD -> new Clipped(h, madScale).onMad();
            case JOINT -> h < Math.sqrt(LEAST_CLIP) ? new Clipped(h, madScale).onMad() : joint(h, madScale);
        };
    }

    /** Proposal 2 solves E ψ² = E ψ²(Z). */
    private Estimand joint(double h, double guess) {
        double target = Distributions.normalClippedSquare(h);
        double logRatio = root(
                log -> {
                    double scale = guess * StrictMath.exp(log);
                    return new Clipped(h, scale).meanSquare() / (scale * scale) - target;
                },
                -REACH,
                REACH);
        return new Clipped(h, guess * StrictMath.exp(logRatio)).onJointScale();
    }

    @Override
    Law logarithms() {
        return new NormalMixture(1, sd);
    }

    @Override
    public DoubleSupplier sampler(Seed seed) {
        UniformRandomProvider random = RandomStreams.of(seed);
        return sampler(ZigguratSampler.NormalizedGaussian.of(random)::sample, random);
    }

    @Override
    public DoubleSupplier sampler(DoubleSupplier normal, UniformRandomProvider random) {
        return () -> StrictMath.exp(sd * normal.getAsDouble());
    }

    @Override
    public double given(double z, DoubleUnaryOperator g) {
        return g.applyAsDouble(StrictMath.exp(sd * z));
    }

    private double mean() {
        return StrictMath.exp(sd * sd / 2);
    }

    private double normalValue(double x) {
        return x > 0 ? Math.max(-REACH, Math.min(REACH, StrictMath.log(x) / sd)) : -REACH;
    }

    private double below(double x) {
        return Erf.erfc(-normalValue(x) / Math.sqrt(2)) / 2;
    }

    private double density(double x) {
        return x > 0 ? Distributions.normalDensity(normalValue(x)) / (sd * x) : 0;
    }

    /** E g(X) by Gauss's rule, for a g that is smooth between these values. */
    private double expect(DoubleUnaryOperator g, double... breaks) {
        double[] ends = DoubleStream.concat(
                        DoubleStream.iterate(-REACH, z -> z <= REACH, z -> z + 1),
                        DoubleStream.of(breaks).map(this::normalValue))
                .sorted()
                .toArray();
        double sum = 0;
        for (int i = 1; i < ends.length; i++) {
            double middle = (ends[i - 1] + ends[i]) / 2;
            double half = (ends[i] - ends[i - 1]) / 2;
            sum += half
                    * rule.integrate(t -> given(middle + half * t, g) * Distributions.normalDensity(middle + half * t));
        }
        return sum;
    }

    private static double root(DoubleUnaryOperator monotone, double from, double to) {
        return new BrentSolver(1e-14, 1e-15, 0).solve(1000, monotone::applyAsDouble, from, to);
    }

    /** Huber's estimate on a fixed scale. Its scores r are the residuals clipped at c = hs, in the unit of X. */
    private final class Clipped {
        private final double scale;
        private final double clip;
        private final double centre;
        private final double unclippedShare;

        /** The mean of the residuals that are not clipped, over all values. */
        private final double pull;

        Clipped(double h, double scale) {
            this.scale = scale;
            double c = Math.max(h * scale, LEAST_CLIP * mad);
            clip = Math.min(c, StrictMath.exp(sd * REACH));
            centre = root(at -> expect(x -> clipped(x - at), at - c, at + c), 0, 2 * mean());
            unclippedShare = over(x -> isInside(x) ? 1 : 0);
            pull = over(x -> isInside(x) ? x - centre : 0);
        }

        Estimand onKnownScale() {
            return withInfluence(x -> score(x) / unclippedShare);
        }

        Estimand onMad() {
            double upper = density(1 + mad);
            double lower = density(1 - mad);
            double tilt = (upper - lower) / density(1);
            DoubleUnaryOperator onLogScale =
                    x -> (Math.signum(Math.abs(x - 1) - mad) - Math.signum(x - 1) * tilt) / (2 * mad * (upper + lower));
            return withInfluence(x -> (score(x) - pull * onLogScale.applyAsDouble(x)) / unclippedShare);
        }

        Estimand onJointScale() {
            double inner = over(x -> isInside(x) ? score(x) * score(x) : 0);
            double square = meanSquare();
            return withInfluence(x -> (inner * score(x) - pull * (score(x) * score(x) - square) / 2)
                    / (unclippedShare * inner - pull * pull));
        }

        double meanSquare() {
            return over(x -> score(x) * score(x));
        }

        private Estimand withInfluence(DoubleUnaryOperator influence) {
            double variance = over(x -> influence.applyAsDouble(x) * influence.applyAsDouble(x));
            return new Estimand(centre, scale, Math.sqrt(variance), null);
        }

        private double over(DoubleUnaryOperator g) {
            return expect(g, centre - clip, centre + clip, 1 - mad, 1 + mad);
        }

        private boolean isInside(double x) {
            return Math.abs(x - centre) <= clip;
        }

        private double score(double x) {
            return clipped(x - centre);
        }

        private double clipped(double residual) {
            return Math.max(-clip, Math.min(clip, residual));
        }
    }
}
