package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.RadixSort;

/** The slopes of a {@link CompactTarget} whose gaps suit them: narrow enough to save digits, too wide to be crossed. */
final class CompactFit {
    /** Slopes that move the residuals by less than this many units are held against zero slopes. */
    private static final double NEAR_ZERO = 0x1p-36;

    final CompactTarget target;

    /** In the target's unit. */
    final double[] slopes;

    /** That of the fitted values, in the target's unit. */
    final double range;

    private CompactFit(
            Rows rows, CompactTarget target, @Nullable CompactFit near, Geometry geometry, Execution execution) {
        double[] guess = near == null
                ? null
                : Arrays.stream(near.slopes)
                        .map(slope -> slope * (near.target.unit / target.unit))
                        .toArray();
        double[] found = Minimiser.minimise(rows.withTarget(target.values), guess, geometry, execution);
        if (found == null) {
            throw new InvalidInputException(
                    "predictors", "The predictors are too nearly collinear for the rank fit. Leave one of them out.");
        }
        // What is left of an exact 0 lies far below the last digit of the other slopes
        double negligible = Math.ulp(1.0) * Math.ulp(1.0) * 0x1p20 * geometry.size(found);
        Arrays.setAll(found, k -> Math.abs(found[k]) < negligible ? 0 : found[k]);
        if (geometry.size(found) < NEAR_ZERO && risesFromZero(rows, target, found, geometry, execution)) {
            Arrays.fill(found, 0);
        }
        this.target = target;
        slopes = found;
        range = Rows.range(rows.times(found, execution));
    }

    /**
     * Whether zero slopes are better than these. A descent can stop just short of them, as rows of target 0 show steps
     * that the others lose in rounding. At zero itself, the residuals and their ties are exact.
     */
    private static boolean risesFromZero(
            Rows rows, CompactTarget target, double[] slopes, Geometry geometry, Execution execution) {
        double size = geometry.size(slopes);
        if (size == 0) {
            return false;
        }
        Line line = new Line(
                Ranking.ofSorted(target.values),
                rows.times(slopes),
                size,
                rows,
                new Workspace(new RadixSort(execution)));
        return -line.statistic() > Geometry.flatness(rows.totalWeight()) * size;
    }

    /**
     * Fits rows that are in the order of their target. Unless outliers are gross and many, the first fit stands.
     *
     * @param near a fit of like rows to start from, or null
     */
    static CompactFit of(Rows rows, @Nullable CompactFit near, Geometry geometry, Execution execution) {
        CompactFit fit =
                new CompactFit(rows, firstTarget(rows, geometry, execution.silent()), near, geometry, execution);
        for (CompactTarget finer = fit.target.finer(fit.range); finer != null; finer = fit.target.finer(fit.range)) {
            fit = new CompactFit(rows, finer, null, geometry, execution.silent());
        }
        while (!fit.target.allows(fit.range)) {
            fit = new CompactFit(rows, fit.target.wider(fit.range), null, geometry, execution.silent());
        }
        return fit;
    }

    /** Gaps that come from far predictors show in a fit of few rows, which saves a fit of all. */
    private static CompactTarget firstTarget(Rows rows, Geometry geometry, Execution execution) {
        CompactTarget target = CompactTarget.of(rows);
        if (!target.isNarrowed() || !Thinning.pays(rows)) {
            return target;
        }
        double[] slopes =
                Minimiser.minimise(Thinning.of(rows.withTarget(target.values), execution), geometry, execution);
        double range = slopes == null ? 0 : Rows.range(rows.times(slopes));
        return target.allows(range) ? target : target.wider(range);
    }
}
