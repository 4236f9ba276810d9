package org.robustseq.core.regression;

import java.util.List;
import java.util.function.BiConsumer;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/**
 * Guards the verdict that a fit is exact. That compares the residuals with the rounding error of all rows together, which
 * one huge target can raise above the scatter of the others. But rows on a plane stay on it when some are taken away, so
 * the verdict must also hold without the huge ones.
 */
final class FalseExactness {
    /** A target is huge beside those that are less than this share of it. */
    private static final double DWARFED = 0x1p-12;

    private FalseExactness() {}

    /** Refuses rows that look exact only because of huge targets. Their slopes may be rounding error too. */
    static void refuse(RegressionRows rows, Execution execution) {
        double largest = largest(rows, execution);
        for (double bound = DWARFED * Math.abs(largest); bound > 0; ) {
            RegressionRows rest = below(rows, bound);
            if (RunningDesign.of(rest, execution)
                    .filter(FalseExactness::scatters)
                    .isPresent()) {
                throw new InvalidInputException("The target has a value, " + largest + ", so large that the scatter of "
                        + "the other rows is lost in rounding error. Correct it or remove its row, or choose a fit "
                        + "that resists outliers: MM Regression.");
            }
            bound = DWARFED * Math.abs(largest(rest, execution));
        }
    }

    private static boolean scatters(CentredDesign design) {
        Elimination.Step fit = design.leastSquares();
        return fit.kept() && fit.residual() > Elimination.TOLERANCE * design.norm(design.size());
    }

    /** The target that is farthest from 0. */
    private static double largest(RegressionRows rows, Execution execution) {
        double[] largest = {0};
        rows.forEachBlock(execution, (block, blockExecution) -> {
            for (double value : block.target()) {
                largest[0] = Math.abs(value) > Math.abs(largest[0]) ? value : largest[0];
            }
        });
        return largest[0];
    }

    private static RegressionRows below(RegressionRows rows, double bound) {
        return new RegressionRows() {
            @Override
            public List<String> predictorNames() {
                return rows.predictorNames();
            }

            @Override
            public void forEachBlock(Execution execution, BiConsumer<RegressionData, Execution> visitor) {
                rows.forEachBlock(
                        execution,
                        (block, blockExecution) ->
                                visitor.accept(block.where(i -> Math.abs(block.target()[i]) < bound), blockExecution));
            }
        };
    }
}
