package org.robustseq.analysis.huber;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.ScaleMethod;

class HodgesLehmannAnalysisTest {
    private static final LocationOptions RANKS =
            new LocationOptions(Estimator.HODGES_LEHMANN, null, null, ScaleMethod.MAD, null);
    private static final MemoryTable ROUNDED = MemoryTable.empty()
            .numbers(
                    "x",
                    new Random(3)
                            .doubles(60)
                            .map(x -> (200 + Math.rint(4 * x)) / 10)
                            .toArray());

    private static Outcome estimate(MemoryTable table, LocationOptions location, Double resolution) {
        MeasurementOptions measurement =
                new MeasurementOptions(MeasurementOptions.FIRST_INTERVAL, resolution, false, null);
        Outcome outcome = Outcome.of(
                new HuberAnalysis(new HuberOptions(List.of("x"), GroupOptions.NONE, null, measurement, location, 95)),
                table);
        assertThat(outcome.result().figure().draw(Execution.oneThread())).hasSize(2);
        return outcome;
    }

    @Test
    void warnsOfTiesUntilTheResolutionIsGivenWhoseNoiseFollowsTheSeed() {
        assertThat(estimate(ROUNDED, RANKS, null).warnings()).contains("ties", "rounded to 0.1", "resolution");
        assertThat(estimate(ROUNDED, RANKS, 0.1).warnings()).isEmpty();
        assertThat(estimate(ROUNDED, RANKS, 0.1).row("estimate"))
                .isEqualTo(estimate(ROUNDED, RANKS, 0.1).row("estimate"))
                .isNotEqualTo(estimate(ROUNDED, RANKS.withSeed(2), 0.1).row("estimate"));
    }

    @Test
    void saysWhyThereIsNoIntervalOrNoBound() {
        assertThat(estimate(ROUNDED.head(5), RANKS, null).warnings()).contains("too few values");
        assertThat(estimate(MemoryTable.empty().numbers("x", 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4), RANKS, null)
                        .warnings())
                .contains("no length");
        assertThat(estimate(MemoryTable.empty().limited("x", "<1", "4", "2", "32", "8", "16"), RANKS, null)
                        .result()
                        .answer())
                .contains("(-Infinity to 32)");
    }
}
