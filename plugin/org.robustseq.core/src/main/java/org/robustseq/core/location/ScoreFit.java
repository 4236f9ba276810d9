package org.robustseq.core.location;

import org.jspecify.annotations.Nullable;
import org.robustseq.core.internal.location.HuberFit;
import org.robustseq.core.internal.location.HuberSolver;
import org.robustseq.core.internal.location.ScaleError;

/** A solution of Σψ = 0: Huber's estimate, or the mean. */
record ScoreFit(HuberSolver solver, HuberFit solution) implements Fit {
    /** The v of normal data, for rounded readings that are all equal. */
    private static final double NORMAL_VARIANCE_TERM = 0.5;

    static ScoreFit of(WorkingSample sample, double h, ScaleMethod scale, double knownScale) {
        HuberSolver solver = new HuberSolver(h, scale, knownScale, sample.step());
        return new ScoreFit(solver, solver.fit(sample.view()));
    }

    @Override
    public int size() {
        return solution.size();
    }

    @Override
    public double location() {
        return solution.location();
    }

    @Override
    public double scale() {
        return solution.scale();
    }

    @Override
    public double sigma() {
        return solution.sigma();
    }

    @Override
    public @Nullable Degeneracy degeneracy() {
        return solution.degeneracy();
    }

    @Override
    public double scoreSpread() {
        return solution.scoreSpread();
    }

    @Override
    public int clippedBelow() {
        return solution.below();
    }

    @Override
    public int clippedAbove() {
        return solution.above();
    }

    @Override
    public boolean isClipped(double value) {
        return solver.clips(solution, value);
    }

    @Override
    public double weight(double value) {
        return isClipped(value)
                ? solver.bound() * (scale() / Math.abs(solution.residual(value)))
                : Fit.super.weight(value);
    }

    @Override
    public double varianceTerm(double[] values) {
        if (degeneracy() != null) {
            return Double.NaN;
        }
        double spread = scoreSpread();
        if (spread == 0) {
            return NORMAL_VARIANCE_TERM;
        }
        double unclippedSquares = 0;
        double fourthPowers = 0;
        for (int i = 0, seen = 0; seen < size(); i++) {
            if (!Double.isNaN(values[i])) {
                seen++;
                boolean clipped = isClipped(values[i]);
                double score = (clipped ? solver.bound() * scale() : solution.residual(values[i])) / spread; // |ψ|/√a
                double square = score * score;
                unclippedSquares += clipped ? 0 : square;
                fourthPowers += square * square;
            }
        }
        double unclippedShare = (double) (size() - solution.clipped()) / size();
        return (fourthPowers / size() - 1) / 4 + (1 - unclippedSquares / size()) / unclippedShare;
    }

    /** The factor W. */
    double skewFactor(WorkingSample sample) {
        return ScaleError.factor(sample.view(), solution, solver.bound());
    }

    /** Each value's ψ/√a, whose squares neither overflow nor underflow. They are all 0 where a is. */
    double[] standardScores(WorkingSample sample) {
        double[] scores = new double[size()];
        if (scoreSpread() > 0) {
            double[] values = sample.values();
            double bound = solver.bound() * scale();
            double factor = 1 / scoreSpread();
            for (int i = 0; i < scores.length; i++) {
                scores[i] = Math.max(-bound, Math.min(bound, solution.residual(values[i]))) * factor;
            }
        }
        return scores;
    }
}
