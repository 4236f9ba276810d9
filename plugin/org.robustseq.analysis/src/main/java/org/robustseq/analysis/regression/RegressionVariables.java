package org.robustseq.analysis.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.model.ModelColumns;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.regression.CentredDesign;

/**
 * The columns of a regression, as far as the schema tells.
 *
 * @param predictors numeric, text and true/false columns, and dates that were named
 * @param unsupported the columns of other types, which would otherwise be predictors by default
 */
public record RegressionVariables(Column target, List<Column> predictors, Factors factors, List<Column> unsupported) {
    private static final String OPTION = "predictors";

    /** Checks the choice of columns. Reserved columns serve another option, and are predictors only if named. */
    public static RegressionVariables of(Schema schema, RegressionColumns options, List<Column> reserved) {
        // A target with readings beyond a limit is refused later, when its first can be named.
        Column target = Optional.ofNullable(options.target())
                .flatMap(schema::find)
                .filter(Column::hasLimits)
                .orElseGet(() -> schema.requireNumeric("target", options.target()));
        List<String> named = options.predictors();
        Stream<Column> candidates = named == null
                ? schema.columns().stream().filter(column -> !reserved.contains(column) && !column.isRowIndex())
                : named.stream().map(name -> schema.require(OPTION, name)).distinct();
        List<Column> chosen =
                candidates.filter(column -> !column.equals(target)).toList();
        List<Column> predictors = chosen.stream()
                .filter(column -> isSupported(column, named != null))
                .toList();
        List<Column> unsupported =
                chosen.stream().filter(column -> !predictors.contains(column)).toList();
        if (!unsupported.isEmpty() && (named != null || predictors.isEmpty())) {
            throw new InvalidInputException(
                    OPTION, describeUnsupported(unsupported.get(0)) + " Choose the predictors.");
        }
        if (predictors.isEmpty()) {
            throw new InvalidInputException(
                    OPTION,
                    "There is no predictor. Choose at least one column besides the target " + Words.quote(target.name())
                            + ".");
        }
        CentredDesign.requireWithinLimit(
                predictors.stream().filter(c -> c.type() == ColumnType.NUMBER).count() + 1);
        return new RegressionVariables(target, predictors, Factors.of(schema, predictors, options), unsupported);
    }

    private static boolean isSupported(Column column, boolean named) {
        return (named || column.type() != ColumnType.TIME) && column.type() != ColumnType.OTHER;
    }

    static String describeUnsupported(Column column) {
        return "Column " + Words.quote(column.name()) + " holds "
                + column.type().contents()
                + (column.type() == ColumnType.TIME
                        ? ", which are a predictor, per day, only if you name it."
                        : ", so it cannot be a predictor.");
    }

    /** The columns that the model may read. */
    public ModelColumns modelColumns() {
        List<String> plain = new ArrayList<>();
        List<String> codes = new ArrayList<>();
        List<String> days = new ArrayList<>();
        for (Column column : predictors) {
            if (column.type() == ColumnType.TIME) {
                days.add(ModelColumns.daysOf(column.name()));
            } else if (column.type() == ColumnType.NUMBER && factors.columns().contains(column)) {
                codes.add(column.name());
            } else {
                plain.add(column.name());
            }
        }
        return new ModelColumns(target.name(), plain, codes, days);
    }
}
