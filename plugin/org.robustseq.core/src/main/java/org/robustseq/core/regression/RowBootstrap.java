package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.internal.OptionChecks;
import org.robustseq.core.internal.RandomStreams;
import org.robustseq.core.internal.rank.RankSolution;
import org.robustseq.core.internal.rank.RowOrder;

/**
 * The intervals of a Wilcoxon fit with several slopes, where each row has a variance of its own: the ⌊(B + 1)α/2⌋-th of B
 * refits from each end, on resamples of the rows. They depend neither on the order of the rows nor on the threads.
 */
final class RowBootstrap {
    /** A resample that does not determine the slopes is drawn again, but not for ever. */
    private static final int MOST_DRAWS = 1000;

    /** Each refit holds some 250 bytes a row. Beyond one at a time, this many rows in all are refitted at once. */
    private static final int ROWS_AT_ONCE = 1_000_000;

    /** The kept predictors, with the rows in their {@link RowOrder}. */
    private final RegressionData data;

    private final RankSolution solution;

    /** The rows that are drawn from. */
    private final int[] drawn;

    /** Rows of leverage 1 are in every resample once, as none without them determines the slopes. */
    private final int[] lone;

    RowBootstrap(
            RegressionData rows, CentredDesign design, RankSolution solution, BitSet loneRows, Execution execution) {
        this.solution = solution;
        double[][] predictors = design.keptPredictors(rows);
        int[] order = new RowOrder(rows.target(), predictors, execution).rows();
        data = RegressionData.of(rows.target(), predictors).select(order);
        drawn = IntStream.range(0, order.length)
                .filter(place -> !loneRows.get(order[place]))
                .toArray();
        lone = IntStream.range(0, order.length)
                .filter(place -> loneRows.get(order[place]))
                .toArray();
    }

    /** Refuses a number of resamples that leaves none beyond each bound, or is past the limit. */
    static void requireEnough(long resamples, Confidence confidence) {
        // Each of the two tails has α/2.
        long least = (long) Math.ceil(2 / confidence.alpha() - 1e-6) - 1;
        OptionChecks.resamples(resamples, least, confidence);
    }

    /** The kept slopes and then the intercept, from those with Wald intervals. */
    List<Coefficient> around(
            List<Coefficient> wald, int resamples, Seed seed, Confidence confidence, Execution execution) {
        double[][] refits = new double[wald.size()][resamples];
        Execution withinTask = execution.withinTask();
        Passes.inLanes(Math.max(1, ROWS_AT_ONCE / data.rowCount()), resamples, execution, () -> b -> {
            double[] refit = refit(RandomStreams.of(seed.derive(b)), withinTask);
            for (int k = 0; k < refit.length; k++) {
                refits[k][b] = refit[k];
            }
        });
        int rank = (int) (resamples + 1 - confidence.rankAmong(resamples)) / 2;
        double tPoint = confidence.tPoint((long) data.rowCount() - wald.size());
        return IntStream.range(0, wald.size())
                .mapToObj(k -> coefficient(wald.get(k), refits[k], rank, tPoint))
                .toList();
    }

    /** Zero is outside the interval once the rank passes the number of refits at it or on its far side. */
    private static Coefficient coefficient(Coefficient wald, double[] refits, int rank, double tPoint) {
        Arrays.sort(refits);
        long across = Math.min(
                Arrays.stream(refits).filter(refit -> refit <= 0).count(),
                Arrays.stream(refits).filter(refit -> refit >= 0).count());
        double pValue = Math.min(1, 2.0 * (across + 1) / (refits.length + 1));
        Interval interval = new Interval(refits[rank - 1], refits[refits.length - rank]);
        // Where most rows fit exactly, the refits differ by rounding error alone.
        return interval.halfWidth() < Elimination.TOLERANCE * wald.standardError()
                ? Coefficient.withoutError(wald.estimate())
                : Coefficient.within(wald.estimate(), interval, tPoint, pValue);
    }

    private double[] refit(UniformRandomProvider random, Execution execution) {
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            int[] copies = new int[data.rowCount()];
            int[] resample = Arrays.copyOf(lone, copies.length);
            for (int i = lone.length; i < resample.length; i++) {
                resample[i] = drawn[random.nextInt(drawn.length)];
            }
            for (int row : resample) {
                copies[row]++;
            }
            // As a rule the first few rows settle it.
            int few = Math.min(resample.length, 4 * data.predictorNames().size() + lone.length);
            if (determinesSlopes(Arrays.copyOf(resample, few), execution) || determinesSlopes(resample, execution)) {
                double[] refit = solution.refit(copies, execution);
                return refit == null ? fitAnew(data.select(resample), execution) : refit;
            }
        }
        throw new InvalidInputException(
                "unequal-variances",
                "Under unequal variances the rows are resampled, and hardly any resample determines every slope. "
                        + "Merge levels that have few rows, choose fewer predictors, or add rows.");
    }

    private static double[] fitAnew(RegressionData resample, Execution execution) {
        return WilcoxonRegression.withDefaults().withoutRankIntervals().fit(resample, execution).kept().stream()
                .mapToDouble(Coefficient::estimate)
                .toArray();
    }

    private boolean determinesSlopes(int[] rows, Execution execution) {
        return RunningDesign.of(data.select(rows), execution)
                .orElseThrow()
                .leftOut()
                .isEmpty();
    }
}
