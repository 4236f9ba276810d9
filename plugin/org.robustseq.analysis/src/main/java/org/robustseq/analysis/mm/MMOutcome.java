package org.robustseq.analysis.mm;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.regression.FittedRegression;
import org.robustseq.analysis.regression.Prediction;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.regression.RowCursor;
import org.robustseq.analysis.regression.Term;
import org.robustseq.core.Execution;
import org.robustseq.core.regression.MMFit;
import org.robustseq.core.regression.MMRegression;
import org.robustseq.core.regression.Weighting;

/**
 * The fit of one run, and the weights of its rows by their index among the fitted ones.
 *
 * @param precisions the rows' own weights; none where all are 1
 * @param robustness their robustness weights
 * @param weightless the number of rows that were left out for a weight of 0
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record MMOutcome(
        MMSetup setup, FittedRegression fitted, MMFit fit, double[] precisions, double[] robustness, long weightless) {
    /** What the fit needs at least, besides its own copy of the predictors. */
    private static final int WORKING_BYTES_PER_ROW = 64;

    /** Reads the rows and fits them. */
    static MMOutcome of(MMSetup setup, InputTable table, Warnings warnings, Execution execution) {
        Column weights = setup.weights();
        Execution finding = execution.part(0, 0.1);
        RegressionInput input = weights == null
                ? RegressionInput.of(table, setup.variables(), warnings, finding)
                : RegressionInput.weighted(table, setup.variables(), weights, warnings, finding);
        setup.requireLine(input.terms().stream().map(Term::column).toList());
        long bytesPerRow = WORKING_BYTES_PER_ROW
                + (long) Double.BYTES * input.predictorNames().size();
        Weighting weighting = setup.options().weighting();
        Column x = input.terms().get(0).column();
        DoubleStream.Builder read = DoubleStream.builder();
        Execution reading = execution.part(0.1, 0.4);
        if (weights != null) {
            input = input.holding(bytesPerRow, reading, (row, index) -> read.add(weight(row, weights)));
        } else if (weighting != Weighting.NONE) {
            input = input.holding(bytesPerRow, reading, (row, index) -> read.add(weight(row, x, weighting)));
        } else {
            input = input.holding(bytesPerRow, reading);
        }
        double[] precisions = read.build().toArray();
        MMFit fit = weights == null
                ? setup.regression().fit(input.data(), execution.part(0.4, 1))
                : setup.regression().fit(input.data(), precisions, execution.part(0.4, 1));
        long weightless = input.countUnwanted(execution.silent());
        FittedRegression fitted = FittedRegression.of(input, fit, warnings).withExcluded(weightless);
        return new MMOutcome(setup, fitted, fit, precisions, fit.robustnessWeights(), weightless);
    }

    private static double weight(InputRow row, Column weights) {
        double weight = row.number(weights);
        if (!MMRegression.isWeight(weight)) {
            throw row.refusal(
                    MMSetup.WEIGHTS,
                    weights,
                    "but a weight must be a finite number from 0 up.",
                    "Correct it, or set it to 0 to leave the row out.");
        }
        return weight;
    }

    private static double weight(InputRow row, Column x, Weighting weighting) {
        double weight = weighting.weight(row.number(x));
        if (!MMRegression.isWeight(weight) || weight == 0) {
            throw row.refusal(
                    MMSetup.WEIGHTING,
                    x,
                    "so its weight " + weighting + " is "
                            + (weight < 0 ? "negative." : weight > 0 ? "infinite." : "0."),
                    "Filter out such rows, as blanks are, or give the weights in a column.");
        }
        return weight;
    }

    double precision(int index) {
        return precisions.length == 0 ? 1 : precisions[index];
    }

    boolean isSetAside(int index) {
        return robustness[index] == 0;
    }

    long setAside() {
        return Arrays.stream(robustness).filter(weight -> weight == 0).count();
    }

    /** A row of the rows table; the cursor is null where it was not fitted. */
    MMTables.Row row(Prediction prediction, @Nullable RowCursor cursor) {
        return new MMTables.Row(prediction, cursor == null ? Double.NaN : robustness[cursor.index()]);
    }
}
