package org.robustseq.analysis.regression;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;

/** Warns of predictors that were hardly meant as such: a row index, and a column that is mostly empty. */
final class PredictorChecks {
    /** The rows that are looked at first. The whole table is read only for the counts of a warning. */
    private static final int HEAD = 2000;

    private static final int LEAST_INDEX = 5;

    /** Such a column counts up by design. */
    private static final Pattern QUANTITY = Pattern.compile(
            "x\\d*|t|(?i)(time|second|minute|hour|day|week|month|year|cycle|dose|age|step|level)s?([^a-z].*)?");

    /** Such a column is an index wherever it starts. */
    private static final Pattern NUMBERING = Pattern.compile("(?i)(?<![a-z])(id|index|row|record|no|nr)(?![a-z])");

    private final Column target;
    private final List<Term> terms;

    /** Of each term, the first row's value while it goes up by 1 in every row; otherwise NaN. */
    private final double[] starts;

    /** Of each term, the rows that have a target but not this predictor. */
    private final long[] gaps;

    private long targets;

    private PredictorChecks(Column target, List<Term> terms) {
        this.target = target;
        this.terms = terms;
        starts = new double[terms.size()];
        gaps = new long[terms.size()];
    }

    /** A single predictor was chosen on purpose, and is not checked. */
    static void check(InputTable table, Column target, List<Term> terms, Warnings warnings, Execution execution) {
        if (terms.size() < 2) {
            return;
        }
        List<Column> columns = Stream.concat(Stream.of(target), terms.stream().map(Term::column))
                .toList();
        PredictorChecks checks = new PredictorChecks(target, terms);
        table.scanHead(columns, HEAD, checks::add);
        if (table.rowCount() > HEAD && terms.stream().anyMatch(checks::isSparse)) {
            checks = new PredictorChecks(target, terms);
            table.scan(columns, execution.silent(), checks::add);
        }
        checks.warn(table.rowCount(), warnings);
    }

    private void add(InputRow row) {
        boolean hasTarget = !Terms.isMissing(row, target);
        targets += hasTarget ? 1 : 0;
        for (int j = 0; j < gaps.length; j++) {
            Column column = terms.get(j).column();
            gaps[j] += hasTarget && Terms.isMissing(row, column) ? 1 : 0;
            double start = column.type() == ColumnType.NUMBER ? row.number(column) - (double) row.index() : Double.NaN;
            starts[j] = row.index() == 0 || start == starts[j] ? start : Double.NaN;
        }
    }

    private boolean isSparse(Term term) {
        return 2 * gaps[terms.indexOf(term)] > targets;
    }

    private void warn(long rows, Warnings warnings) {
        for (int j = 0; j < gaps.length; j++) {
            String name = terms.get(j).column().name();
            if (isSparse(terms.get(j))) {
                warnings.add("Column " + Words.quote(name) + " is empty in " + Words.count(gaps[j]) + " of "
                        + Words.count(targets, "row") + ", which are all skipped for it. If it holds remarks, "
                        + "take it out of the predictors; if not, fill it in.");
            }
            if ((starts[j] == 0
                            || starts[j] == 1
                            || (starts[j] > 1 && NUMBERING.matcher(name).find()))
                    && rows >= LEAST_INDEX
                    && !QUANTITY.matcher(name).matches()) {
                warnings.add("Column " + Words.quote(name) + " counts the " + Words.count(rows, "row")
                        + " one by one, as a row index does. Take it out of the predictors, unless you mean "
                        + "to fit a drift.");
            }
        }
    }
}
