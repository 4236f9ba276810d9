package org.robustseq.core.simulation;

import java.util.function.DoubleSupplier;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;

/** A law as an instrument reports it: values that follow their neighbours, and are rounded. θ is that of the law itself. */
final class MeasuredLaw extends Law {
    private final Law law;
    private final double correlation;

    /** 0 for no rounding. */
    private final double step;

    MeasuredLaw(Law law, double correlation, double step) {
        this.law = law;
        this.correlation = correlation;
        this.step = step;
    }

    @Override
    MeasuredLaw measured() {
        return this;
    }

    MeasuredLaw correlated(double value) {
        return new MeasuredLaw(law, value, step);
    }

    MeasuredLaw rounded(double value) {
        return new MeasuredLaw(law, correlation, value);
    }

    boolean isRounded() {
        return step > 0;
    }

    boolean isMadeOfNormalValues() {
        return law instanceof OfNormal;
    }

    @Override
    Law logarithms() {
        return new MeasuredLaw(law.logarithms(), correlation, 0);
    }

    @Override
    public Estimand estimand(LocationEstimator estimator, Execution execution) {
        Estimand independent = law.estimand(estimator, execution);
        if (!(correlation > 0 && law instanceof OfNormal ofNormal)) {
            return independent;
        }
        double centre = independent.location();
        double clip = estimator.clippingBound() * independent.scale();
        double unit = Math.min(clip, independent.sigma());
        double ratio = new Autocorrelation(correlation)
                .varianceRatio(ofNormal, x -> Math.max(-clip, Math.min(clip, x - centre)) / unit);
        return new Estimand(centre, independent.scale(), independent.sigma() * Math.sqrt(ratio), null);
    }

    @Override
    public Estimand estimand(LocationProcedure procedure, Execution execution) {
        return correlation > 0 ? super.estimand(procedure, execution) : law.estimand(procedure, execution);
    }

    @Override
    public DoubleSupplier sampler(Seed seed) {
        DoubleSupplier exact = correlation > 0 && law instanceof OfNormal ofNormal
                ? new Autocorrelation(correlation).sampler(ofNormal, seed)
                : law.sampler(seed);
        if (step == 0) {
            return exact;
        }
        // A true value on a mark of the instrument, or halfway between two, would be the luckiest case.
        double firstMark = step * (1 - RandomStreams.of(seed.derive("marks")).nextDouble());
        double least = law instanceof Lognormal ? firstMark : Double.NEGATIVE_INFINITY;
        return () -> Math.max(least, firstMark + step * Math.rint((exact.getAsDouble() - firstMark) / step));
    }
}
