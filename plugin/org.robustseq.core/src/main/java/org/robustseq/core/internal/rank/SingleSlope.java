package org.robustseq.core.internal.rank;

import java.util.Arrays;

/**
 * The statistic S(b) = Σ (xᵢ − xⱼ)·sign(rᵢ − rⱼ) over the pairs, of the residuals at the slope b of a fit with one
 * predictor. It is U − 2W(b), where the pairwise slopes weigh |xᵢ − xⱼ|, U is their total and W(b) their weight up to b.
 * Every value is in a unit of the predictor that is near its spread.
 */
public final class SingleSlope {
    private final Rows rows;
    private final Ranking residuals;
    private final double size;
    private final double unit;

    SingleSlope(Rows rows, Ranking residuals, double size, double unit) {
        this.rows = rows;
        this.residuals = residuals;
        this.size = size;
        this.unit = unit;
    }

    /** The predictor's unit here, in its own. */
    public double unit() {
        return unit;
    }

    /** For each row, in the order of the residuals, gᵢ = Σⱼ (xᵢ − xⱼ)·sign(rᵢ − rⱼ) at the fitted slope. Σg² estimates Var S. */
    public double[] terms() {
        double[] x = rows.x[0];
        // Over the rows below a block of ties, less over those above it: the weight, and the sum of x.
        double balance = -rows.totalWeight();
        double moment = 0;
        for (int row = 0; row < x.length; row++) {
            moment -= rows.weight(row) * x[row];
        }
        double[] terms = new double[(int) rows.totalWeight()];
        int filled = 0;
        for (int from = 0; from < x.length; ) {
            int to = residuals.blockEnd(from);
            double weight = residuals.weight(from, to, rows);
            double sum = 0;
            for (int place = from; place < to; place++) {
                sum += rows.weight(residuals.rows[place]) * x[residuals.rows[place]];
            }
            for (; from < to; from++) {
                int row = residuals.rows[from];
                Arrays.fill(terms, filled, filled + rows.weight(row), x[row] * (balance + weight) - (moment + sum));
                filled += rows.weight(row);
            }
            balance += 2 * weight;
            moment += 2 * sum;
        }
        return terms;
    }

    /** S just beyond a slope of 0, on the side of this sign and times it. It is positive where the fit lies beyond. */
    public double beyondZero(int side, Workspace space) {
        return new Line(Ranking.ofSorted(rows.y), rows.times(new double[] {side}), size, rows, space).statistic();
    }
}
