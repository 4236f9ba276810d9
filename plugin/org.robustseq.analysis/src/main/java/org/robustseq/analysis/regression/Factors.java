package org.robustseq.analysis.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.Reading;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.InvalidInputException;

/**
 * The predictors that become dummies.
 *
 * @param columns the text and true/false predictors, and the numeric ones that hold codes
 * @param references the reference level of those for which one was chosen
 */
public record Factors(List<Column> columns, Map<Column, String> references) {
    private static final String FACTORS = "factors";
    private static final String REFERENCE = "reference";

    static Factors of(Schema schema, List<Column> predictors, RegressionColumns options) {
        List<Column> codes = options.factors().stream()
                .map(name -> schema.require(FACTORS, name))
                .toList();
        for (Column column : codes) {
            String subject = "Column " + Words.quote(column.name());
            if (column.type() == ColumnType.TIME) {
                throw new InvalidInputException(
                        FACTORS, subject + " holds dates or times, not number codes. Convert it to text.");
            }
            if (!predictors.contains(column)) {
                throw new InvalidInputException(
                        FACTORS, subject + " is to hold number codes, but is no predictor. Add it to the predictors.");
            }
        }
        List<Column> columns = predictors.stream()
                .filter(column -> codes.contains(column)
                        || column.type() == ColumnType.TEXT
                        || column.type() == ColumnType.BOOLEAN)
                .toList();
        Map<Column, String> references = new HashMap<>();
        options.references().stream()
                .flatMap(text -> choices(text, schema).stream())
                .forEach(choice -> choose(choice, schema, columns, references));
        return new Factors(columns, references);
    }

    /** A level may hold a comma or a semicolon, so one of those splits only where the next column's name follows. */
    private static List<String> choices(String text, Schema schema) {
        List<String> choices = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (",;".indexOf(text.charAt(at)) >= 0
                    && choice(text.substring(start, at), schema).isPresent()
                    && choice(text.substring(at + 1), schema).isPresent()) {
                choices.add(text.substring(start, at));
                start = at + 1;
            }
        }
        choices.add(text.substring(start));
        return choices.stream().filter(choice -> !choice.isBlank()).toList();
    }

    private static Optional<Map.Entry<Column, String>> choice(String text, Schema schema) {
        for (int at = text.indexOf('='); at >= 0; at = text.indexOf('=', at + 1)) {
            Optional<Column> column = schema.find(text.substring(0, at).strip());
            if (column.isPresent()) {
                return Optional.of(
                        Map.entry(column.get(), text.substring(at + 1).strip()));
            }
        }
        return Optional.empty();
    }

    private static void choose(String text, Schema schema, List<Column> factors, Map<Column, String> references) {
        Map.Entry<Column, String> choice = choice(text, schema)
                .orElseThrow(() -> new InvalidInputException(
                        REFERENCE,
                        "The reference level " + Words.quote(text.strip())
                                + " names no column of the table. Write it as column=level, such as lot=B."));
        String subject = "Column " + Words.quote(choice.getKey().name());
        if (!factors.contains(choice.getKey())) {
            throw new InvalidInputException(
                    REFERENCE,
                    subject + " is no predictor with levels, so it has no reference level. "
                            + "If its numbers are codes, name it under "
                            + Words.quote(RegressionWording.FACTORS_LABEL) + " (--factors).");
        }
        if (references.put(choice.getKey(), choice.getValue()) != null) {
            throw new InvalidInputException(REFERENCE, subject + " is given two reference levels. Give one.");
        }
    }

    /**
     * The levels with the reference first. The others are in the order of KNIME's comparators: numbers by value, text by
     * UTF-16 code unit, and false before true.
     */
    List<String> arrange(Column column, List<String> found) {
        boolean codes = column.type() == ColumnType.NUMBER;
        List<String> levels = new ArrayList<>(found);
        levels.sort(codes ? Comparator.comparing(Term::code) : Comparator.naturalOrder());
        String wanted = references.get(column);
        if (wanted != null && !levels.isEmpty()) {
            String reference = levels.stream()
                    .filter(level ->
                            codes ? isCode(wanted, level) : level.strip().equals(wanted))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            REFERENCE,
                            "Column " + Words.quote(column.name()) + " has no complete row of the level "
                                    + Words.quote(wanted) + ". Choose the reference level from "
                                    + Words.quotedList(levels) + "."));
            levels.remove(reference);
            levels.add(0, reference);
        }
        return List.copyOf(levels);
    }

    private static boolean isCode(String wanted, String level) {
        return Reading.parse(wanted)
                .filter(number -> number.side() == 0 && number.value() == Term.code(level))
                .isPresent();
    }
}
