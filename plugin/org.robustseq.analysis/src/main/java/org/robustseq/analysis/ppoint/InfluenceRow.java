package org.robustseq.analysis.ppoint;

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

    double onBias(@Nullable Term term) {
        return influence == null || term == null ? Double.NaN : influence.onBias(mostMoved(influence, term));
    }

    double onRisk(@Nullable Term term) {
        return influence == null || term == null ? Double.NaN : influence.onRisk(mostMoved(influence, term));
    }

    double weightRatio(@Nullable Term term) {
        return influence == null || term == null ? Double.NaN : influence.weightRatio(mostMoved(influence, term));
    }

    /** The level whose slope the row moves most. */
    @Nullable
    String level(@Nullable Term term) {
        return influence == null || term == null || Double.isNaN(onBias(term))
                ? null
                : term.levels().get(mostMoved(influence, term) - term.first() + 1);
    }

    /** The term's slope or, where it has several, the one that the row moves most. */
    private static int mostMoved(RowInfluence influence, Term term) {
        int most = term.first();
        double largest = -1;
        for (int slope = term.first(); term.width() > 1 && slope < term.first() + term.width(); slope++) {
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
