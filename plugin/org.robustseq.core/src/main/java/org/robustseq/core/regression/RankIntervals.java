package org.robustseq.core.regression;

import java.util.List;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.rank.RankSolution;
import org.robustseq.core.internal.rank.Workspace;

/** Finds the rank interval of every slope, with the bounds in parallel. */
final class RankIntervals {
    /** Each search holds some 70 bytes a row. Beyond two searches at once, this many rows in all are searched. */
    private static final int ROWS_AT_ONCE = 3_000_000;

    private RankIntervals() {}

    /** Returns one for each predictor of the data. */
    static List<RankInterval> of(
            CentredDesign design,
            RankSolution solution,
            double[] slopes,
            RankDirection kind,
            double tPoint,
            double tau,
            Execution execution) {
        int p = design.size();
        double n = (double) design.rowCount();
        double[] bounds = new double[2 * p];
        double[] kurtoses = new double[bounds.length];
        Passes.inLanes(Math.max(2, ROWS_AT_ONCE / solution.distinctRows()), bounds.length, execution, () -> {
            Workspace space = new Workspace(new RadixSort(execution.withinTask()));
            return bound -> {
                int k = bound / 2;
                int side = bound % 2 == 0 ? -1 : 1;
                double[] direction = direction(design, kind, k);
                Vectors.scale(direction, side, p);
                RankSolution.RankTest test = solution.testAlong(direction, space);
                // n^(3/2)·c·t, with c = mean(x²)·√(ω/12)·√(n/(n − p − 1)) and ω = n·(X′X)⁻¹ₖₖ
                double rms = test.rootMeanSquare();
                double level =
                        rms * design.factor().inverseNorm(k) * rms * n * n * tPoint * Math.sqrt(n / (n - p - 1) / 12);
                bounds[bound] = slopes[k] + side * test.distanceTo(level, tau);
                kurtoses[bound] = test.kurtosis();
            };
        });
        return design.byPredictor(
                k -> new RankInterval(new Interval(bounds[2 * k], bounds[2 * k + 1]), kurtoses[2 * k]),
                RankInterval.MISSING);
    }

    /** The adjusted x is X times column k of (X′X)⁻¹, over that column's own element. */
    private static double[] direction(CentredDesign design, RankDirection kind, int k) {
        double[] unit = Vectors.unit(design.size(), k);
        if (kind == RankDirection.RAW) {
            return unit;
        }
        double[] half = design.factor().solveTransposed(unit);
        double norm = Vectors.norm(half);
        // One division on either side of the solve, as the norm's square may overflow
        Vectors.scale(half, 1 / norm, half.length);
        double[] direction = design.factor().solve(half);
        Vectors.scale(direction, 1 / norm, direction.length);
        direction[k] = 1;
        return direction;
    }
}
