package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.Limits;
import org.robustseq.core.internal.UpperTriangle;
import org.robustseq.core.internal.Vectors;

/**
 * The predictors of a regression with their means taken out, and without those that add nothing.
 *
 * <p>Predictors are tested in order. One is left out where the intercept and the earlier ones explain it to within
 * rounding error or 10⁻⁹ of its spread. That depends neither on units nor, beyond the digits it costs, on an offset.
 */
public final class CentredDesign {
    private static final double EPSILON = Math.ulp(1.0);

    private final List<String> names;
    private final long rowCount;
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final int[] kept;
    private final UpperTriangle factor;
    private final Elimination.Step leastSquares;

    // By column of the data, the target last. A mean is origin + offset, which is kept unrounded.
    private final double[] origin;
    private final double[] offsets;
    private final double[] norms;
    private final double[] roundingErrors;

    CentredDesign(List<String> names, long rowCount, double[] origin, RunningFactor running) {
        this.names = names;
        this.rowCount = rowCount;
        this.origin = origin;
        int columns = origin.length;
        offsets = new double[columns];
        norms = new double[columns];
        roundingErrors = new double[columns];
        double rootN = Math.sqrt((double) rowCount);
        for (int j = 0; j < columns; j++) {
            offsets[j] = running.mean(j + 1);
            norms[j] = Vectors.norm(running.column(j + 1, 1, j + 2));
            requireFinite(j);
            // Two sources: the last digit of the values as given, and the arithmetic on the centred values.
            roundingErrors[j] = EPSILON * rootN * Math.abs(origin[j] + offsets[j]) + arithmeticError() * norms[j];
        }
        Elimination elimination = new Elimination(running.block(1, columns + 1), roundingErrors);
        for (int j = 0; j < columns - 1; j++) {
            Elimination.Step step = elimination.nextIfDropped(Elimination.TOLERANCE * norms[j]);
            if (step != null) {
                leftOut.add(new LeftOut(j, norms[j] <= roundingErrors[j] ? List.of() : step.causes()));
            }
        }
        kept = elimination.kept();
        factor = elimination.factor();
        leastSquares = elimination.next(0);
    }

    /** Makes one pass, in O(np²) time. It refuses too many predictors, too few rows, and no usable predictor. */
    static CentredDesign of(RegressionRows rows, Execution execution) {
        int predictors = rows.predictorNames().size();
        requireWithinLimit(predictors + 1L);
        return RunningDesign.of(rows, execution)
                .orElseThrow(() -> tooFewRows(0, predictors, 1))
                .requireUsable(true);
    }

    /** Refuses too few rows and no usable predictor. Without an intercept, only a predictor of zeros is of no use. */
    CentredDesign requireUsable(boolean intercept) {
        int constants = intercept ? 1 : 0;
        if (rowCount <= size() + constants) {
            throw tooFewRows(rowCount, names.size(), constants);
        }
        if (size() == 0) {
            throw new InvalidInputException(
                    "predictors",
                    names.isEmpty()
                            ? "There is no predictor. Choose at least one."
                            : "No predictor varies: " + quoted(names) + (names.size() == 1 ? " is" : " are")
                                    + " constant. Choose other predictors.");
        }
        return this;
    }

    /**
     * Checks a number of coefficients, the intercept included.
     *
     * @throws LimitExceededException if it is above {@link Limits#MAX_COEFFICIENTS}
     */
    public static void requireWithinLimit(long coefficients) {
        if (coefficients > Limits.MAX_COEFFICIENTS) {
            throw new LimitExceededException(
                    "predictors",
                    "The predictors give " + coefficients + " coefficients with the intercept, and the limit is "
                            + Limits.MAX_COEFFICIENTS + ". Choose fewer predictors, or merge levels of text columns.");
        }
    }

    static InvalidInputException tooFewRows(long rows, int predictors, int constants) {
        int coefficients = predictors + constants;
        return new InvalidInputException("A fit of " + coefficients
                + (coefficients == 1 ? " coefficient" : " coefficients") + " needs at least " + (coefficients + 1)
                + " complete rows, but there " + (rows == 1 ? "is 1" : "are " + rows)
                + (predictors > 1 ? ". Add rows, or choose fewer predictors." : ". Add rows."));
    }

    private void requireFinite(int column) {
        if (!Double.isFinite(norms[column] + offsets[column])) {
            throw new InvalidInputException(
                    (column < names.size() ? "Predictor " + quoted(List.of(names.get(column))) : "The target")
                            + " has a value that is missing, infinite or too large to compute with. "
                            + "Remove its row, or change the unit.");
        }
    }

    /** Lists names for a message: "a", "b" and "c". */
    static String quoted(List<String> names) {
        int listed = Math.min(names.size() - 1, 12);
        String last = listed == names.size() - 1 ? '"' + names.get(listed) + '"' : names.size() - listed + " more";
        return listed == 0 ? last : '"' + String.join("\", \"", names.subList(0, listed)) + "\" and " + last;
    }

    /** The number of rows. */
    public long rowCount() {
        return rowCount;
    }

    /** The names of all predictors of the data, kept or not. */
    List<String> predictorNames() {
        return names;
    }

    /** The number of predictors that are kept. */
    public int size() {
        return kept.length;
    }

    /** The predictors that are left out, in order. */
    public List<LeftOut> leftOut() {
        return Collections.unmodifiableList(leftOut);
    }

    // Below, k counts the kept predictors, k = size() stands for the target, and X holds the kept, centred predictors.

    /** The index in the data of a kept predictor. */
    int column(int k) {
        return k < kept.length ? kept[k] : names.size();
    }

    String name(int k) {
        return names.get(kept[k]);
    }

    double mean(int k) {
        return origin[column(k)] + offsets[column(k)];
    }

    /** The data's own arrays of the kept predictors. */
    double[][] keptPredictors(RegressionData data) {
        return Arrays.stream(kept).mapToObj(data::predictor).toArray(double[][]::new);
    }

    /** The means x̄ of the kept predictors. */
    double[] means() {
        double[] means = new double[size()];
        Arrays.setAll(means, this::mean);
        return means;
    }

    /** The length of a centred column. */
    double norm(int k) {
        return norms[column(k)];
    }

    /** The length of the error that rounding may have put into a column. */
    double roundingError(int k) {
        return roundingErrors[column(k)];
    }

    /** The share of a centred column's length that the factorisation may get wrong. */
    double arithmeticError() {
        return EPSILON * (64 + Math.sqrt((double) rowCount));
    }

    /** How far from the mean a value can seem by rounding alone. */
    double roundingOfMean(int k) {
        return 2 * roundingError(k) / Math.sqrt((double) rowCount);
    }

    /** Writes count centred values of a column, from a row on, to the start of an array. */
    void centre(RegressionData data, int k, int from, int count, double[] into) {
        System.arraycopy(data.column(column(k)), from, into, 0, count);
        Vectors.subtract(into, origin[column(k)], count);
        Vectors.subtract(into, offsets[column(k)], count);
    }

    /** The R with R′R = X′X. Its diagonal has either sign. */
    UpperTriangle factor() {
        return factor;
    }

    /** The target's regression on X. It is not kept where the fit is exact, to within rounding error. */
    Elimination.Step leastSquares() {
        return leastSquares;
    }

    /** The least squares σ̂ = √(RSS/(n − p − 1)); 0 where the fit is exact. */
    double sigma() {
        return leastSquares.kept() ? leastSquares.residual() / Math.sqrt(rowCount - size() - 1.0) : 0;
    }

    /** The least squares residuals over σ̂, which must be positive, for the first rows of the data: those of the design. */
    double[] standardResiduals(RegressionData data) {
        int n = (int) rowCount;
        double[] residuals = new double[n];
        double[] centred = new double[n];
        centre(data, size(), 0, n, residuals);
        for (int k = 0; k < size(); k++) {
            centre(data, k, 0, n, centred);
            Vectors.addScaled(residuals, -leastSquares.coefficients()[k], centred, n);
        }
        Vectors.scale(residuals, 1 / sigma(), n);
        return residuals;
    }

    /** Writes count rows of the Q with X = QR, from a row on, to the start of an array for each column. */
    void orthonormalise(RegressionData data, int from, int count, double[][] into) {
        for (int k = 0; k < size(); k++) {
            centre(data, k, from, count, into[k]);
        }
        factor.solveTransposed(into, count);
    }

    /** Lists a result for each predictor of the data, from those of the kept ones. */
    <T> List<T> byPredictor(IntFunction<T> ofKept, T ofLeftOut) {
        List<T> all = new ArrayList<>(Collections.nCopies(names.size(), ofLeftOut));
        for (int k = 0; k < kept.length; k++) {
            all.set(kept[k], ofKept.apply(k));
        }
        return List.copyOf(all);
    }

    /**
     * A predictor that adds nothing, by its index in the data.
     *
     * @param explainedBy the earlier predictors of which it is a linear function; none where it is constant
     */
    public record LeftOut(int predictor, List<Integer> explainedBy) {}
}
