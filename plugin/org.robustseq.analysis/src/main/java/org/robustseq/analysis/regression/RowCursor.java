package org.robustseq.analysis.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.core.regression.RegressionData;

/**
 * Follows one scan of the input, and says where each row's numbers are: among the rows that are held, or else read anew.
 * It serves one thread.
 */
public final class RowCursor {
    private final RegressionInput input;
    private final @Nullable HeldRows held;
    private final RowBuffer buffer;
    private int index = -1;

    RowCursor(RegressionInput input, @Nullable HeldRows held) {
        this.input = input;
        this.held = held;
        buffer = input.buffer(1);
    }

    /** The columns to scan: none if every row is held. */
    List<Column> columns() {
        return held != null && held.skipped().isEmpty() ? List.of() : input.columns();
    }

    /** Moves to the scan's next row, and returns whether it was fitted. */
    boolean next(InputRow row) {
        if (held == null) {
            index = 0;
            return buffer.put(row, 0);
        }
        boolean fitted = !held.skipped().get((int) row.index());
        index += fitted ? 1 : 0;
        return fitted;
    }

    /** Moves to the row at this position, where there are no {@link #columns} to scan. */
    RowCursor at(long position) {
        index = (int) position;
        return this;
    }

    /** The rows that the current one is among. */
    public RegressionData block() {
        return held == null ? buffer.data() : held.data();
    }

    /** The current row's index in that block. */
    public int index() {
        return index;
    }

    /** The current row's value for a slope. */
    public double predictor(int slope) {
        return block().predictor(slope)[index];
    }

    /** The current row's target. */
    public double target() {
        return block().target()[index];
    }
}
