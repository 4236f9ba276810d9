package org.robustseq.analysis.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.location.Readings;

/** Which rows were measured together, as on one day or in one run. */
final class Batches {
    private final @Nullable Column column;
    private final int[] numberOfRow;
    private final Map<String, Integer> numberOfLabel = new HashMap<>();
    private final List<String> labels = new ArrayList<>();

    /** Prepares for a table of so many rows. Without a column there are no batches. */
    Batches(@Nullable Column column, int rowCount) {
        this.column = column;
        numberOfRow = new int[column == null ? 0 : rowCount];
    }

    /** Notes the batch of a row that is in use, at this position in the table. */
    void record(InputRow row, int position) {
        if (column == null) {
            return;
        }
        String label = row.label(column);
        if (label == null) {
            throw row.refusal("batch", column, "so its batch is unknown.", "Fill it in, or filter the row out.");
        }
        numberOfRow[position] = numberOfLabel.computeIfAbsent(label, unseen -> labels.size());
        if (numberOfRow[position] == labels.size()) {
            labels.add(label);
        }
    }

    /** The readings with their batches, given the row of each. */
    Readings addTo(Readings readings, IntUnaryOperator rowOf) {
        return column == null
                ? readings
                : readings.withBatches(IntStream.range(0, readings.size())
                        .map(rowOf)
                        .map(row -> numberOfRow[row])
                        .toArray());
    }

    @Nullable
    String label(int position) {
        return column == null ? null : labels.get(numberOfRow[position]);
    }
}
