package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.MidRanks;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.Vectors;

/**
 * Residuals whose spread changes with a predictor, which a fit that assumes one variance cannot allow for.
 *
 * @param predictor its index in the data
 * @param correlation Spearman's, of |rᵢ − median r| with the predictor; positive where the spread grows with it
 * @param pValue two-sided, from Student's t on n − 2 degrees of freedom
 * @since 1.1
 */
public record SpreadTrend(int predictor, double correlation, double pValue) {
    /** The share of samples of one variance in which some predictor shows a trend. */
    private static final double FALSE_ALARMS = 0.01;

    /** Distances that differ by less than this share of a large one differ by rounding error, and are tied. */
    private static final double TIE_TOLERANCE = 1e-7;

    /**
     * Returns the clearest trend, if its p-value is under 0.01/p for the fit's p slopes. That there is none does not show
     * that the variances are equal. Of a large table it checks 5,000 rows from all over it.
     *
     * @param residuals one for each row, weighted if the fit is; those of an exact fit are rounding error, and no test
     * @throws InvalidInputException if there is not one residual for each row
     */
    public static Optional<SpreadTrend> find(LinearFit fit, RegressionData data, double[] residuals) {
        RegressionData.requireCount("residuals", data.rowCount(), residuals.length);
        RegressionData rows = CheckedRows.of(data.withTarget(residuals), data.rowCount(), Execution.oneThread());
        int n = rows.rowCount();
        if (n < 3) {
            return Optional.empty();
        }
        double median = Selection.median(rows.target().clone(), 0, n);
        double[] distances =
                Arrays.stream(rows.target()).map(r -> Math.abs(r - median)).toArray();
        double large = Selection.select(distances.clone(), 0, n, n * 3 / 4);
        double[] spreadRanks = MidRanks.centred(distances, TIE_TOLERANCE * large);
        List<SpreadTrend> trends = IntStream.range(0, fit.slopes().size())
                .filter(j -> !Double.isNaN(fit.slopes().get(j).estimate()))
                .mapToObj(j -> test(j, MidRanks.centred(rows.predictor(j), 0), spreadRanks))
                .toList();
        return trends.stream()
                .filter(trend -> trend.pValue < FALSE_ALARMS / trends.size())
                .max(Comparator.comparingDouble(trend -> Math.abs(trend.correlation)));
    }

    private static SpreadTrend test(int predictor, double[] ranks, double[] spreadRanks) {
        int n = ranks.length;
        double correlation = Vectors.dot(ranks, spreadRanks, n) / (Vectors.norm(ranks) * Vectors.norm(spreadRanks));
        double t = correlation * Math.sqrt((n - 2) / Math.max(0, 1 - correlation * correlation));
        // The t law overstates a nearly perfect order of few rows, whose chance is at least 2/n!.
        double least = 2 * Math.exp(-Gamma.logGamma(n + 1.0));
        double pValue = Double.isNaN(t) ? 1 : Math.max(least, Distributions.tTwoSidedTail(t, n - 2.0));
        return new SpreadTrend(predictor, correlation, pValue);
    }
}
