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

    /** A step that moves the fitted values by this share of the reach, in all, is the last. */
    private static final double TOLERANCE = 1e-8;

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
                    after(current.coefficients(), NormalEquations.reweighted(rows, residuals, reach, execution)),
                    current.scale());
        }
        return current;
    }

    /** Goes to a minimum of the scale that no single level can lower. */
    Candidate minimiseScale(Candidate start) {
        Candidate current = descend(assess(start.coefficients(), start.scale()), Bisquare.S_TUNING, true);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double[] moved = current.coefficients().clone();
            if (!settleLevels(moved, reach(current, Bisquare.S_TUNING), LEVEL_STEPS)) {
                return current;
            }
            current = descend(assess(moved, current.scale()), Bisquare.S_TUNING, true);
        }
        return current.withConverged(false);
    }

    /** Goes from the S-estimate, with its scale fixed, to the nearest minimum of the efficient loss (Yohai 1987). */
    Candidate finish(Candidate estimate) {
        rows.residuals(estimate.coefficients(), residuals, execution);
        Candidate last = descend(estimate, Bisquare.M_TUNING, false);
        return last.withConverged(last.converged() && estimate.converged());
    }

    private boolean settleLevels(double[] coefficients, double reach, int steps) {
        boolean moved = false;
        for (Level level : levels) {
            execution.checkCancelled();
            moved |= level.settle(rows, coefficients, residuals, reach, steps);
        }
        return moved;
    }

    /**
     * Reweighting alone takes hundreds of steps to the S-estimate, and Newton's method a few. The search may land in any
     * lower valley, but the last step must end where reweighting would.
     */
    private Candidate descend(Candidate start, double tuning, boolean searching) {
        Candidate current = start;
        boolean near = searching;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(current.scale()); step++) {
            double[] from = current.coefficients();
            double reach = reach(current, tuning);
            double least = TOLERANCE * reach + rows.roundingError(from);
            NormalEquations taken = near ? NormalEquations.newton(rows, residuals, reach, execution) : null;
            if (taken == null
                    || !(searching || taken.length() < NEWTON_RANGE * reach)
                    || !tryStep(from, taken, reach)) {
                taken = NormalEquations.reweighted(rows, residuals, reach, execution);
                rows.residuals(after(from, taken), residuals, execution);
            }
            current = searching
                    ? rescale(after(from, taken), current.scale())
                    : new Candidate(after(from, taken), current.scale(), current.misses(), false);
            if (taken.length() <= least) {
                return current.withConverged(true);
            }
            near = searching || taken.length() < NEWTON_RANGE * reach;
        }
        return current.withConverged(false);
    }

    /** Takes the residuals through a step, unless that raises the loss by more than its rounding error. */
    private boolean tryStep(double[] from, NormalEquations equations, double reach) {
        double before = MScale.loss(rows, residuals, reach, execution);
        rows.residuals(after(from, equations), residuals, execution);
        if (MScale.loss(rows, residuals, reach, execution) <= before + 1e-13 * rows.count()) {
            return true;
        }
        rows.residuals(from, residuals, execution);
        return false;
    }

    private static double[] after(double[] coefficients, NormalEquations equations) {
        double[] next = equations.step();
        Vectors.addScaled(next, 1, coefficients, next.length);
        return next;
    }
}
