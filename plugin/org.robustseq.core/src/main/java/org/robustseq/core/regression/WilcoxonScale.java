package org.robustseq.core.regression;

import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.rank.RankSolution;
import org.robustseq.core.internal.rank.SortedResiduals;

/**
 * The scales behind the standard errors of a Wilcoxon fit, and what the residuals say against them.
 *
 * <p>τ = 1/(√12·γ), where γ = ∫f² is the density at 0 of the difference of two errors. Koul, Sievers and McKean (1987)
 * estimate it from the distribution H of the n(n − 1)/2 distances |rᵢ − rⱼ|, and Omelka's type I interval takes
 *
 * <pre>
 * w = H⁻¹(0.8)/√n        γ̂ = H(w)/(2w) · √((n − p − 1)/n)        τ̂ = 1/(√12·γ̂)
 * </pre>
 *
 * <p>τ_S = 1/(2f(0)) comes from the length of the sign test's 95% interval for the median (Hettmansperger and McKean):
 *
 * <pre>
 * c = max(0, ⌊(n − z√n − 1)/2⌋)        τ̂_S = n·(r₍ₙ₋c₎ − r₍c₊₁₎) / (2z·√(n − p − 1))
 * </pre>
 *
 * @param tau τ̂ of the slopes: 0 where the fit is exact, and NaN where no two residuals are within w
 * @param signTau τ̂_S of the median
 * @param window w
 * @param tied whether over a quarter of the pairs within w are ties, not counting p of them
 */
record WilcoxonScale(double tau, double signTau, double window, boolean tied) {
    private static final double Z = Confidence.percent(95).normalPoint();

    static WilcoxonScale of(RankSolution solution, int n, int p, Execution execution) {
        SortedResiduals residuals = solution.residuals();
        SortedResiduals compact = solution.compactResiduals();
        double degrees = n - p - 1.0;
        int c = (int) Math.max(0, Math.floor((n - Z * Math.sqrt(n) - 1) / 2));
        double signTau = (residuals.ranked(n - c) - residuals.ranked(c + 1)) * (n / (2 * Z * Math.sqrt(degrees)));
        long pairs = (long) n * (n - 1) / 2;
        // ⌈0.8·pairs⌉, in whole numbers
        long rank = pairs - pairs / 5;
        double quantile = compact.rankedDistance(rank, execution);
        if (!solution.keepsDistance(quantile)) {
            quantile = residuals.rankedDistance(rank, execution);
        }
        double window = quantile / Math.sqrt(n);
        if (window == 0) {
            return new WilcoxonScale(0, signTau, 0, false);
        }
        long close = (solution.keepsDistance(window) ? compact : residuals).pairsWithin(window, execution);
        double tau = 2 * window * ((double) pairs / (double) close) / Math.sqrt(12 * degrees / n);
        return new WilcoxonScale(close > 0 ? tau : Double.NaN, signTau, window, compact.tiedPairs() - p > close / 4);
    }
}
