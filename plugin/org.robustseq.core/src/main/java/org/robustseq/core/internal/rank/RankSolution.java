package org.robustseq.core.internal.rank;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.RadixSort;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;

/**
 * The rank fit of some rows, in their own units. Inside, the rows are distinct and in {@link RowOrder}, each column is
 * taken from one of its middle values and scaled by a power of two, which loses no digit, and the target is a
 * {@link CompactTarget}.
 */
public final class RankSolution {
    /** Residuals that differ by less than this share of their terms' size count as tied in what follows the fit. */
    private static final double TIE_TOLERANCE = 8 * VertexDescent.TIE_TOLERANCE;

    private final Rows distinct;
    private final double[] origins;
    private final double[] scales;
    private final Geometry geometry;
    private final CompactFit fit;

    /** The rounding error that the input's own last digits put into every residual, in the target's own unit. */
    private final double inputError;

    private final Ranking compactResiduals;
    private final Ranking residuals;
    private final SortedResiduals sortedCompact;
    private final SortedResiduals sorted;

    /**
     * Fits the rows.
     *
     * @param factor the R with R′R = X′X of the centred predictors
     */
    public RankSolution(double[] y, double[][] predictors, UpperTriangle factor, Execution execution) {
        distinct = new RowOrder(y, predictors, execution).distinct(y, predictors, execution.part(0.1, 0.2));
        origins = new double[predictors.length];
        scales = new double[predictors.length];
        double[] errors = new double[predictors.length];
        distinct.forEachColumn(execution, k -> {
            origins[k] = distinct.typical(distinct.x[k]);
            scales[k] = Math.scalb(
                    1.0, -Math.getExponent(Vectors.norm(factor.columns().get(k))));
            errors[k] = lastDigit(distinct.x[k], origins[k]) * scales[k];
            Vectors.subtract(distinct.x[k], origins[k], distinct.count());
            Vectors.scale(distinct.x[k], scales[k], distinct.count());
        });
        geometry = new Geometry(distinct, factor, scales, execution);
        fit = CompactFit.of(distinct, null, geometry, execution.part(0.2, 0.9));
        double error = lastDigit(distinct.y, fit.target.origin());
        for (int k = 0; k < errors.length; k++) {
            error += errors[k] * Math.abs(fit.slopes[k]) * fit.target.unit;
        }
        inputError = error;
        // No error may tie residuals across a narrowed gap
        double compactError = Math.min(error / fit.target.unit, 1);
        compactResiduals = rank(fit.target.values, fit.slopes, compactError, execution);
        Vectors.scale(compactResiduals.values, fit.target.unit, distinct.count());
        residuals = fit.target.isNarrowed() ? rankUncompacted(execution) : compactResiduals;
        double tolerance = 2 * (inputError + TIE_TOLERANCE * geometry.size(fit.slopes) * fit.target.unit);
        sortedCompact = new SortedResiduals(compactResiduals, distinct, tolerance);
        sorted = fit.target.isNarrowed() ? new SortedResiduals(residuals, distinct, tolerance) : sortedCompact;
    }

    /** Whole numbers are taken to be exact. */
    private static double lastDigit(double[] column, double typical) {
        for (double value : column) {
            if (value != Math.rint(value) || Math.abs(typical) > 0x1p53) {
                return Math.ulp(1.0) * Math.abs(typical);
            }
        }
        return 0;
    }

    private Ranking rank(double[] target, double[] slopes, double error, Execution execution) {
        Rows rows = distinct.withTarget(target);
        double[] slack = VertexDescent.slack(rows, slopes, TIE_TOLERANCE, execution);
        Vectors.subtract(slack, -error, slack.length);
        return Ranking.of(rows.residuals(slopes, execution), new RadixSort(execution))
                .mergeTies(slack);
    }

    private Ranking rankUncompacted(Execution execution) {
        double[] centred = distinct.y.clone();
        Vectors.subtract(centred, fit.target.origin(), centred.length);
        double[] slopes = fit.slopes.clone();
        Vectors.scale(slopes, fit.target.unit, slopes.length);
        return rank(centred, slopes, inputError, execution);
    }

    /** The slope of a predictor. */
    public double slope(int k) {
        return fit.slopes[k] * fit.target.unit * scales[k];
    }

    /** The residuals, less {@link #offset}. */
    public SortedResiduals residuals() {
        return sorted;
    }

    /** The same with their wide gaps narrowed, so that outliers keep all digits of their distances from each other. */
    public SortedResiduals compactResiduals() {
        return sortedCompact;
    }

    /** Whether {@link #compactResiduals} has the same pairs within this distance as {@link #residuals}. */
    public boolean keepsDistance(double distance) {
        return fit.target.allows(fit.range + distance / fit.target.unit);
    }

    /** What rounding leaves in a typical residual of an exact fit. */
    public double roundingError() {
        return inputError + 8 * Math.ulp(1.0) * geometry.size(fit.slopes) * fit.target.unit;
    }

    /** What is added to one of {@link #residuals} to give y − x′β̂, for β̂ as found or within rounding error of it. */
    public double offset(double[] slopes) {
        CompensatedSum offset = new CompensatedSum(fit.target.origin());
        for (int k = 0; k < origins.length; k++) {
            offset.addProduct(-origins[k], slopes[k]);
        }
        return offset.value();
    }

    /** The fall of Σ|rᵢ − rⱼ| from zero slopes. Pairs across a narrowed gap lose the same as they would over the whole. */
    public double reduction() {
        double before = Ranking.ofSorted(fit.target.values).pairSum(distinct) * fit.target.unit;
        return Math.max(0, before - compactResiduals.pairSum(distinct));
    }

    /** Σ|rᵢ − rⱼ| over the pairs. */
    public double pairSum() {
        return residuals.pairSum(distinct);
    }

    /** The step to which the target seems to be rounded; NaN if it is constant. */
    public double targetStep(Execution execution) {
        return RoundingStep.of(distinct.y, distinct.weights, execution);
    }

    /** The number of distinct rows. */
    public int distinctRows() {
        return distinct.count();
    }

    /** The number of distinct rows whose residual equals that of another before it. The fit itself makes p of them. */
    public int tiesOfDistinctRows() {
        return compactResiduals.tieCount();
    }

    /** Whether nearly all targets lie on a grid of this step. */
    public boolean isOnGrid(double step) {
        return RoundingStep.fits(distinct.y, fit.target.origin(), step);
    }

    /**
     * Fits a resample, which must determine the slopes, and returns them and then the intercept. That is null
     * where the resample is so unlike these rows that it needs a solution of its own.
     *
     * @param copies how often it has each row, in their {@link RowOrder}
     */
    public double @Nullable [] refit(int[] copies, Execution execution) {
        int[] taken = new int[distinct.count()];
        int[] weights = new int[taken.length];
        int count = 0;
        for (int row = 0, place = 0; row < taken.length; row++) {
            for (int end = place + distinct.weights[row]; place < end; place++) {
                weights[count] += copies[place];
            }
            taken[count] = row;
            count += weights[count] > 0 ? 1 : 0;
        }
        Rows rows = distinct.select(Arrays.copyOf(taken, count)).withWeights(Arrays.copyOf(weights, count));
        if (!geometry.suits(rows)) {
            return null;
        }
        CompactFit refit = CompactFit.of(rows, fit, geometry, execution);
        double[] slopes = refit.slopes.clone();
        Vectors.scale(slopes, refit.target.unit, slopes.length);
        double median = rows.median(rows.residuals(slopes, execution));
        Vectors.multiply(slopes, scales, slopes.length);
        double[] coefficients = Arrays.copyOf(slopes, slopes.length + 1);
        coefficients[slopes.length] = median - Vectors.dot(origins, slopes, slopes.length);
        return coefficients;
    }

    /** The rank statistic of a fit with one predictor. */
    public SingleSlope singleSlope() {
        return new SingleSlope(distinct, compactResiduals, geometry.size(new double[] {1}), 1 / scales[0]);
    }

    /** Returns the rank test along the centred z = X·direction. It takes over the workspace from any earlier test. */
    public RankTest testAlong(double[] direction, Workspace space) {
        space.recycle();
        return new RankTest(direction, space);
    }

    /** The statistic Σ zᵢ·rank(rᵢ − δzᵢ) for δ &gt; 0. */
    public final class RankTest {
        private final Workspace space;

        /** What the direction is divided by, so that its powers do not overflow. */
        private final double length;

        private final double size;
        private final double[] z;
        private final Line line;

        private RankTest(double[] direction, Workspace space) {
            this.space = space;
            double[] scaled = new double[direction.length];
            Arrays.setAll(scaled, k -> direction[k] / scales[k]);
            length = Math.scalb(1.0, Math.getExponent(Vectors.norm(scaled)));
            Vectors.scale(scaled, 1 / length, scaled.length);
            size = geometry.size(scaled);
            z = distinct.times(scaled, space.doubles(distinct.count()), Execution.oneThread());
            line = new Line(compactResiduals, z, size, distinct, space);
        }

        /** That of z. */
        public double rootMeanSquare() {
            return line.moments().rootMeanSquare() * length;
        }

        /** That of z. */
        public double kurtosis() {
            return line.moments().kurtosis();
        }

        /**
         * Returns the least δ at which the statistic is at most −level, or infinity if there is none.
         *
         * @param tau a guess at the Wilcoxon scale, or NaN; only the speed depends on it
         */
        public double distanceTo(double level, double tau) {
            double t = search(line, level, tau);
            if (fit.target.isNarrowed() && t < Double.POSITIVE_INFINITY && !keepsDistance(t * Rows.range(z))) {
                t = search(new Line(residuals, z, size, distinct, space), level, tau);
            }
            return t / length;
        }

        /** A score is twice a centred rank. */
        private double search(Line along, double level, double tau) {
            double fall = along.statistic() + 2 * (level / length);
            return fall > 0 ? LineSearch.find(along, fall, tau, space) : 0;
        }
    }
}
