package org.robustseq.analysis.ppoint;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.regression.Prediction;
import org.robustseq.analysis.regression.Term;
import org.robustseq.core.regression.RowInfluence;

/**
 * One row of the rows table.
 *
 * @param influence null for a row that was skipped
 */
record InfluenceRow(Prediction prediction, @Nullable RowInfluence influence) {
    double overall() {
        return influence == null ? Double.NaN : influence.overall();
    }

    /** Writes the influence on bias, that on risk and the weight ratio, for the slope that the row moves most. */
    void write(Slopes slopes, double[] into, int at) {
        if (influence == null || slopes.count == 0) {
            Arrays.fill(into, at, at + 3, Double.NaN);
            return;
        }
        int slope = slopes.mostMoved(influence);
        into[at] = influence.onBias(slope);
        into[at + 1] = influence.onRisk(slope);
        into[at + 2] = influence.weightRatio(slope);
    }

    /** The level whose slope the row moves most. */
    @Nullable
    String level(Slopes slopes) {
        if (influence == null || slopes.count == 0) {
            return null;
        }
        int slope = slopes.mostMoved(influence);
        return Double.isNaN(influence.onBias(slope)) ? null : slopes.levels.get(slope - slopes.first + 1);
    }

    /** The slopes of a predictor column. One that was left out has none. */
    record Slopes(int first, int count, List<String> levels) {
        static Slopes of(String column, List<Term> terms) {
            return terms.stream()
                    .filter(term -> term.column().name().equals(column))
                    .map(term -> new Slopes(term.first(), term.width(), term.levels()))
                    .findFirst()
                    .orElseGet(() -> new Slopes(0, 0, List.of()));
        }

        private int mostMoved(RowInfluence influence) {
            int most = first;
            double largest = -1;
            for (int slope = first; count > 1 && slope < first + count; slope++) {
                double size = Math.abs(influence.onBias(slope));
                // A row of the first level moves all slopes equally, and rounding must not choose among them.
                if (size > largest * (1 + 1e-9)) {
                    most = slope;
                    largest = size;
                }
            }
            return most;
        }
    }
}
