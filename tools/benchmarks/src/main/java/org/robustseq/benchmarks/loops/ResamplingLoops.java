package org.robustseq.benchmarks.loops;

import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.robustseq.benchmarks.Measurements;
import org.robustseq.benchmarks.Shape;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.location.HuberFit;
import org.robustseq.core.internal.location.HuberSolver;
import org.robustseq.core.internal.location.Resampler;
import org.robustseq.core.internal.location.Solvers;
import org.robustseq.core.internal.location.SortedSample;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.ScaleMethod;

/** The time of one resample. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class ResamplingLoops {
    @Param({"20", "1000", "100000"})
    int size;

    private final UniformRandomProvider random = RandomStreams.of(Seed.DEFAULT);
    private final HuberSolver onMad = Solvers.of(LocationEstimator.withDefaults());
    private final HuberSolver joint =
            Solvers.of(LocationEstimator.withDefaults().withScale(ScaleMethod.JOINT));
    private Resampler resampler;

    @Setup
    public void generate() {
        resampler = new Resampler(new Measurements(Shape.SORTED, size, 0).errors(), size);
    }

    @Benchmark
    public SortedSample draw() {
        return resampler.draw(random);
    }

    @Benchmark
    public HuberFit drawAndFit() {
        return onMad.fit(resampler.draw(random));
    }

    @Benchmark
    public HuberFit drawAndFitJointly() {
        return joint.fit(resampler.draw(random));
    }
}
