package org.robustseq.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.robustseq.core.Execution;
import org.robustseq.coverage.LabData.Tally;

class LocationStudyTest {
    private static final int RUNS = 1000;

    @Test
    void aDayEffectIsWarnedOfAndMendedByABatchColumn() {
        LabData days = LabData.days(5);
        Tally ignored = days.tally(LocationNodes.estimate(LocationNodes.DEFAULT), RUNS, Execution.allCores());
        Tally batched = days.tally(LocationNodes.estimate(LocationNodes.BY_DAY), RUNS, Execution.allCores());
        assertThat(ignored.covered()).isBetween(500, 650);
        assertThat(ignored.noted()).isGreaterThan(500);
        assertThat(batched.covered()).isBetween(930, 970);
    }

    // R: x <- c(1:6, 12, 12.1, -4.1); quantile(x, c(0.25, 0.75)) is 2 and 6
    @Test
    void theHabitDropsWhatLiesPastTheFences() {
        assertThat(DroppedOutliers.withinFences(new double[] {1, 2, 3, 4, 5, 6, 12, 12.1, -4.1}))
                .containsExactly(1, 2, 3, 4, 5, 6, 12);
    }
}
