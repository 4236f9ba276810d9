package org.robustseq.analysis.mm;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.regression.NewRows;
import org.robustseq.analysis.regression.RegressionVariables;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.MMRegression;
import org.robustseq.core.regression.Weighting;

/**
 * The options, checked against the columns of both inputs.
 *
 * @param weights the column of weights; null for none
 */
record MMSetup(
        MMOptions options,
        RegressionVariables variables,
        @Nullable Column weights,
        MMRegression regression,
        Confidence confidence) {
    /** The option that gives the new rows. */
    static final String NEW = "new";

    static final String WEIGHTS = "weights";
    static final String WEIGHTING = "weighting";

    static MMSetup of(MMOptions options, Schema schema, @Nullable Schema newRows) {
        Column weights = options.weights() == null ? null : schema.requireNumeric(WEIGHTS, options.weights());
        if (weights != null && options.weighting() != Weighting.NONE) {
            throw new InvalidInputException(
                    WEIGHTING,
                    "There are both a weight column and the weighting " + options.weighting()
                            + ". Choose one of them.");
        }
        RegressionVariables variables = RegressionVariables.of(
                schema, options.columns(), Stream.ofNullable(weights).toList());
        if (variables.target().equals(weights)) {
            throw new InvalidInputException(
                    WEIGHTS, "The target cannot be its own weight. Choose another weight column, or a weighting.");
        }
        Confidence confidence = Confidence.percent(options.confidence());
        MMRegression regression = MMRegression.withDefaults()
                .withWeighting(options.weighting())
                .withSeed(new Seed(options.seed()))
                .withConfidence(confidence);
        MMSetup setup = new MMSetup(
                options,
                variables,
                weights,
                options.noIntercept() ? regression.withoutIntercept() : regression,
                confidence);
        // Text may yet be left out, as the names of the standards are.
        List<Column> certain = variables.predictors().stream()
                .filter(column -> column.type() != ColumnType.TEXT)
                .toList();
        setup.requireLine(certain.isEmpty() ? variables.predictors() : certain);
        if (newRows != null && options.inverse()) {
            NewRows.require(variables.target(), newRows, NEW);
        }
        return setup;
    }

    /** Refuses other predictors than one column of numbers, if an option needs that. */
    void requireLine(List<Column> predictors) {
        boolean weighted = options.weighting() != Weighting.NONE;
        Column first = predictors.get(0);
        boolean line = predictors.size() == 1
                && first.type() == ColumnType.NUMBER
                && !variables.factors().columns().contains(first);
        if (!line && (weighted || options.inverse())) {
            String names =
                    Words.quotedList(predictors.stream().map(Column::name).toList());
            throw new InvalidInputException(
                    weighted ? WEIGHTING : "inverse",
                    (weighted ? "The weighting " + options.weighting() : "Finding x from a reading")
                            + " needs exactly one predictor, of numbers, but the fit has " + names
                            + (predictors.size() == 1 ? ", which is no quantity" : "")
                            + ". Choose one numeric predictor" + (options.inverse() ? "." : ", or a weight column."));
        }
    }
}
