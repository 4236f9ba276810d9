package org.robustseq.analysis.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.criticalpoint.CriticalPointAnalysis;
import org.robustseq.analysis.criticalpoint.CriticalPointOptions;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.threestage.ThreeStageAnalysis;
import org.robustseq.analysis.threestage.ThreeStageOptions;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.ScaleMethod;
import org.robustseq.core.sequential.ThreeStageMethod;

class SampleChecksTest {
    private static final double[] ROUNDED = {5, 5, 4, 5, 6, 5};

    private static LocationOptions knownScale(double scale) {
        return new LocationOptions(Estimator.HUBER, null, null, ScaleMethod.KNOWN, scale);
    }

    /** The warnings of three nodes on 60 rows that repeat the pattern. */
    private static List<String> warnings(LocationOptions location, double... pattern) {
        double[] values = IntStream.range(0, 60)
                .mapToDouble(i -> pattern[i % pattern.length])
                .toArray();
        ResamplingOptions resampling = new ResamplingOptions(99, 1);
        PlanOptions plan = new PlanOptions(
                null,
                GroupOptions.NONE,
                null,
                MeasurementOptions.DEFAULT,
                new HalfWidthOptions(0.5, false),
                95,
                SizingOptions.DEFAULT,
                false);
        return Stream.of(
                        new HuberAnalysis(new HuberOptions(
                                null, GroupOptions.NONE, null, MeasurementOptions.DEFAULT, location, 95)),
                        new CriticalPointAnalysis(new CriticalPointOptions(
                                null,
                                GroupOptions.NONE,
                                null,
                                MeasurementOptions.DEFAULT,
                                location,
                                95,
                                resampling,
                                CriticalPointMethod.NORMAL)),
                        new ThreeStageAnalysis(new ThreeStageOptions(
                                plan,
                                new ThreeStageRuleOptions(ThreeStageMethod.NORMAL, null, 0.5, location, resampling))))
                .map(analysis -> Outcome.of(analysis, MemoryTable.empty().numbers("x", values))
                        .warnings())
                .toList();
    }

    @Test
    void warnsOfAKnownScaleFarBelowTheStepOfTheReadings() {
        assertThat(warnings(knownScale(0.01), ROUNDED))
                .allSatisfy(text ->
                        assertThat(text).contains("\"x\"", "not clipped are all equal", "raise h or the scale"));
    }

    @Test
    void warnsWhereOnlyRoundingErrorKeepsTheMadAboveZero() {
        assertThat(warnings(
                        LocationOptions.DEFAULT, 105.3 - 100.1, 5.1, 25.3 - 20.1, 5.2, 5.3, 55.4 - 50.2, 15.4 - 10.2))
                .allSatisfy(text -> assertThat(text).contains("rounding error", "round them"));
    }

    @Test
    void isSilentWhereUnclippedValuesDiffer() {
        assertThat(warnings(knownScale(1), ROUNDED)).containsOnly("");
        assertThat(warnings(LocationOptions.DEFAULT, 1e12, 1e12 + 1, 1e12 + 2, 1e12 + 3, 1e12 + 4, 1e300))
                .noneMatch(text -> text.contains("not clipped"));
    }

    @Test
    void aZeroMadNamesTheStepSeenAndTheResolution() {
        assertThat(warnings(LocationOptions.DEFAULT, ROUNDED))
                .allSatisfy(text -> assertThat(text).contains("MAD", "rounded to 1.", "resolution"));
        assertThat(warnings(LocationOptions.DEFAULT, 7.1)).allMatch(text -> text.contains("rounded to 0.1."));
        assertThat(warnings(LocationOptions.DEFAULT, 7.1, 7.1, 7.4)).allMatch(text -> text.contains("rounded to 0.1."));
        assertThat(warnings(LocationOptions.DEFAULT, 2.5, 2.5, 2.75, 2.5, 9.123))
                .allMatch(text -> text.contains("rounded to 0.25."));
        assertThat(warnings(LocationOptions.DEFAULT, 350, 350, 400)).allMatch(text -> text.contains("rounded to 50."));
    }
}
