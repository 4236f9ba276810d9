package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/** All that the p-point method needs of the rows: the factor of the columns of {@link ContrastStrip}. */
final class ContrastSummary {
    private static final int LOW = 2;
    private static final int MIDDLE = 1;
    private static final int HIGH = 0;

    private final CentredDesign design;
    private final RunningFactor factor;

    /** With one predictor: by the sign of its contrast, the count and the sums of the centred predictor and target. */
    private final double[][] groupSums = new double[3][3];

    private ContrastSummary(CentredDesign design) {
        this.design = design;
        factor = new RunningFactor(ContrastStrip.width(design));
    }

    /** Makes one pass. */
    static ContrastSummary of(RegressionRows rows, CentredDesign design, Split split, Execution execution) {
        ContrastSummary total = new ContrastSummary(design);
        int width = ContrastStrip.width(design);
        Passes.run(
                rows,
                width * width,
                execution,
                (block, from, to) -> {
                    ContrastSummary chunk = new ContrastSummary(design);
                    ContrastStrip strip = new ContrastStrip(design, split, Math.min(Passes.STRIP, to - from));
                    Passes.forEachStrip(from, to, execution, (start, count) -> {
                        strip.load(block, start, count, execution);
                        chunk.add(strip, count, execution);
                    });
                    return chunk;
                },
                chunk -> total.merge(chunk, execution));
        return total;
    }

    private void add(ContrastStrip strip, int count, Execution execution) {
        if (design.size() == 1) {
            for (int i = 0; i < count; i++) {
                double[] sums = groupSums[MIDDLE + (int) Math.signum(strip.contrast(0)[i])];
                sums[0]++;
                sums[1] += strip.centred(0)[i];
                sums[2] += strip.centred(1)[i];
            }
        }
        factor.absorb(strip.columns(), count, execution);
    }

    private void merge(ContrastSummary other, Execution execution) {
        factor.merge(other.factor, execution);
        for (int group = 0; group < groupSums.length; group++) {
            Vectors.addScaled(groupSums[group], 1, other.groupSums[group], 3);
        }
    }

    RunningFactor factor() {
        return factor;
    }

    /** The two groups that the slope compares, from left to right; none with several predictors. */
    List<PPointFit.GroupMean> groupMeans() {
        if (design.size() > 1) {
            return List.of();
        }
        List<PPointFit.GroupMean> means = new ArrayList<>();
        for (double[] sums : List.of(groupSums[LOW], groupSums[groupSums[HIGH][0] > 0 ? HIGH : MIDDLE])) {
            means.add(
                    sums[1] < 0 ? 0 : means.size(),
                    new PPointFit.GroupMean(
                            (long) sums[0], design.mean(0) + sums[1] / sums[0], design.mean(1) + sums[2] / sums[0]));
        }
        return List.copyOf(means);
    }
}
