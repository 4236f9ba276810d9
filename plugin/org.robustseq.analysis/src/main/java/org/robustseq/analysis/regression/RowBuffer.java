package org.robustseq.analysis.regression;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.core.regression.RegressionData;

/** Room for some rows of a regression, as numbers. */
public final class RowBuffer {
    private final Column target;
    private final List<Term> terms;
    private final Map<Column, Column> groupColumns;
    private final Predicate<InputRow> wanted;
    private final double[] targets;
    private final double[][] predictors;
    private final boolean[][] groups;
    private final RegressionData data;

    RowBuffer(
            Column target,
            List<Term> terms,
            List<String> labels,
            Map<Column, Column> groupColumns,
            Predicate<InputRow> wanted,
            int capacity) {
        this.wanted = wanted;
        this.target = target;
        this.terms = terms;
        this.groupColumns = groupColumns;
        targets = new double[capacity];
        predictors = new double[labels.size()][capacity];
        groups = new boolean[groupColumns.isEmpty() ? 0 : labels.size()][capacity];
        RegressionData plain = RegressionData.of(targets, predictors).withNames(labels);
        data = groupColumns.isEmpty() ? plain : plain.withGroups(groups);
    }

    /** Puts a row at an index, and returns whether it is to be fitted. It refuses an infinite value either way. */
    public boolean put(InputRow row, int at) {
        targets[at] = row.finiteNumber(target);
        boolean complete = !Double.isNaN(targets[at]);
        for (Term term : terms) {
            complete &= term.encode(row, predictors, at);
            if (groups.length > 0) {
                complete &= putGroups(term, row, at);
            }
        }
        return complete && wanted.test(row);
    }

    /** A dummy for which no column is named splits the rows by itself. */
    private boolean putGroups(Term term, InputRow row, int at) {
        Column named = groupColumns.get(term.column());
        double flag = named == null ? 0 : row.number(named);
        for (int slope = term.first(); slope < term.first() + term.width(); slope++) {
            groups[slope][at] = (named == null ? predictors[slope][at] : flag) == 1;
        }
        return !Double.isNaN(flag);
    }

    /** A view of the whole buffer. */
    public RegressionData data() {
        return data;
    }
}
