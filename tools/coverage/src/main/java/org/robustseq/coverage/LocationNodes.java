package org.robustseq.coverage;

import java.util.List;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.sequential.SequentialAnalysis;
import org.robustseq.analysis.sequential.SequentialOptions;
import org.robustseq.analysis.sequential.SequentialRuleOptions;
import org.robustseq.analysis.threestage.ThreeStageAnalysis;
import org.robustseq.analysis.threestage.ThreeStageOptions;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.core.Confidence;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.StoppingRule;

/** The nodes for a centre, set up for a {@link DrawnTable}. */
final class LocationNodes {
    static final MeasurementOptions DEFAULT = MeasurementOptions.DEFAULT;
    static final MeasurementOptions ASYMPTOTIC = MeasurementOptions.DEFAULT.withInterval(IntervalMethod.ASYMPTOTIC);
    static final MeasurementOptions SERIAL = MeasurementOptions.DEFAULT.withInterval(IntervalMethod.SERIAL);
    static final MeasurementOptions LOGARITHMS = MeasurementOptions.DEFAULT.withLog(true);
    static final MeasurementOptions ROUNDED = MeasurementOptions.DEFAULT.withResolution(1.0);
    static final MeasurementOptions BY_DAY = MeasurementOptions.DEFAULT.withBatch(DrawnTable.DAY);

    private LocationNodes() {}

    static Analysis estimate(MeasurementOptions measurement) {
        return new HuberAnalysis(new HuberOptions(
                List.of(DrawnTable.VALUE),
                GroupOptions.NONE,
                null,
                measurement,
                LocationOptions.DEFAULT,
                Confidence.DEFAULT_PERCENT));
    }

    static Analysis threeStage(MeasurementOptions measurement, double halfWidth, int pilot) {
        return new ThreeStageAnalysis(
                new ThreeStageOptions(plan(measurement, halfWidth, pilot), ThreeStageRuleOptions.DEFAULT));
    }

    static Analysis oneAtATime(MeasurementOptions measurement, double halfWidth, StoppingRule rule) {
        return new SequentialAnalysis(new SequentialOptions(
                plan(measurement, halfWidth, Sizing.DEFAULT_PILOT),
                new SequentialRuleOptions(rule, LocationOptions.DEFAULT, ResamplingOptions.DEFAULT)));
    }

    private static PlanOptions plan(MeasurementOptions measurement, double halfWidth, int pilot) {
        return new PlanOptions(
                DrawnTable.VALUE,
                GroupOptions.NONE,
                null,
                measurement,
                new HalfWidthOptions(halfWidth, false),
                Confidence.DEFAULT_PERCENT,
                new SizingOptions(pilot, null, null, null),
                false);
    }
}
