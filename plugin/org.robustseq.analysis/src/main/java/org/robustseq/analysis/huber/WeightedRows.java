package org.robustseq.analysis.huber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Sample;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.location.SampleEstimate;
import org.robustseq.analysis.output.OutputColumn;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.output.TableDefinition;
import org.robustseq.analysis.output.TableLayout;
import org.robustseq.core.location.LocationResult;

/** The input table with a weight and a clipped flag for each estimated column. */
final class WeightedRows {
    static final TableDefinition<Double> DEFINITION = TableDefinition.<Double>named(
                    "rows",
                    "The input, with each value's part in its estimate. Where several columns are estimated, "
                            + "each has its own pair of columns, such as Weight (width).")
            .number(
                    "Weight",
                    "How much the value counts: 1 unless it is clipped, and the nearer to 0 the further out it lies.",
                    weight -> weight)
            .flag(
                    "Clipped",
                    "Whether the value lies more than h scales from the estimate.",
                    weight -> weight.isNaN() ? null : weight < 1);

    /** The cells of most values, which are made only once. */
    private static final List<@Nullable Object> UNCLIPPED = DEFINITION.cells(1.0);

    private final InputTable input;
    private final List<Column> columns;
    private final List<SampleEstimate> estimates;

    /** By column and position in the table; NaN where a cell has no part in an estimate. Empty until a row is asked for. */
    private double[][] weights = new double[0][];

    WeightedRows(InputTable input, List<Column> columns, List<SampleEstimate> estimates) {
        this.input = input;
        this.columns = columns;
        this.estimates = estimates;
    }

    static TableLayout layout(Schema input, List<Column> columns) {
        List<OutputColumn> own = new ArrayList<>();
        for (Column column : columns) {
            String suffix = columns.size() == 1 ? "" : " (" + column.name() + ")";
            for (OutputColumn part : DEFINITION.columns()) {
                own.add(new OutputColumn(part.name() + suffix, part.type(), part.meaning()));
            }
        }
        return new TableLayout(DEFINITION.name(), input.columns(), own, true);
    }

    ResultTable table() {
        return ResultTable.appended(input, layout(input.schema(), columns), this::cells);
    }

    private static List<@Nullable Object> cellsOf(double weight) {
        return weight == 1 ? UNCLIPPED : DEFINITION.cells(weight);
    }

    private List<@Nullable Object> cells(long position) {
        if (weights.length == 0) {
            weights = weigh();
        }
        if (weights.length == 1) {
            return cellsOf(weights[0][(int) position]);
        }
        List<@Nullable Object> cells = new ArrayList<>(2 * weights.length);
        for (double[] ofColumn : weights) {
            cells.addAll(cellsOf(ofColumn[(int) position]));
        }
        return cells;
    }

    private double[][] weigh() {
        double[][] all = new double[columns.size()][(int) input.rowCount()];
        Arrays.stream(all).forEach(ofColumn -> Arrays.fill(ofColumn, Double.NaN));
        int[] placeOf = new int[input.schema().columns().size()];
        for (int place = 0; place < all.length; place++) {
            placeOf[columns.get(place).index()] = place;
        }
        for (SampleEstimate estimate : estimates) {
            Sample sample = estimate.sample();
            if (estimate.hasEstimate()) {
                LocationResult result = estimate.result();
                for (int i = 0; i < sample.values().length; i++) {
                    all[placeOf[sample.column(i).index()]][sample.row(i)] = result.weight(sample.values()[i]);
                }
            }
        }
        return all;
    }
}
