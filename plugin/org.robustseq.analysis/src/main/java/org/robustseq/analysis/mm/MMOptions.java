package org.robustseq.analysis.mm;

import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.Confidence;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.Weighting;

/**
 * The options of MM Regression.
 *
 * @param weights the column of the rows' weights; null for none
 * @param weighting takes the weights from the one predictor instead
 * @param inverse whether new rows hold readings of the target, to be turned into the predictor
 * @param seed of the search
 * @param confidence the level, in percent
 */
public record MMOptions(
        RegressionColumns columns,
        @Nullable String weights,
        Weighting weighting,
        boolean noIntercept,
        boolean inverse,
        long seed,
        double confidence) {
    /** The defaults, for these columns. */
    public static MMOptions of(RegressionColumns columns) {
        return new MMOptions(
                columns, null, Weighting.DEFAULT, false, false, Seed.DEFAULT_VALUE, Confidence.DEFAULT_PERCENT);
    }
}
