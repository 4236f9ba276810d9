package org.robustseq.analysis.ppoint;

import java.util.List;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.core.Confidence;
import org.robustseq.core.regression.Division;
import org.robustseq.core.regression.RegressionInterval;

/**
 * The options of p-Point Regression.
 *
 * @param divisionColumns for the columns division, a true/false column for each numeric predictor; otherwise empty
 * @param unequalVariances whether standard errors allow each row a variance of its own
 * @param interval the form of the intervals for unequal variances
 * @param confidence the level, in percent
 */
public record PPointOptions(
        RegressionColumns columns,
        Division division,
        List<String> divisionColumns,
        boolean unequalVariances,
        RegressionInterval interval,
        double confidence) {
    /** The defaults, for these columns. */
    public static PPointOptions of(RegressionColumns columns) {
        return new PPointOptions(
                columns,
                Division.DEFAULT,
                List.of(),
                false,
                RegressionInterval.RECOMMENDED,
                Confidence.DEFAULT_PERCENT);
    }
}
