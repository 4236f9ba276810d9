package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.robustseq.core.InvalidInputException;

/**
 * The rows of a weighted fit that have a weight above 0.
 *
 * @param roots for each of them, the root of its weight over the unit
 * @param unit the root of the mean weight
 * @param given the weights of all rows, or none where all are 1
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Precisions(RegressionData data, double[] roots, double unit, double[] given) {
    static Precisions of(RegressionData data, Weighting weighting) {
        if (weighting == Weighting.NONE) {
            double[] ones = new double[data.rowCount()];
            Arrays.fill(ones, 1);
            return new Precisions(data, ones, 1, new double[0]);
        }
        int predictors = data.predictorNames().size();
        if (predictors != 1) {
            throw new InvalidInputException(
                    "weighting",
                    "Weights of 1/x and 1/x² need exactly one predictor, but there are " + predictors
                            + ". Choose one predictor, or give the weights in a column.");
        }
        return of(data, Arrays.stream(data.predictor(0)).map(weighting::weight).toArray(), "weighting");
    }

    static Precisions of(RegressionData data, double[] weights, String option) {
        if (weights.length != data.rowCount()) {
            throw new InvalidInputException(
                    option, "There must be " + data.rowCount() + " weights, not " + weights.length + ".");
        }
        for (int i = 0; i < weights.length; i++) {
            if (!MMRegression.isWeight(weights[i])) {
                throw InvalidInputException.outOfRange(
                        option, "weight of row " + (i + 1), "a finite number from 0 up", weights[i]);
            }
        }
        int[] rows =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        double unit = Math.sqrt(
                Arrays.stream(rows).mapToDouble(i -> weights[i] / rows.length).sum());
        double[] roots = Arrays.stream(rows)
                .mapToDouble(i -> Math.sqrt(weights[i]) / unit)
                .toArray();
        return new Precisions(rows.length == weights.length ? data : data.select(rows), roots, unit, weights);
    }

    /** Takes values of the rows with a weight to all rows; the others get NaN. */
    double[] spread(double[] values) {
        if (given.length <= values.length) {
            return values;
        }
        double[] all = new double[given.length];
        int next = 0;
        for (int i = 0; i < all.length; i++) {
            all[i] = given[i] > 0 ? values[next++] : Double.NaN;
        }
        return all;
    }
}
