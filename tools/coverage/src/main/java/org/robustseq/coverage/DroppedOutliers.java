package org.robustseq.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.simulation.Law;
import org.robustseq.markdown.MarkdownTable;

/** The table of a common habit: to drop the values past 1.5 IQR from the quartiles, and take a t interval of the rest. */
final class DroppedOutliers {
    private static final double FENCE = 1.5;

    private DroppedOutliers() {}

    static MarkdownTable table(Execution execution) {
        MarkdownTable table = new MarkdownTable(List.of("interval", "10 normal", "20 normal", "20 contaminated"));
        List<LabData> kinds = List.of(
                LabData.normal(10),
                LabData.normal(20),
                LabData.of(Law.contaminated(Law.DEFAULT_OUTLIER_SHARE, Law.DEFAULT_OUTLIER_SD), 20));
        table.addRow(Cells.row(
                List.of("drop values past 1.5 IQR, then a t interval"),
                kinds.stream().map(DroppedOutliers::coverage).toList()));
        table.addRow(Cells.row(
                List.of("Huber M-Estimate"),
                kinds.stream()
                        .map(data -> data.tally(LocationNodes.estimate(LocationNodes.DEFAULT), LabData.RUNS, execution)
                                .coverage())
                        .toList()));
        return table;
    }

    private static String coverage(LabData data) {
        LocationProcedure student = LocationProcedure.withDefaults()
                .withEstimator(LocationEstimator.withDefaults().withEstimator(Estimator.MEAN));
        long covered = IntStream.range(0, LabData.RUNS)
                .mapToObj(run -> withinFences(data.draw().apply(Seed.DEFAULT.derive(run))))
                .filter(kept -> student.estimate(kept).interval().contains(data.truth()))
                .count();
        return Cells.coverage((int) covered, LabData.RUNS);
    }

    /** The quartiles are R's default ones. */
    static double[] withinFences(double[] values) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double lower = percentile.evaluate(values, 25);
        double upper = percentile.evaluate(values, 75);
        double reach = FENCE * (upper - lower);
        return Arrays.stream(values)
                .filter(value -> value >= lower - reach && value <= upper + reach)
                .toArray();
    }
}
