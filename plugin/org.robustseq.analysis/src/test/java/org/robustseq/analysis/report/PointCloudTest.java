package org.robustseq.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PointCloudTest {
    @Test
    void keepsEveryPointOfASmallSet() {
        PointCloud cloud = new PointCloud(100, 0);
        for (int i = 0; i < 100; i++) {
            cloud.add(1, 2, Mark.NO_ROW, () -> "same");
        }

        assertThat(cloud.marks()).hasSize(100);
        assertThat(cloud.isThinned()).isFalse();
    }

    @Property(seed = "1", tries = 20)
    void outliersSurviveInAnyUnit(@ForAll long seed, @ForAll @IntRange(min = -100, max = 100) int exponent) {
        double unit = Math.pow(10, exponent);
        Random random = new Random(seed);
        PointCloud cloud = new PointCloud(500, 0);
        for (int i = 0; i < 30_000; i++) {
            boolean outlier = i % 10_000 == 77;
            cloud.add(i, unit * (outlier ? 9 : random.nextGaussian()), Mark.NO_ROW, () -> outlier ? "outlier" : "");
        }

        assertThat(cloud.marks()).hasSizeBetween(100, 500);
        assertThat(cloud.marks()).filteredOn(mark -> !mark.label().isEmpty()).hasSize(3);
        assertThat(cloud.isThinned()).isTrue();
    }
}
