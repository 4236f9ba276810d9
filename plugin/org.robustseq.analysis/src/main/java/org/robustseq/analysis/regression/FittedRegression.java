package org.robustseq.analysis.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.model.LinearModel;
import org.robustseq.analysis.model.ModelColumns;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.regression.CentredDesign;
import org.robustseq.core.regression.LinearFit;
import org.robustseq.core.regression.RegressionData;

/** A fit in terms of the table's columns: its coefficients, its model and its predictions. */
public final class FittedRegression {
    private static final int MOST_SLOPES_WORDED = 3;

    private final RegressionInput input;
    private final LinearFit fit;

    /** With 0 for a predictor that was left out. */
    private final double[] slopes;

    /** Those with a slope that was fitted. */
    private final List<Term> modelTerms;

    /** The complete rows that the method chose not to fit. */
    private final long excluded;

    private FittedRegression(RegressionInput input, LinearFit fit, long excluded) {
        this.excluded = excluded;
        this.input = input;
        this.fit = fit;
        slopes = fit.slopes().stream()
                .mapToDouble(slope -> Double.isNaN(slope.estimate()) ? 0 : slope.estimate())
                .toArray();
        modelTerms = input.terms().stream()
                .filter(term -> fit.slopes().subList(term.first(), term.first() + term.width()).stream()
                        .anyMatch(slope -> !Double.isNaN(slope.estimate())))
                .toList();
    }

    /** Joins a fit to its input, and warns of each predictor that it left out. */
    public static FittedRegression of(RegressionInput input, LinearFit fit, Warnings warnings) {
        for (CentredDesign.LeftOut leftOut : fit.leftOut()) {
            warnings.add("Predictor " + describe(leftOut, input.predictorNames()) + ", so it is left out.");
        }
        return new FittedRegression(input, fit, 0);
    }

    /** Returns a copy for which so many complete rows were not fitted, such as those of weight 0. */
    public FittedRegression withExcluded(long rows) {
        return new FittedRegression(input, fit, rows);
    }

    /** Says why a predictor adds nothing: {@code "b" is collinear with "a"}. */
    public static String describe(CentredDesign.LeftOut leftOut, List<String> labels) {
        List<String> causes = leftOut.explainedBy().stream().map(labels::get).toList();
        return Words.quote(labels.get(leftOut.predictor()))
                + (causes.isEmpty() ? " is constant" : " is collinear with " + Words.quotedList(causes));
    }

    /** The input. */
    public RegressionInput input() {
        return input;
    }

    /** The fit. */
    public LinearFit fit() {
        return fit;
    }

    /** The predictor columns that the model reads. */
    public List<Term> modelTerms() {
        return modelTerms;
    }

    /** The number of rows used. */
    public long rowCount() {
        return fit.rowCount();
    }

    /** The number of rows skipped for a missing value. */
    public long missingCount() {
        return input.table().rowCount() - rowCount() - excluded;
    }

    /** The slopes, and then the intercept if the fit has one. */
    public List<CoefficientRow> coefficients() {
        return CoefficientRow.list(input.predictorNames(), fit.slopes(), fit.intercept()).stream()
                .filter(row -> !row.isIntercept() || fit.hasIntercept())
                .toList();
    }

    /** The slopes of the predictors that were not left out. */
    public List<CoefficientRow> fittedSlopes() {
        return coefficients().stream()
                .filter(row ->
                        !row.isIntercept() && !Double.isNaN(row.coefficient().estimate()))
                .toList();
    }

    /** The model, under the method's name. It predicts what {@link #predict} does. */
    public LinearModel model(String method) {
        return new LinearModel(
                method,
                input.target().name(),
                fit.intercept().estimate(),
                modelTerms.stream().map(this::toModel).toList());
    }

    private LinearModel.Term toModel(Term term) {
        if (term.isNumeric()) {
            String name = term.column().name();
            return new LinearModel.Slope(term.isDate() ? ModelColumns.daysOf(name) : name, slopes[term.first()]);
        }
        return new LinearModel.Factor(
                term.column().name(),
                IntStream.range(0, term.levels().size())
                        .mapToObj(level -> new LinearModel.Level(term.levels().get(level), effect(term, level)))
                        .toList());
    }

    private double effect(Term term, int level) {
        if (level < 0) {
            return Double.NaN;
        }
        return level == 0 ? 0 : slopes[term.first() + level - 1];
    }

    /** Predicts a row of a scan that has {@link RegressionInput#columns}. */
    public Prediction predict(InputRow row) {
        double value = fit.intercept().estimate();
        for (Term term : modelTerms) {
            value += term.isNumeric()
                    ? slopes[term.first()] * term.value(row.number(term.column()))
                    : effect(term, term.levelOf(row));
        }
        return new Prediction(value, row.number(input.target()) - value);
    }

    /** Predicts the fitted row on which a cursor stands. */
    public Prediction predict(RowCursor cursor) {
        RegressionData block = cursor.block();
        double value = fit.intercept().estimate();
        for (int slope = 0; slope < slopes.length; slope++) {
            value += slopes[slope] * block.predictor(slope)[cursor.index()];
        }
        return new Prediction(value, cursor.target() - value);
    }

    /**
     * The rows table. Where every row is held, writing it reads none.
     *
     * @param rowsOf is asked once for each writing, so that it can keep buffers
     */
    public <R> ResultTable rows(TableDefinition<R> definition, Supplier<RowMaker<R>> rowsOf) {
        TableLayout layout = definition.appendedTo(input.table().schema());
        if (input.cursor().columns().isEmpty()) {
            return ResultTable.appendedByPosition(input.table(), layout, () -> {
                RowCursor cursor = input.cursor();
                RowMaker<R> maker = rowsOf.get();
                Function<R, List<@Nullable Object>> cells = definition.cellsOfMany();
                return position -> cells.apply(maker.of(predict(cursor.at(position)), cursor));
            });
        }
        return ResultTable.appended(input.table(), layout, input.columns(), () -> {
            RowCursor cursor = input.cursor();
            RowMaker<R> maker = rowsOf.get();
            Function<R, List<@Nullable Object>> cells = definition.cellsOfMany();
            return row ->
                    cells.apply(cursor.next(row) ? maker.of(predict(cursor), cursor) : maker.of(predict(row), null));
        });
    }

    /** The first slopes and the rows behind them, in plain words. */
    public String answer(Confidence confidence) {
        List<CoefficientRow> fitted = fittedSlopes();
        List<String> phrases = new ArrayList<>();
        boolean margins = false;
        for (CoefficientRow row : fitted.subList(0, Math.min(fitted.size(), MOST_SLOPES_WORDED))) {
            double estimate = row.coefficient().estimate();
            double margin = row.coefficient().interval().halfWidth();
            margins |= margin > 0;
            String per = input.terms().stream()
                    .filter(term -> term.isNumeric() && term.first() == row.slope())
                    .map(term -> term.isDate() ? " per day of " : " per unit of ")
                    .findAny()
                    .orElse(" for ");
            phrases.add("by "
                    + (margin > 0
                            ? Words.withInterval(estimate, row.coefficient().interval())
                            : Words.number(estimate)) + per + Words.quote(row.label()));
        }
        int more = fitted.size() - phrases.size();
        return "Over " + Words.count(rowCount(), "row") + ", "
                + Words.quote(input.target().name()) + " changes "
                + Words.list(phrases) + (margins ? ", at " + confidence + " confidence." : ".")
                + (more > 0 ? " The table has " + Words.count(more, "more slope") + "." : "")
                + (missingCount() > 0
                        ? " Skipped for a missing value: " + Words.count(missingCount(), "row") + "."
                        : "");
    }

    /** Makes the rows of a rows table. */
    @FunctionalInterface
    public interface RowMaker<R> {
        /** The cursor stands on the row, and is null for one that was skipped. */
        R of(Prediction prediction, @Nullable RowCursor cursor);
    }
}
