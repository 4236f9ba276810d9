package org.robustseq.core.internal.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;

class WalshAveragesTest {
    private static final Execution ONE = Execution.oneThread();

    private static double[] shaped(int shape, int size, Random random) {
        return IntStream.range(0, size)
                .mapToDouble(i -> switch (shape) {
                    case 0 -> random.nextGaussian();
                    case 1 -> random.nextInt(3) - 1;
                    case 2 -> 7;
                    case 3 -> 1e9 + Math.rint(10 * random.nextGaussian()) / 10;
                    case 4 -> random.nextGaussian() / random.nextGaussian();
                    case 5 -> (2 * random.nextDouble() - 1) * Double.MAX_VALUE / 2;
                    default -> i;
                })
                .toArray();
    }

    @Property(seed = "21", tries = 120)
    void selectsWhatListingAndSortingGives(
            @ForAll @IntRange(max = 6) int shape, @ForAll @IntRange(min = 1, max = 150) int size, @ForAll long seed) {
        Random random = new Random(seed);
        double[] x = shaped(shape, size, random);
        double[] all = IntStream.range(0, size)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(x, i, size).map(other -> (x[i] + other) / 2))
                .sorted()
                .toArray();
        WalshAverages averages = new WalshAverages(x, size, ONE);

        for (int rank : new int[] {0, random.nextInt(all.length), all.length - 1}) {
            WalshAverages.Neighbours neighbours = averages.around(rank, ONE);
            for (int near = Math.max(0, rank - 3); near < Math.min(all.length, rank + 4); near++) {
                assertThat(neighbours.at(near, ONE)).isEqualTo(all[near]);
            }
            assertThat(neighbours.atFromTop(rank, ONE)).isEqualTo(all[all.length - 1 - rank]);
        }
        assertThat(averages.median(ONE)).isEqualTo((all[(all.length - 1) / 2] + all[all.length / 2]) / 2);
    }

    /** Each round of a search checks for a cancel once, which counts the rounds. */
    @ParameterizedTest
    @CsvSource({"0", "1", "2", "3", "4", "6"})
    void takesFewRoundsWhateverTheTiesAndNoneForANeighbour(int shape) {
        int size = 100_000;
        WalshAverages averages = new WalshAverages(shaped(shape, size, new Random(shape)), size, ONE);
        AtomicInteger rounds = new AtomicInteger();
        long rank = WalshAverages.count(size) / 2 + 12_345;

        Execution counted = ONE.withCancellation(() -> rounds.incrementAndGet() < 0);
        WalshAverages.Neighbours neighbours = averages.around(rank, counted);

        for (long near = rank - 20; near <= rank + 20; near += 5) {
            double found = neighbours.at(near, counted);
            assertThat(near).isBetween(averages.countBelow(found), averages.countBelow(Math.nextUp(found)) - 1);
        }
        assertThat(rounds.get()).isLessThan(6);
    }

    @Test
    void neverOverflowsAndStopsOnACancel() {
        double[] huge = new double[100];
        Arrays.fill(huge, Double.MAX_VALUE);
        WalshAverages averages = new WalshAverages(huge, huge.length, ONE);
        assertThat(averages.median(ONE)).isEqualTo(Double.MAX_VALUE);
        assertThatThrownBy(() -> averages.median(ONE.withCancellation(() -> true)))
                .isInstanceOf(CancellationException.class);
    }

    /** R: qsignrank(alpha / 2, n) - 1, and floor((P - 1) / 2 - qnorm(1 - alpha / 2) * S) from 51 on. */
    @ParameterizedTest
    @CsvSource({
        "0,95,-1",
        "1,95,-1",
        "5,95,-1",
        "6,95,0",
        "4,87.5,-1",
        "14,95,21",
        "50,95,434",
        "50,99,373",
        "20,1,104",
        "51,95,453"
    })
    void findsTheCriticalRank(int n, double level, long rank) {
        assertThat(SignedRank.criticalRank(n, Confidence.percent(level))).isEqualTo(rank);
    }
}
