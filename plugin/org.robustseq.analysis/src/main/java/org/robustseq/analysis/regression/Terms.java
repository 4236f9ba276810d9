package org.robustseq.analysis.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** Finds the terms of a regression. Only factors make it read the table. */
final class Terms {
    private Terms() {}

    /** Levels are those of the usable rows, which have the target, the predictors and the further columns, and are wanted. */
    static List<Term> find(
            InputTable table,
            RegressionVariables variables,
            List<Column> further,
            Predicate<InputRow> wanted,
            Warnings warnings,
            Execution execution) {
        List<Column> factors = variables.factors().columns();
        List<Column> required = new ArrayList<>(variables.predictors());
        required.removeAll(factors);
        required.add(variables.target());
        required.addAll(further);
        List<LevelCensus> censuses = count(table, factors, required, wanted, execution.part(0, 0.5));
        List<LevelCensus> kept = screen(censuses, variables.predictors().size(), warnings);
        if (kept.size() > 1 && kept.stream().anyMatch(LevelCensus::sawMissing)) {
            // Only now is it known which columns' missing cells make a row unusable.
            List<Column> keptColumns = kept.stream().map(LevelCensus::column).toList();
            required.addAll(keptColumns);
            kept = count(table, keptColumns, required, wanted, execution.part(0.5, 1));
        }
        List<Term> terms = new ArrayList<>();
        for (Column column : variables.predictors()) {
            int first = width(terms);
            if (!factors.contains(column)) {
                terms.add(Term.slope(column, first));
            }
            kept.stream()
                    .filter(census -> census.column().equals(column))
                    .forEach(census -> terms.add(
                            Term.factor(column, variables.factors().arrange(column, census.levels()), first)));
        }
        return List.copyOf(terms);
    }

    /** The number of slopes. */
    static int width(List<Term> terms) {
        return terms.stream().mapToInt(Term::width).sum();
    }

    private static List<LevelCensus> screen(List<LevelCensus> censuses, int predictors, Warnings warnings) {
        List<LevelCensus> kept = new ArrayList<>();
        Warnings objections = new Warnings();
        for (LevelCensus census : censuses) {
            census.refuseLimits();
            census.warn(objections);
            String objection = census.objection();
            if (objection == null) {
                kept.add(census);
            } else {
                objections.add(objection);
            }
        }
        if (censuses.size() - kept.size() == predictors) {
            throw new InvalidInputException(
                    "predictors",
                    "No predictor can be used. " + String.join(" ", objections.toList()) + " Choose other predictors.");
        }
        objections.toList().forEach(warnings::add);
        return kept;
    }

    private static List<LevelCensus> count(
            InputTable table,
            List<Column> factors,
            List<Column> required,
            Predicate<InputRow> wanted,
            Execution execution) {
        List<LevelCensus> censuses = factors.stream().map(LevelCensus::new).toList();
        if (!factors.isEmpty()) {
            List<Column> scanned = Stream.concat(factors.stream(), required.stream())
                    .distinct()
                    .toList();
            table.scan(scanned, execution, row -> {
                if (required.stream().noneMatch(column -> isMissing(row, column)) && wanted.test(row)) {
                    censuses.forEach(census -> census.add(row));
                }
            });
        }
        return censuses;
    }

    static boolean isMissing(InputRow row, Column column) {
        return column.type() == ColumnType.NUMBER ? Double.isNaN(row.finiteNumber(column)) : row.label(column) == null;
    }
}
