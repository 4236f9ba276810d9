package org.robustseq.core.internal.mm;

import java.util.List;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * The ways down from given coefficients. Whatever lowers Σρ(rᵢ/s) at a fixed s lowers the S-scale too, so the S-estimate
 * and the last step share them. For one thread: it holds the residuals of the coefficients that it saw last.
 */
final class Descent {
    private static final int MOST_STEPS = 1000;
    private static final int MOST_SWEEPS = 50;
    private static final int LEVEL_STEPS = 4;
    private static final int MOST_STRETCH = 64;

    /** A step that moves a usual row by this share of the reach is the last. */
    private static final double TOLERANCE = 1e-7;

    /** Newton's step is taken only where it moves no row by more than this share of the reach, so it keeps its valley. */
    private static final double NEWTON_RANGE = 0.05;

    /** In an exact fit, rows within so many rounding errors have a weight. */
    private static final double EXACT_REACH = 64;

    private final WhitenedRows rows;
    private final List<Level> levels;
    private final Execution execution;
    private final double[] residuals;

    /** Prepares the descent on these rows. */
    Descent(WhitenedRows rows, List<Level> levels, Execution execution) {
        this.rows = rows;
        this.levels = levels;
        this.execution = execution;
        residuals = new double[rows.count()];
    }

    /** Finds the scale of these coefficients, from a guess at it or else from 0. */
    Candidate assess(double[] coefficients, double guess) {
        rows.residuals(coefficients, residuals, execution);
        return rescale(coefficients, guess);
    }

    private Candidate rescale(double[] coefficients, double guess) {
        double rounding = rows.roundingError(coefficients);
        int misses = (int) rows.sum(1, execution, (from, to, sums) -> {
            int count = 0;
            for (int i = from; i < to; i++) {
                count += rows.misses(i, residuals[i], rounding) ? 1 : 0;
            }
            sums[0] = count;
        })[0];
        if (misses <= MScale.allowance(rows)) {
            return new Candidate(coefficients, 0, misses, false);
        }
        double start = guess > 0 && Double.isFinite(guess) ? guess : MScale.guess(rows, residuals);
        return new Candidate(coefficients, MScale.solve(rows, residuals, start, execution), misses, false);
    }

    /** The residuals of the coefficients seen last, in the array that this descent works on. */
    double[] residuals() {
        return residuals;
    }

    /** The residual from which a row has no weight. */
    double reach(Candidate candidate, double tuning) {
        return candidate.scale() > 0
                ? tuning * candidate.scale()
                : EXACT_REACH * rows.roundingError(candidate.coefficients());
    }

    /** A few steps, which tell a promising start from a poor one (Salibián-Barrera and Yohai 2006). */
    Candidate improve(double[] start, int steps) {
        Candidate current = assess(start, 0);
        for (int step = 0; step < steps && Double.isFinite(current.scale()); step++) {
            if (!levels.isEmpty()) {
                double[] moved = current.coefficients().clone();
                settleLevels(moved, reach(current, Bisquare.S_TUNING), 0);
                current = rescale(moved, current.scale());
            }
            double reach = reach(current, Bisquare.S_TUNING);
            current = assess(
                    after(
                            current.coefficients(),
                            1,
                            NormalEquations.reweighted(rows, residuals, reach, execution)
                                    .step()),
                    current.scale());
        }
        return current;
    }

    /** Goes to a minimum of the scale that no single level can lower. */
    Candidate minimiseScale(Candidate start) {
        Candidate current = descend(assess(start.coefficients(), start.scale()));
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double[] moved = current.coefficients().clone();
            if (!settleLevels(moved, reach(current, Bisquare.S_TUNING), LEVEL_STEPS)) {
                return current;
            }
            current = descend(assess(moved, current.scale()));
        }
        return current.withConverged(false);
    }

    /**
     * Goes from the S-estimate, with its scale fixed, to the nearest minimum of the efficient loss (Yohai 1987). That is
     * where reweighting ends, so Newton's method takes over only for the last, short steps.
     */
    Candidate finish(Candidate estimate) {
        double[] current = estimate.coefficients();
        rows.residuals(current, residuals, execution);
        double reach = reach(estimate, Bisquare.M_TUNING);
        double length = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && !isLast(length, current, reach); step++) {
            NormalEquations taken =
                    length < NEWTON_RANGE * reach ? NormalEquations.newton(rows, residuals, reach, execution) : null;
            if (taken == null || !(taken.length() < NEWTON_RANGE * reach)) {
                taken = NormalEquations.reweighted(rows, residuals, reach, execution);
            }
            length = taken.length();
            current = after(current, 1, taken.step());
            rows.residuals(current, residuals, execution);
        }
        return new Candidate(
                current, estimate.scale(), estimate.misses(), estimate.converged() && isLast(length, current, reach));
    }

    private boolean settleLevels(double[] coefficients, double reach, int steps) {
        boolean moved = false;
        for (Level level : levels) {
            execution.checkCancelled();
            moved |= level.settle(rows, coefficients, residuals, reach, steps);
        }
        return moved;
    }

    /** Reweighting alone takes hundreds of steps to a minimum of the scale, and Newton's method a few. */
    private Candidate descend(Candidate start) {
        Candidate current = start;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(current.scale()); step++) {
            double[] from = current.coefficients();
            double reach = reach(current, Bisquare.S_TUNING);
            NormalEquations taken = NormalEquations.newton(rows, residuals, reach, execution);
            double[] next = taken == null ? null : after(from, 1, taken.step());
            if (taken == null || next == null || !(isLast(taken.length(), from, reach) || lowers(from, next, reach))) {
                taken = NormalEquations.reweighted(rows, residuals, reach, execution);
                next = stretch(from, taken.step(), reach);
            }
            if (isLast(taken.length(), from, reach)) {
                return assess(next, current.scale()).withConverged(true);
            }
            current = rescale(next, current.scale());
        }
        return current;
    }

    /** A step of reweighting is short where the loss is not convex, so it is doubled for as long as that pays. */
    private double[] stretch(double[] from, double[] step, double reach) {
        double[] best = after(from, 1, step);
        rows.residuals(best, residuals, execution);
        for (double factor = 2; factor <= MOST_STRETCH; factor *= 2) {
            double[] further = after(from, factor, step);
            if (!lowers(best, further, reach)) {
                break;
            }
            best = further;
        }
        return best;
    }

    /** Takes the residuals from some coefficients to others, unless that fails to lower the loss. */
    private boolean lowers(double[] from, double[] to, double reach) {
        double before = MScale.loss(rows, residuals, reach, execution);
        rows.residuals(to, residuals, execution);
        if (MScale.loss(rows, residuals, reach, execution) < before) {
            return true;
        }
        rows.residuals(from, residuals, execution);
        return false;
    }

    private boolean isLast(double length, double[] coefficients, double reach) {
        return length <= (TOLERANCE * reach + rows.roundingError(coefficients)) * Math.sqrt(rows.count());
    }

    private static double[] after(double[] coefficients, double factor, double[] step) {
        double[] next = coefficients.clone();
        Vectors.addScaled(next, factor, step, next.length);
        return next;
    }
}
