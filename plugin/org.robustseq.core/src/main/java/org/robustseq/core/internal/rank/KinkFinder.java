package org.robustseq.core.internal.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.Vectors;

/**
 * Guesses at slopes nearby at which a great many residuals tie, as they do for rounded readings. Such a point is a sharp
 * kink of the dispersion, which Newton's method only creeps towards. Near it the residuals stand in clusters, so the
 * vertex that ties any p pairs of neighbours is the kink itself.
 */
final class KinkFinder {
    /** Wider than the usual tolerance, as neighbours fix the slopes poorly. */
    private static final double TOLERANCE = 0x1p-36;

    private static final int MOST_OFFERED = 8;

    private final Rows rows;
    private final Geometry geometry;
    private final Execution execution;
    private final List<double[]> offered = new ArrayList<>();

    KinkFinder(Rows rows, Geometry geometry, Execution execution) {
        this.rows = rows;
        this.geometry = geometry;
        this.execution = execution;
    }

    /** Returns a kink near the slopes of these residuals that it has not returned before, or null. */
    double @Nullable [] near(Ranking ranking) {
        double[] kink = offered.size() < MOST_OFFERED ? guess(ranking) : null;
        if (kink == null || offered.stream().anyMatch(earlier -> isSame(earlier, kink))) {
            return null;
        }
        offered.add(kink);
        return kink;
    }

    private boolean isSame(double[] one, double[] other) {
        double[] difference = one.clone();
        Vectors.addScaled(difference, -1, other, other.length);
        return geometry.size(difference) <= TOLERANCE * geometry.size(one);
    }

    /** Looks at a few rows from the middle of the ranking. Returns null unless most of them tie at the guess. */
    private double @Nullable [] guess(Ranking ranking) {
        int[] picked = new int[Math.min(rows.count(), 8 * rows.width() + 128)];
        // A kink holds the minimum only if its clusters have some √n rows
        int stride = Math.min(rows.count() / picked.length, 1 + (int) Math.sqrt(rows.count()) / 16);
        int first = (rows.count() - stride * picked.length) / 2;
        Arrays.setAll(picked, i -> ranking.rows[first + stride * i]);
        Rows sample = rows.select(picked);
        double[] values = new double[picked.length];
        Arrays.setAll(values, i -> ranking.values[first + stride * i]);
        Basis basis = new Basis(sample, geometry, execution);
        double[] alike = new double[picked.length];
        Arrays.fill(alike, 1);
        basis.tieWidestPairs(closePairs(values), alike);
        if (basis.freeSlot() >= 0) {
            return null;
        }
        double[] guess = basis.vertex();
        Ranking clusters = Ranking.of(sample.residuals(guess, execution), new RadixSort(execution))
                .mergeTies(VertexDescent.slack(sample, guess, TOLERANCE, execution));
        if (clusters.tieCount() <= picked.length / 2) {
            return null;
        }
        basis.tieWidestPairs(clusters, alike);
        return basis.vertex();
    }

    /** Ties the closer half of the pairs of neighbours, as the others may span two clusters. */
    private static Ranking closePairs(double[] sorted) {
        double[] gaps = new double[sorted.length / 2];
        Arrays.setAll(gaps, pair -> sorted[2 * pair + 1] - sorted[2 * pair]);
        double median = Selection.median(gaps.clone(), 0, gaps.length);
        double[] blocks = new double[sorted.length];
        Arrays.setAll(blocks, i -> i % 2 == 1 && gaps[i / 2] <= median ? i - 1 : i);
        return Ranking.ofSorted(blocks);
    }
}
