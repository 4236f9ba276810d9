package org.robustseq.core.regression;

import java.util.Arrays;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Selection;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.mm.WhitenedRows;

/**
 * The basis in which an MM-estimate is sought: the kept predictors, centred and whitened, and then the intercept. It is
 * made for the bulk of the rows, so a row that lies very far out neither costs the others their digits nor makes two
 * predictors look collinear. The estimate does not depend on the basis.
 */
final class MMDesign {
    /** The values that a column's median and spread are taken from, at most. */
    private static final int SAMPLE = 2000;

    /** A row more than so many spreads from the medians shapes the basis as if it lay at that distance. */
    private static final double FAR = 100;

    private final boolean intercept;
    private final CentredDesign centred;

    /** By column of the data, the target last: its median, or 0 without an intercept. */
    private final double[] origin;

    /** The value of the intercept's column. */
    private final double constant;

    /**
     * Makes one pass, and refuses what {@link CentredDesign#of} refuses.
     *
     * @param roots the roots of the rows' weights, whose squares have the mean 1
     */
    MMDesign(RegressionData data, double[] roots, boolean intercept, Execution execution) {
        this.intercept = intercept;
        int predictors = data.predictorNames().size();
        CentredDesign.requireWithinLimit(predictors + 1L);
        if (data.rowCount() == 0) {
            throw CentredDesign.tooFewRows(0, predictors, intercept ? 1 : 0);
        }
        origin = new double[predictors + 1];
        double[] inverseReach = new double[predictors];
        for (int j = 0; j <= predictors; j++) {
            double[] sample = sample(data.column(j));
            double median = Selection.median(sample, 0, sample.length);
            origin[j] = intercept ? median : 0;
            if (j < predictors) {
                inverseReach[j] = 1 / (FAR * spread(sample, origin[j]));
            }
        }
        RunningFactor factor = new RunningFactor(predictors + 2);
        if (!intercept) {
            // One row that holds the constant alone: every mean is then 0, and the factor that of the columns as they
            // are.
            double[][] row = new double[predictors + 2][1];
            row[0][0] = 1;
            factor.absorb(row, 1, execution);
        }
        Passes.run(
                data,
                origin.length * origin.length,
                execution,
                (block, from, to) -> factorOf(block, from, to, roots, inverseReach, execution),
                chunk -> factor.merge(chunk, execution));
        centred = new CentredDesign(data.predictorNames(), data.rowCount(), origin, factor).requireUsable(intercept);
        constant = 1 / Math.sqrt(data.rowCount());
    }

    private static double[] sample(double[] values) {
        return Selection.sample(values, 0, values.length, Math.min(values.length, SAMPLE));
    }

    /** The median distance from a centre of the values that have one, so that a dummy's is 1. */
    private static double spread(double[] sample, double centre) {
        double[] distances = Arrays.stream(sample)
                .map(value -> Math.abs(value - centre))
                .filter(distance -> distance > 0)
                .toArray();
        return distances.length == 0 ? Double.POSITIVE_INFINITY : Selection.median(distances, 0, distances.length);
    }

    private RunningFactor factorOf(
            RegressionData data, int from, int to, double[] roots, double[] inverseReach, Execution execution) {
        RunningFactor factor = new RunningFactor(origin.length + 1);
        double[][] strip = new double[origin.length + 1][Math.min(Passes.STRIP, to - from)];
        Passes.forEachStrip(from, to, execution, (start, count) -> {
            double[] weights = strip[0];
            Arrays.fill(weights, 1);
            for (int j = 0; j < origin.length; j++) {
                double[] column = strip[j + 1];
                System.arraycopy(data.column(j), start, column, 0, count);
                Vectors.subtract(column, origin[j], count);
                for (int i = 0; j < inverseReach.length && i < count; i++) {
                    double distance = Math.abs(column[i]) * inverseReach[j];
                    if (distance > weights[i]) {
                        weights[i] = distance;
                    }
                }
            }
            for (int i = 0; i < count; i++) {
                weights[i] = roots[start + i] / weights[i];
            }
            for (int j = 1; j < strip.length; j++) {
                Vectors.multiply(strip[j], weights, count);
            }
            if (!intercept) {
                Arrays.fill(weights, 0);
            }
            factor.absorb(strip, count, execution);
        });
        return factor;
    }

    CentredDesign centred() {
        return centred;
    }

    boolean hasIntercept() {
        return intercept;
    }

    /** The number of coefficients q. */
    int width() {
        return centred.size() + (intercept ? 1 : 0);
    }

    /** The median of a kept predictor, or for k = size of the target; 0 without an intercept. */
    double origin(int k) {
        return origin[centred.column(k)];
    }

    /** The rows in this basis, each multiplied by its root. */
    WhitenedRows whiten(RegressionData data, double[] roots, Execution execution) {
        int size = centred.size();
        double[][] columns = new double[width() + 1][];
        execution.silent().forEach(columns.length, k -> columns[k] = new double[data.rowCount()]);
        Passes.run(
                data, 1, execution, (block, from, to) -> whiten(block, from, to, roots, columns, execution), c -> {});
        double[] sizes = new double[size + 1];
        double[] sampledRoots = sample(roots);
        for (int k = 0; k <= size; k++) {
            double[] sample = sample(data.column(centred.column(k)));
            double centre = Math.abs(k < size ? centred.mean(k) : origin(k));
            Arrays.setAll(sample, i -> (Math.abs(sample[i]) + centre) * sampledRoots[i]);
            sizes[k] = Selection.median(sample, 0, sample.length);
        }
        double[] magnitudes = new double[width() + 1];
        Arrays.fill(magnitudes, constant);
        for (int k = 0; k < size; k++) {
            double[] mixture = centred.factor().solve(Vectors.unit(size, k));
            Arrays.setAll(mixture, j -> Math.abs(mixture[j]));
            magnitudes[k] = Vectors.dot(mixture, sizes, size);
        }
        magnitudes[width()] = sizes[size];
        return new WhitenedRows(Arrays.copyOf(columns, width()), columns[width()], magnitudes);
    }

    private double[][] whiten(
            RegressionData data, int from, int to, double[] roots, double[][] into, Execution execution) {
        int size = centred.size();
        UpperTriangle factor = centred.factor();
        double[][] strip = new double[into.length][Math.min(Passes.STRIP, to - from)];
        double[] weights = new double[strip[0].length];
        Passes.forEachStrip(from, to, execution, (start, count) -> {
            for (int k = 0; k < size; k++) {
                centred.centre(data, k, start, count, strip[k]);
                for (int j = 0; j < k; j++) {
                    Vectors.addScaled(strip[k], -factor.columns().get(k)[j], strip[j], count);
                }
                Vectors.scale(strip[k], 1 / factor.diagonal(k), count);
            }
            Arrays.fill(strip[size], constant);
            System.arraycopy(data.target(), start, strip[width()], 0, count);
            Vectors.subtract(strip[width()], origin(size), count);
            System.arraycopy(roots, start, weights, 0, count);
            for (int k = 0; k < into.length; k++) {
                Vectors.multiply(strip[k], weights, count);
                System.arraycopy(strip[k], 0, into[k], start, count);
            }
        });
        return into;
    }

    /** The kept ones of all the data's predictors. */
    double[] kept(double[] predictors) {
        double[] kept = new double[centred.size()];
        Arrays.setAll(kept, k -> predictors[centred.column(k)]);
        return kept;
    }

    /** A point of the kept predictors as a row of weight 1. */
    double[] row(double[] point) {
        double[] offset = new double[point.length];
        Arrays.setAll(offset, k -> point[k] - centred.mean(k));
        return withConstant(centred.factor().solveTransposed(offset), constant);
    }

    /** The row whose product with the coefficients is one slope. */
    double[] slopeRow(int k) {
        return withConstant(centred.factor().solveTransposed(Vectors.unit(centred.size(), k)), 0);
    }

    /** The coefficients in this basis of the plane offset + slopes′x, for a target that is not centred. */
    double[] coefficients(double offset, double[] slopes) {
        double[] whitened = new double[slopes.length];
        for (int k = 0; k < slopes.length; k++) {
            Vectors.addScaled(whitened, slopes[k], centred.factor().columns().get(k), k + 1);
        }
        return withConstant(whitened, (offset + Vectors.dot(slopes, centred.means(), slopes.length)) / constant);
    }

    double[] slopes(double[] coefficients) {
        return centred.factor().solve(coefficients);
    }

    /** The fitted value at the means of the predictors. */
    double height(double[] coefficients) {
        return intercept ? origin(centred.size()) + constant * coefficients[centred.size()] : 0;
    }

    private double[] withConstant(double[] leading, double last) {
        double[] whole = Arrays.copyOf(leading, width());
        if (intercept) {
            whole[leading.length] = last;
        }
        return whole;
    }
}
