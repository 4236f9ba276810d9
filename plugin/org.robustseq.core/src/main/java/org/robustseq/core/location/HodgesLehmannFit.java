package org.robustseq.core.location;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.location.SignedRank;
import org.robustseq.core.internal.location.WalshAverages;
import org.robustseq.core.internal.location.WalshAverages.Neighbours;

/**
 * The median of the P averages W₀ ≤ … of all pairs of values, with the interval from W_c to W_(P−1−c) that inverts the
 * signed-rank test (Hodges and Lehmann 1963). Its σ̂ is read off the length of that interval at 95% (Lehmann 1963).
 */
final class HodgesLehmannFit implements RankFit {
    /** The variance of √n·σ̂/σ that a plan allows for, near that of the usual laws. */
    private static final double VARIANCE_TERM = 0.6;

    private final WalshAverages averages;
    private final double location;

    /** The c of σ̂, and its interval. */
    private final long spreadRank;

    private final Interval spreadInterval;

    /** The interval of any c. That of the level 95% is the c of σ̂ or, for very many values, a few ranks from it. */
    private final LongFunction<Interval> intervalOfRank;

    HodgesLehmannFit(WorkingSample sample) {
        averages = new WalshAverages(sample.values(), sample.size(), sample.execution());
        spreadRank = SignedRank.spreadRank(size());
        location = size() == 0 ? Double.NaN : averages.median(sample.execution());
        intervalOfRank = size() == 0 ? rank -> Interval.MISSING : intervalsNear(spreadRank, sample.execution());
        spreadInterval = intervalOfRank.apply(spreadRank);
    }

    private LongFunction<Interval> intervalsNear(long first, Execution execution) {
        Neighbours lower = averages.around(first, execution);
        Neighbours upper = averages.aroundFromTop(first, execution);
        return rank ->
                new Interval(lower.at(rank, Execution.oneThread()), upper.atFromTop(rank, Execution.oneThread()));
    }

    @Override
    public int size() {
        return averages.size();
    }

    @Override
    public double location() {
        return location;
    }

    @Override
    public double scale() {
        return sigma();
    }

    /** √n·(W_(P−1−c) − W_c)/(2z), where z is the normal point that c stands for. */
    @Override
    public double sigma() {
        return degeneracy() != null
                ? Double.NaN
                : spreadInterval.halfWidth() / SignedRank.normalPointOf(size(), spreadRank) * Math.sqrt(size());
    }

    @Override
    public @Nullable Degeneracy degeneracy() {
        if (size() < 2) {
            return size() == 0 ? Degeneracy.NO_VALUES : Degeneracy.ONE_VALUE;
        }
        return spreadInterval.halfWidth() > 0 ? null : Degeneracy.TIED_AVERAGES;
    }

    @Override
    public double varianceTerm(double[] values) {
        return degeneracy() == null ? VARIANCE_TERM : Double.NaN;
    }

    @Override
    public Interval interval(Confidence confidence) {
        long rank = SignedRank.criticalRank(size(), confidence);
        return rank < 0 ? Interval.MISSING : intervalOfRank.apply(rank);
    }

    /** An average outside the range of the values is one with a reading that was moved far out. */
    @Override
    public Interval opened(Interval span) {
        Interval range = averages.range();
        return new Interval(
                span.lower() < range.lower() ? Double.NEGATIVE_INFINITY : span.lower(),
                span.upper() > range.upper() ? Double.POSITIVE_INFINITY : span.upper());
    }

    /** The averages that equal a bound, in standard deviations S, are about the step of their grid in standard errors. */
    @Override
    public boolean hasCoarseTies() {
        return degeneracy() == null
                && Math.max(averages.countEqual(spreadInterval.lower()), averages.countEqual(spreadInterval.upper()))
                        > Math.max(2, SignedRank.deviation(size()));
    }
}
