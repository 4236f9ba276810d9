package org.robustseq.analysis.regression;

import java.util.List;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Reading;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/** Refuses readings beyond a limit, such as {@code <0.05}. A fit at the limit would be bent, and so would one without them. */
final class BeyondLimits {
    private BeyondLimits() {}

    /** Refuses a target that is known to have some, by its first. */
    static void refuseInTarget(InputTable table, Column target, Execution execution) {
        if (target.hasLimits()) {
            table.scan(List.of(target), execution, row -> {
                if (Reading.isBeyondLimit(row.text(target))) {
                    throw refusal(row, target, "target");
                }
            });
        }
    }

    static InvalidInputException refusal(InputRow row, Column column, String option) {
        return row.refusal(
                option,
                column,
                "a reading beyond a limit, which a regression cannot use.",
                "Enter the measured values, or choose another column.",
                option.equals("target")
                        ? "Or keep only the range of the predictors in which every reading is a number."
                        : "If the values name classes, write them in words.");
    }
}
