package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.Vectors;

/**
 * Walks from vertex to vertex of the dispersion plus a linear term, until one passes the optimality test.
 *
 * <p>Every step goes to the exact minimum along its line, however many pairs cross on the way. While fewer than p pairs
 * are tied, it keeps them tied and gains another. At a vertex it follows the edge of {@link EdgeChoice}, or where further
 * ties block that edge, the direction of {@link SteepestDescent}. The dispersion falls from each vertex to the next, so
 * none comes twice.
 *
 * <p>Residuals within rounding error of each other are made equal, and stay so. The result is thus the exact minimum for
 * a target that differs from the given one in its last digits.
 */
final class VertexDescent {
    /** Residuals that differ by less than this share of their terms' size are tied. */
    static final double TIE_TOLERANCE = 0x1p-47;

    /** The most by which freeing the slopes of the way's errors may move a residual, in slacks. */
    private static final double MOST_CORRECTION = 0x1p10;

    /** With fewer ties than these beyond half the rows, trying an edge costs little. */
    private static final int SPARE_TIES = 1000;

    private final Rows rows;
    private final Geometry geometry;
    private final Execution execution;
    private final RadixSort sorter;
    private final Basis basis;
    private final double[] slopes;

    /** How far rounding may have moved each row's residual. */
    private final double[] slack;

    private Ranking ranking;
    private double commonSlack;
    private final double firstFlatness;
    private double flatness;
    private int steps;

    /** These two are kept until the next step, as the opposite tilt mostly ends where the first one did. */
    private @Nullable SteepestDescent ties;

    private double @Nullable [] reached;

    /** Starts at these slopes. A direction counts as level where its slope is within the flatness times its size. */
    VertexDescent(Rows rows, double[] start, Geometry geometry, double flatness, Execution execution) {
        this.rows = rows;
        this.geometry = geometry;
        this.flatness = flatness;
        firstFlatness = flatness;
        this.execution = execution;
        sorter = new RadixSort(execution);
        basis = new Basis(rows, geometry, execution);
        slopes = start.clone();
        slack = slack(rows, start, TIE_TOLERANCE, execution);
        commonSlack = rows.typical(slack);
        ranking = Ranking.of(rows.residuals(start, execution), sorter).mergeTies(slack);
    }

    /** By row, a share of the size of its residual's terms, and of a typical row's, whose errors are in the slopes. */
    static double[] slack(Rows rows, double[] slopes, double share, Execution execution) {
        double[] slack = rows.magnitudes(slopes, execution);
        double typical = rows.typical(slack);
        for (int i = 0; i < slack.length; i++) {
            slack[i] = share * (slack[i] + typical);
        }
        return slack;
    }

    /** Where the walk stands. */
    double[] position() {
        return slopes.clone();
    }

    /** The slack of a typical row. A long way leaves more of it than a fresh start would have. */
    double commonSlack() {
        return commonSlack;
    }

    /** How many times the flatness it was given a very long walk has come to take as level. */
    double leniency() {
        return flatness / firstFlatness;
    }

    /** The slopes of the minimum that was reached, free of the errors of the way there. */
    double[] vertex() {
        if (reached == null) {
            reached = findVertex();
        }
        return reached.clone();
    }

    private double[] findVertex() {
        if (ranking.tieCount() > slopes.length) {
            // Among spare ties, the pairs that lie farthest apart for their slack fix the slopes best
            basis.tieWidestPairs(ranking, slack);
        }
        double[] vertex = basis.vertex();
        double[] move = vertex.clone();
        Vectors.addScaled(move, -1, slopes, move.length);
        double[] shifts = rows.times(move, execution);
        for (int i = 0; i < shifts.length; i++) {
            if (!(Math.abs(shifts[i]) <= MOST_CORRECTION * slack[i])) {
                // Pairs that are tied only within their slack have their own vertex elsewhere
                return position();
            }
        }
        return vertex;
    }

    /**
     * Returns true at a minimum. It is false once so many steps are taken, or where the rows do not determine the slopes
     * or do not outweigh the linear term.
     */
    boolean descend(double[] linear, int mostSteps) {
        while (steps < mostSteps) {
            execution.checkCancelled();
            int slot = basis.freeSlot();
            if (slot >= 0) {
                if (!basis.tieWidestPair(slot, ranking, slack) && !moveEitherWay(basis.edge(slot), linear)) {
                    return false;
                }
                continue;
            }
            double[] gradient = rows.gradient(linear, ranking.scores(rows), execution);
            // Where most rows are tied, the ties nearly always block the edge, so it is not worth a sort
            boolean tiesFirst = ranking.tieCount() > rows.count() / 2 + SPARE_TIES;
            double[] steepest = tiesFirst ? steepest(gradient) : null;
            if (tiesFirst && steepest == null) {
                return true;
            }
            double[] gaps = EdgeChoice.of(rows, ranking, basis, gradient, geometry, flatness, sorter);
            if (gaps == null) {
                return true;
            }
            Ray ray = new Ray(basis.direction(gaps), linear);
            if (!ray.descends()) {
                steepest = tiesFirst ? steepest : steepest(gradient);
                ray = steepest == null ? ray : new Ray(steepest, linear);
            }
            if (!ray.descends()) {
                return true;
            }
            if (!ray.follow()) {
                return false;
            }
        }
        return false;
    }

    private double @Nullable [] steepest(double[] gradient) {
        if (ties == null) {
            ties = new SteepestDescent(rows, ranking, geometry, sorter);
        }
        return ties.find(gradient, flatness, execution);
    }

    /** No tie parts along this direction, so one of its two ways does not rise. */
    private boolean moveEitherWay(double[] direction, double[] linear) {
        Ray ray = new Ray(direction, linear);
        if (ray.slope <= 0 && ray.follow()) {
            return true;
        }
        double[] opposite = direction.clone();
        Vectors.scale(opposite, -1, opposite.length);
        return !ray.descends() && new Ray(opposite, linear).follow();
    }

    /** A direction from where the walk stands. */
    private final class Ray {
        private final double[] direction;
        private final double[] z;
        private final double size;
        private final Workspace space = new Workspace(sorter);
        private final Line line;
        private final double slope;

        Ray(double[] direction, double[] linear) {
            this.direction = direction;
            z = rows.times(direction, execution);
            size = geometry.size(direction);
            line = new Line(ranking, z, size, rows, space);
            slope = Vectors.dot(linear, direction, direction.length) - line.statistic();
        }

        boolean descends() {
            return slope < -flatness * size;
        }

        /** Moves to the first crossing beyond which the ray does not descend. Returns false if there is none. */
        boolean follow() {
            ties = null;
            reached = null;
            double level = flatness * size;
            double t = LineSearch.find(line, Math.max(level, -slope - level), ranking.spread(), space);
            if (t == Double.POSITIVE_INFINITY) {
                return false;
            }
            Vectors.addScaled(slopes, t, direction, slopes.length);
            // A step within rounding error is lost in it, so the slack grows until such residuals count as tied
            double growth = t * size <= commonSlack ? 2 : 1;
            commonSlack = Math.max(growth * commonSlack, TIE_TOLERANCE * t * size);
            for (int i = 0; i < slack.length; i++) {
                slack[i] = Math.max(growth * slack[i], TIE_TOLERANCE * t * (size + Math.abs(z[i])));
            }
            ranking = line.rankingAt(t, sorter).mergeTies(slack);
            double unseen = Math.min(2 * t * size, releaseParted());
            if (unseen > commonSlack) {
                // Coarse rows, such as outliers, would hold the walk to steps that only the others can see
                commonSlack = unseen;
                Arrays.setAll(slack, i -> Math.max(slack[i], unseen));
            }
            if (++steps % (100 * slopes.length + 100) == 0) {
                // Far more steps than any descent takes: rounding has made a level loop look like a way down
                flatness *= 2;
            }
            return true;
        }

        /** Frees the pairs that the ray parts. Returns the greatest slack of those that still count as tied, or 0. */
        private double releaseParted() {
            double[] residuals = ranking.valuesByRow();
            double greatest = 0;
            for (int slot = 0; slot < slopes.length; slot++) {
                if (basis.isFree(slot)) {
                    continue;
                }
                int first = basis.first(slot);
                int second = basis.second(slot);
                if (residuals[first] != residuals[second]) {
                    basis.release(slot);
                } else if (Line.differ(z[first], z[second], size)) {
                    basis.release(slot);
                    greatest = Math.max(greatest, slack[first]);
                }
            }
            return greatest;
        }
    }
}
