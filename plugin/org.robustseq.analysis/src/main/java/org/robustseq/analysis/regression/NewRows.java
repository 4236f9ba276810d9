package org.robustseq.analysis.regression;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/** Reads the predictors of a fit from another table, whose columns it finds by name. For use by one thread. */
public final class NewRows {
    private final List<Term> terms;
    private final double[][] values;

    /** Prepares to read the columns that the model has. It refuses a table as {@link #require} does. */
    public NewRows(FittedRegression fitted, Schema schema, String option) {
        terms = fitted.modelTerms().stream()
                .map(term -> term.on(require(term.column(), schema, option)))
                .toList();
        values = new double[fitted.input().predictorNames().size()][1];
    }

    /** The new table's column for one of the fitted table. It refuses, in the option's name, a table without it. */
    public static Column require(Column fitted, Schema schema, String option) {
        String name = Words.quote(fitted.name());
        Column column = schema.find(fitted.name())
                .orElseThrow(() -> new InvalidInputException(
                        option, "The new rows have no column " + name + ", which the fit needs. Add or rename it."));
        if (column.hasLimits()) {
            throw new InvalidInputException(
                    option,
                    "Column " + name + " of the new rows holds readings beyond a limit, such as <0.05, which give no"
                            + " prediction. Put the limit itself in their place, or make them missing.");
        }
        if (column.type() != fitted.type()) {
            throw new InvalidInputException(
                    option,
                    "Column " + name + " holds " + column.type().contents() + " in the new rows, but "
                            + fitted.type().contents() + " in the fitted ones. Convert it.");
        }
        return column;
    }

    /** The columns that {@link #read} reads. */
    public List<Column> columns() {
        return terms.stream().map(Term::column).toList();
    }

    /** Reads a row, and returns why it has no prediction, or null if it has one. It refuses an infinite value. */
    public @Nullable String read(InputRow row) {
        for (Term term : terms) {
            if (!term.encode(row, values, 0)) {
                String name = Words.quote(term.column().name());
                String level = term.isNumeric() ? null : row.label(term.column());
                return level == null
                        ? "There is no prediction, as " + name + " is missing."
                        : "There is no prediction, as the fit never saw " + Words.quote(level) + " in " + name + ".";
            }
        }
        return null;
    }

    /** The last row's value for each slope, as {@link LinearFit#predict} takes them; 0 for a column that was left out. */
    public double[] predictors() {
        return Arrays.stream(values).mapToDouble(column -> column[0]).toArray();
    }
}
