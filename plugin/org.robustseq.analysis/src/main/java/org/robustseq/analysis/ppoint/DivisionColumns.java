package org.robustseq.analysis.ppoint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.regression.RegressionVariables;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.regression.Division;

/** The true/false columns that give the groups of the columns division. */
final class DivisionColumns {
    private static final String OPTION = "division-columns";

    private DivisionColumns() {}

    /** The columns that the options name. */
    static List<Column> named(Schema schema, PPointOptions options) {
        if (options.division() != Division.COLUMNS && !options.divisionColumns().isEmpty()) {
            throw new InvalidInputException(
                    "division", "Division columns are used only by the columns division. Choose it, or name none.");
        }
        List<Column> columns = options.divisionColumns().stream()
                .map(name -> schema.require(OPTION, name))
                .toList();
        for (Column column : columns) {
            if (column.type() != ColumnType.BOOLEAN) {
                throw new InvalidInputException(
                        OPTION,
                        "Division column " + Words.quote(column.name()) + " holds "
                                + column.type().contents() + ". It must hold true/false values: convert it first.");
            }
        }
        return columns;
    }

    /** Pairs the columns, in order, with the numeric predictors or with all predictors, whichever are as many. */
    static Map<Column, Column> byPredictor(List<Column> named, RegressionVariables variables) {
        List<Column> predictors = variables.predictors();
        List<Column> numeric = predictors.stream()
                .filter(column -> !variables.factors().columns().contains(column))
                .toList();
        List<Column> divided = named.size() == predictors.size() ? predictors : numeric;
        if (numeric.isEmpty() && named.size() != predictors.size()) {
            throw new InvalidInputException(
                    "division",
                    "No predictor is numeric, and the others split the rows by their levels. "
                            + "Choose the mean division, with no division columns.");
        }
        if (named.size() != divided.size()) {
            throw new InvalidInputException(
                    OPTION,
                    "The columns division needs one true/false column for each numeric predictor ("
                            + Words.quotedList(
                                    numeric.stream().map(Column::name).toList()) + "), so name "
                            + Words.count(numeric.size(), "division column") + ", not " + named.size() + ".");
        }
        Map<Column, Column> groups = new LinkedHashMap<>();
        for (int i = 0; i < named.size(); i++) {
            groups.put(divided.get(i), named.get(i));
        }
        return groups;
    }
}
