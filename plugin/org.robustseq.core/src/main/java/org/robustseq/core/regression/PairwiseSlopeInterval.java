package org.robustseq.core.regression;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.Distributions;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.rank.RankSolution;
import org.robustseq.core.internal.rank.SingleSlope;
import org.robustseq.core.internal.rank.Workspace;

/**
 * The intervals of a Wilcoxon fit with one predictor, where each row has a variance of its own. The slope's inverts the
 * rank statistic S with the variance Σg² that the rows themselves show, in place of the one that equal variances give.
 */
final class PairwiseSlopeInterval {
    private PairwiseSlopeInterval() {}

    /** The slope and the intercept, in O(n log n) time. */
    static List<Coefficient> of(
            RegressionData data, WilcoxonFit fit, RankSolution solution, Confidence confidence, Execution execution) {
        SingleSlope statistic = solution.singleSlope();
        double[] g = statistic.terms();
        RowTerms terms = RowTerms.of(g, g.length, 1);
        double degrees = terms.degreesOfFreedom(fit.design());
        double tPoint = Distributions.tTwoSidedPoint(confidence.alpha(), degrees);
        Workspace space = new Workspace(new RadixSort(execution));
        double slope = solution.slope(0);
        // The bounds are where S = ±t·√Σg². A rank test's statistic is S/2.
        double level = tPoint * terms.length() * statistic.unit() / 2;
        Interval interval = new Interval(
                slope - solution.testAlong(new double[] {-1}, space).distanceTo(level, fit.tau()),
                slope + solution.testAlong(new double[] {1}, space).distanceTo(level, fit.tau()));
        double atZero = Math.max(0, statistic.beyondZero(slope < 0 ? -1 : 1, space));
        double pValue = atZero == 0 ? 1 : Distributions.tTwoSidedTail(atZero / terms.length(), degrees);
        Coefficient found = Coefficient.within(slope, interval, tPoint, pValue);
        double error = found.standardError();
        if (Double.isFinite(error)) {
            double ofMedian = fit.signTau() / Math.sqrt(g.length);
            double ofSlope = interceptShift(data, fit.design().column(0), interval) / tPoint;
            double correlation = signedSum(g) / Math.sqrt(g.length) / terms.length();
            error = Math.hypot(
                    ofMedian + correlation * ofSlope, Math.sqrt(Math.max(0, 1 - correlation * correlation)) * ofSlope);
        }
        return List.of(found, Coefficient.of(fit.intercept().estimate(), error, degrees, tPoint));
    }

    /** Σ gᵢ·sign(rᵢ − median), from terms in the order of the residuals: how the median's error goes with the slope's. */
    private static double signedSum(double[] g) {
        double sum = 0;
        for (int i = 0; i < g.length / 2; i++) {
            sum += g[g.length - 1 - i] - g[i];
        }
        return sum;
    }

    /**
     * Half of how far the median residual moves from the slope's lower bound to its upper one. That takes the place of −x̄
     * times the slope's margin, since the precise rows decide the median.
     */
    private static double interceptShift(RegressionData data, int predictor, Interval slopes) {
        DoubleUnaryOperator intercept = slope -> {
            double[] residuals = data.target().clone();
            Vectors.addScaled(residuals, -slope, data.predictor(predictor), residuals.length);
            return Selection.median(residuals, 0, residuals.length);
        };
        return (intercept.applyAsDouble(slopes.upper()) - intercept.applyAsDouble(slopes.lower())) / 2;
    }
}
