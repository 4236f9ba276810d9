package org.robustseq.core.regression;

import java.util.Arrays;
import java.util.List;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.internal.Vectors;

/** What every regression finds. */
public interface LinearFit {
    /** The number of rows, and the predictors that were left out. */
    CentredDesign design();

    /** One for each predictor of the data; {@link Coefficient#MISSING} for those that were left out. */
    List<Coefficient> slopes();

    /** The fitted value where all predictors are 0. */
    Coefficient intercept();

    /**
     * Whether an intercept was fitted. If not, the fit passes through the origin, and {@link #intercept} is 0.
     *
     * @since 1.1
     */
    default boolean hasIntercept() {
        return true;
    }

    /**
     * The number of rows that were fitted.
     *
     * @since 1.1
     */
    default long rowCount() {
        return design().rowCount();
    }

    /**
     * The predictors that were left out, in order.
     *
     * @since 1.1
     */
    default List<CentredDesign.LeftOut> leftOut() {
        return design().leftOut();
    }

    /**
     * The fitted value at these predictors, given in the order of the data. One that was left out is not read.
     *
     * @throws InvalidInputException if there is not one value for each predictor of the data
     * @since 1.1
     */
    default double predict(double... predictors) {
        double[][] columns = new double[predictors.length][];
        Arrays.setAll(columns, j -> new double[] {predictors[j]});
        return predict(RegressionData.of(new double[1], columns))[0];
    }

    /**
     * The fitted value of each of these rows, which need not be the fitted ones. Their target is not read.
     *
     * @throws InvalidInputException if the rows have another number of predictors than the fit
     * @since 1.1
     */
    default double[] predict(RegressionData rows) {
        List<Coefficient> slopes = slopes();
        RegressionData.requireCount(
                "predictors", slopes.size(), rows.predictorNames().size());
        double[] fitted = new double[rows.rowCount()];
        Arrays.fill(fitted, intercept().estimate());
        for (int j = 0; j < slopes.size(); j++) {
            if (!Double.isNaN(slopes.get(j).estimate())) {
                Vectors.addScaled(fitted, slopes.get(j).estimate(), rows.predictor(j), fitted.length);
            }
        }
        return fitted;
    }

    /**
     * The target less the fitted value, for each of these rows. A fit holds none of its rows, so pass them again.
     *
     * @throws InvalidInputException if the rows have another number of predictors than the fit
     * @since 1.1
     */
    default double[] residuals(RegressionData rows) {
        double[] residuals = predict(rows);
        Arrays.setAll(residuals, i -> rows.target()[i] - residuals[i]);
        return residuals;
    }

    /**
     * The coefficients with their tests and intervals, as a table of plain text. The library's own fits print as this.
     *
     * @since 1.1
     */
    default String summary() {
        return FitSummary.of(this);
    }
}
