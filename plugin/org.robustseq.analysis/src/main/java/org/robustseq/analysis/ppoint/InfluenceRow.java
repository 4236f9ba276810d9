package org.robustseq.analysis.ppoint;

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

    double onBias(Slopes slopes) {
        return influence == null || slopes.count == 0 ? Double.NaN : influence.onBias(slopes.mostMoved(influence));
    }

    double onRisk(Slopes slopes) {
        return influence == null || slopes.count == 0 ? Double.NaN : influence.onRisk(slopes.mostMoved(influence));
    }

    double weightRatio(Slopes slopes) {
        return influence == null || slopes.count == 0 ? Double.NaN : influence.weightRatio(slopes.mostMoved(influence));
    }

    /** The level whose slope the row moves most. */
    @Nullable
    String level(Slopes slopes) {
        return influence == null || Double.isNaN(onBias(slopes))
                ? null
                : slopes.levels.get(slopes.mostMoved(influence) - slopes.first + 1);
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
