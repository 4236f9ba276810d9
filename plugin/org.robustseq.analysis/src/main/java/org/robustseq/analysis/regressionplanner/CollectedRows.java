package org.robustseq.analysis.regressionplanner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.CollectionOrder;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.regression.RowBuffer;
import org.robustseq.analysis.regression.Term;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Execution;
import org.robustseq.core.regression.RegressionData;

/** The complete rows of the input, in the order of collection. */
final class CollectedRows {
    /** For the order and the positions, and for a rank fit's work arrays. */
    private static final int BYTES_PER_ROW = 96;

    /** For the copy of the used rows, and a bootstrap's or a rank fit's own. */
    private static final int BYTES_PER_VALUE = 16;

    private final List<Term> terms;
    private final RegressionData data;
    private final int[] positions;

    CollectedRows(RegressionInput input, @Nullable Column order, Warnings warnings, Execution execution) {
        terms = input.terms();
        int slopes = input.predictorNames().size();
        RowBuffer buffer = input.bufferForAll(BYTES_PER_ROW + (long) BYTES_PER_VALUE * slopes);
        int[] found = new int[buffer.data().rowCount()];
        CollectionOrder collectionOrder = new CollectionOrder(order, found.length);
        List<Column> scanned = new ArrayList<>(input.columns());
        if (order != null && !scanned.contains(order)) {
            scanned.add(order);
        }
        int[] size = {0};
        int[] position = {0};
        input.table().scan(scanned, execution, row -> {
            if (buffer.put(row, size[0])) {
                collectionOrder.record(row, position[0]);
                found[size[0]++] = position[0];
            }
            position[0]++;
        });
        data = buffer.data().head(size[0]);
        positions = Arrays.copyOf(found, size[0]);
        double[][] columns = new double[slopes + 1][];
        Arrays.setAll(columns, j -> j < slopes ? data.predictor(j) : data.target());
        collectionOrder.arrange(execution, positions, columns);
        collectionOrder.warn(warnings);
    }

    RegressionData data() {
        return data;
    }

    /** A row's position in the table, from its place in the order of collection. */
    int position(int index) {
        return positions[index];
    }

    List<Integer> termWidths() {
        return terms.stream().map(Term::width).toList();
    }

    /** The first rows, coded as if there were no others: with dummies for the levels in them, but for the first. */
    RegressionData first(int rows, Warnings warnings) {
        RegressionData head = data.head(rows);
        List<double[]> columns = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Term term : terms) {
            List<Integer> slopes = term.levels().size() < 2 ? List.of(term.first()) : dummies(term, head, warnings);
            for (int slope : slopes) {
                columns.add(head.predictor(slope));
                labels.add(data.predictorNames().get(slope));
            }
            if (slopes.isEmpty()) {
                columns.add(new double[rows]);
                labels.add(data.predictorNames().get(term.first()));
            }
        }
        return RegressionData.of(head.target(), columns.toArray(double[][]::new))
                .withNames(labels);
    }

    private static List<Integer> dummies(Term term, RegressionData head, Warnings warnings) {
        long[] counts = term.rowsByLevel(head);
        List<String> absent = IntStream.range(0, counts.length)
                .filter(level -> counts[level] == 0)
                .mapToObj(term.levels()::get)
                .toList();
        if (!absent.isEmpty()) {
            warnings.add("Column " + Words.quote(term.column().name()) + " has " + Words.quotedList(absent)
                    + " only after the " + Words.count(head.rowCount(), "row") + " that the plan uses, so it says "
                    + "nothing of those rows. Collect all levels from the start.");
        }
        return IntStream.range(0, counts.length)
                .filter(level -> counts[level] > 0)
                .skip(1)
                .mapToObj(level -> term.first() + level - 1)
                .toList();
    }
}
