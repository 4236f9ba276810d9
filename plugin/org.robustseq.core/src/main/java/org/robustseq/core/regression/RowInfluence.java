package org.robustseq.core.regression;

import java.util.Objects;

/**
 * How one row bears on the slopes of a p-point fit (Platt and Paprzycki, section 7). Below, L_r is the row's weight in
 * slope r, and e its residual. Slopes are indexed as the data's predictors are, and one that was left out gives NaN.
 */
public final class RowInfluence {
    /** From the start on, for each predictor in turn, L_r and then the weight in least squares. */
    private final double[] weights;

    private final int start;
    private final int predictors;
    private final double residual;
    private final double sigma;
    private final double overall;

    RowInfluence(double[] weights, int start, int predictors, double residual, double sigma, double overall) {
        this.weights = weights;
        this.start = start;
        this.predictors = predictors;
        this.residual = residual;
        this.sigma = sigma;
        this.overall = overall;
    }

    /** The influence on a slope's bias, L_r·e: the part of the slope that is due to this row's residual. */
    public double onBias(int predictor) {
        return weights[place(predictor)] * residual;
    }

    /** The influence on a slope's risk, L_r²(e² − σ̂²): what the row adds to its variance beyond an ordinary row. */
    public double onRisk(int predictor) {
        double weight = weights[place(predictor)];
        return (weight * (residual - sigma)) * (weight * (residual + sigma));
    }

    /** L_r over the row's weight in the least squares slope; NaN where that is 0. */
    public double weightRatio(int predictor) {
        return weights[place(predictor)] / weights[place(predictor) + 1];
    }

    /**
     * The squared length of all the influences on bias, in the metric of the slopes' covariance σ̂²LL′, over the number
     * of slopes. It is the counterpart of Cook's distance, and NaN where σ̂ is not positive.
     */
    public double overall() {
        return overall;
    }

    private int place(int predictor) {
        return start + 2 * Objects.checkIndex(predictor, predictors);
    }
}
