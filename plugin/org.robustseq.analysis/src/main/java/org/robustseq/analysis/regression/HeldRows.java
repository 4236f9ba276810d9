package org.robustseq.analysis.regression;

import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.core.Execution;
import org.robustseq.core.regression.RegressionData;

/**
 * The rows of a regression in memory.
 *
 * @param skipped the positions in the table of the rows that are not among them
 */
record HeldRows(RegressionData data, BitSet skipped) {
    /** Reads row by row, into a buffer with room for all. The visitor sees each row that is taken, and its index. */
    static HeldRows byRow(
            RegressionInput input, RowBuffer buffer, ObjIntConsumer<InputRow> visitor, Execution execution) {
        BitSet skipped = new BitSet();
        int[] size = {0};
        input.table().scan(input.columns(), execution, row -> {
            if (buffer.put(row, size[0])) {
                visitor.accept(row, size[0]++);
            } else {
                skipped.set((int) row.index());
            }
        });
        return new HeldRows(buffer.data().head(size[0]), skipped);
    }

    /** Reads in blocks, where the input's columns are the target and the predictors as they stand. */
    static HeldRows byBlock(RegressionInput input, RowBuffer buffer, Execution execution) {
        RegressionData all = buffer.data();
        int width = input.columns().size();
        BitSet skipped = new BitSet();
        input.table().scanFiniteNumbers(input.columns(), execution, block -> {
            for (int j = 0; j < width; j++) {
                double[] values = block.column(j);
                System.arraycopy(
                        values, 0, j == 0 ? all.target() : all.predictor(j - 1), (int) block.start(), block.size());
                for (int i = 0; i < block.size(); i++) {
                    if (Double.isNaN(values[i])) {
                        skipped.set((int) block.start() + i);
                    }
                }
            }
        });
        return new HeldRows(
                skipped.isEmpty()
                        ? all
                        : all.select(IntStream.range(0, all.rowCount())
                                .filter(i -> !skipped.get(i))
                                .toArray()),
                skipped);
    }
}
