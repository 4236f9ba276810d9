package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.Vectors;

/**
 * The exact minimum of the dispersion, in a few sorts of all rows.
 *
 * <ol>
 *   <li>The same method on a {@link Thinning} of the rows gives a start that no outlier spoils. Where a great many residuals tie
 *       at the minimum, that start is as a rule the minimum itself, and is tested at once.
 *   <li>{@link NewtonApproach} comes so near that few residuals are left to cross, or sees a {@linkplain KinkFinder kink} to test.
 *   <li>{@link VertexDescent} finishes on that {@link Neighbourhood}, which is widened if the result lies outside it.
 * </ol>
 *
 * <p>Only the last step decides the result. It runs under a slight {@linkplain Geometry#tilt tilt} and under the opposite
 * one. Both end at the same vertex unless the minimum is flat; then they end at two opposite corners of it, whatever the
 * way there, and their midpoint is taken.
 */
final class Minimiser {
    /** Residuals are massively tied where one in so many is. */
    private static final int MASSIVE = 16;

    private static final int WIDENING = 4;
    private static final int MOST_RESTARTS = 3;

    /** A descent is repeated whose tolerances have grown by more than this factor. */
    private static final int STALE = 64;

    private final Rows rows;
    private final Geometry geometry;
    private final Execution execution;
    private final double flatness;
    private final double[] tilt;

    private Minimiser(Rows rows, Geometry geometry, Execution execution) {
        this.rows = rows;
        this.geometry = geometry;
        this.execution = execution;
        flatness = Geometry.flatness(rows.totalWeight());
        tilt = geometry.tilt(rows.totalWeight());
    }

    /** Returns the slopes, or null where the rows do not determine them. */
    static double @Nullable [] minimise(Rows rows, Geometry geometry, Execution execution) {
        return minimise(rows, null, geometry, execution);
    }

    /** The same from a guess at the slopes, if there is one. Only the speed depends on it. */
    static double @Nullable [] minimise(Rows rows, double @Nullable [] guess, Geometry geometry, Execution execution) {
        return new Minimiser(rows, geometry, execution).minimise(guess);
    }

    private double @Nullable [] minimise(double @Nullable [] guess) {
        boolean large = Thinning.pays(rows);
        double[] start = large && guess == null
                ? minimise(Thinning.of(rows, execution), geometry, execution.part(0, 0.2))
                : guess;
        if (start == null) {
            start = new double[rows.width()];
        }
        int patience = large ? 6 + rows.width() : 2 + rows.width() / 4;
        NewtonApproach approach = new NewtonApproach(rows, start, geometry, execution);
        KinkFinder kinks = large ? new KinkFinder(rows, geometry, execution) : null;
        double[] kink = large && isMassivelyTied(approach) ? start : approach.run(patience, kinks);
        while (kink != null) {
            VertexDescent descent = new VertexDescent(rows, kink, geometry, flatness, execution);
            double[] slopes = bothCorners(descent, new double[rows.width()], null, 1);
            if (slopes != null) {
                return slopes;
            }
            approach = new NewtonApproach(rows, descent.position(), geometry, execution);
            kink = approach.run(patience, kinks);
        }
        execution.progress(0.8);
        return finish(approach);
    }

    private boolean isMassivelyTied(NewtonApproach approach) {
        double[] values = approach.ranking().values;
        double slack = 2 * VertexDescent.TIE_TOLERANCE * geometry.size(approach.slopes());
        int tied = 0;
        for (int place = 1; place < values.length; place++) {
            tied += values[place] - values[place - 1] <= slack ? 1 : 0;
        }
        return tied > values.length / MASSIVE;
    }

    private double @Nullable [] finish(NewtonApproach approach) {
        double count = rows.count();
        double[] reach = rows.times(approach.remainder(), execution);
        double share = 1 / count;
        double typical = 0;
        for (double move : reach) {
            typical += Math.abs(move) * share;
        }
        double common = 4 * typical
                + 8 * (rows.width() + 2) * approach.ranking().spread() / (count * count)
                + 4 * VertexDescent.TIE_TOLERANCE * geometry.size(approach.slopes());
        for (int i = 0; i < reach.length; i++) {
            double own = 2 * Math.abs(reach[i]) + common;
            reach[i] = own > 0 ? own : Double.POSITIVE_INFINITY;
        }
        while (true) {
            Neighbourhood near = new Neighbourhood(rows, approach.ranking(), reach, execution);
            double[] slopes = near.rows.count() > rows.width() ? solve(near, approach.slopes()) : null;
            if (slopes != null || near.isWhole()) {
                return slopes;
            }
            Vectors.scale(reach, WIDENING, reach.length);
        }
    }

    /** A descent from afar has treated too much as rounding error, so it is repeated from where it ended. */
    private double @Nullable [] solve(Neighbourhood near, double[] start) {
        double[] slopes = start;
        for (int restarts = 0; ; restarts++) {
            VertexDescent descent = new VertexDescent(near.rows, slopes, geometry, flatness, execution);
            slopes = bothCorners(descent, near.linear, near, Integer.MAX_VALUE);
            if (slopes == null) {
                return null;
            }
            if (restarts == MOST_RESTARTS) {
                return descent.leniency() <= STALE ? slopes : null;
            }
            double fresh =
                    near.rows.typical(VertexDescent.slack(near.rows, slopes, VertexDescent.TIE_TOLERANCE, execution));
            if (descent.commonSlack() <= STALE * fresh && descent.leniency() <= STALE) {
                return slopes;
            }
        }
    }

    private double @Nullable [] bothCorners(
            VertexDescent descent, double[] linear, @Nullable Neighbourhood near, int mostSteps) {
        double[] midpoint = null;
        for (int sign = 1; sign >= -1; sign -= 2) {
            double[] tilted = linear.clone();
            Vectors.addScaled(tilted, sign, tilt, tilt.length);
            if (!descent.descend(tilted, mostSteps)) {
                return null;
            }
            double[] corner = descent.vertex();
            if (near != null && !Arrays.equals(corner, midpoint) && !near.holds(corner, execution)) {
                return null;
            }
            double[] other = midpoint == null ? corner : midpoint;
            Arrays.setAll(corner, k -> Selection.midpoint(corner[k], other[k]));
            midpoint = corner;
        }
        return midpoint;
    }
}
