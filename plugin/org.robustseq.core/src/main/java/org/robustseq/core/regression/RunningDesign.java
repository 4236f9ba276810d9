package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.robustseq.core.Execution;
import org.robustseq.core.internal.Vectors;

/**
 * The factor of the columns 1, X and y, as rows arrive. Each value is taken from an origin, a row of the data, so that a
 * large offset costs no digits and a constant column is exactly zero.
 */
final class RunningDesign {
    private final List<String> names;
    private final double[] origin;
    private final RunningFactor factor;
    private long rowCount;

    private RunningDesign(List<String> names, double[] origin) {
        this.names = names;
        this.origin = origin;
        factor = new RunningFactor(origin.length + 1);
    }

    /** An empty design whose origin is the first of these rows. */
    static RunningDesign startingAt(RegressionData data) {
        double[] origin = new double[data.predictorNames().size() + 1];
        Arrays.setAll(origin, j -> data.rowCount() == 0 ? 0 : data.column(j)[0]);
        return new RunningDesign(data.predictorNames(), origin);
    }

    /** The design of all the rows, whatever its rank, from one pass; empty if there are none. */
    static Optional<CentredDesign> of(RegressionRows rows, Execution execution) {
        List<RunningDesign> running = new ArrayList<>();
        rows.forEachBlock(execution, (block, blockExecution) -> {
            if (block.rowCount() > 0) {
                if (running.isEmpty()) {
                    running.add(startingAt(block));
                }
                running.get(0).addAll(block, blockExecution);
            }
        });
        return running.stream().findFirst().map(RunningDesign::toDesign);
    }

    /** Adds some rows, on the calling thread. */
    void add(RegressionData data, int from, int to, Execution execution) {
        double[][] strip = new double[origin.length + 1][Math.min(Passes.STRIP, to - from)];
        Passes.forEachStrip(from, to, execution, (start, count) -> {
            Arrays.fill(strip[0], 1);
            for (int j = 0; j < origin.length; j++) {
                System.arraycopy(data.column(j), start, strip[j + 1], 0, count);
                Vectors.subtract(strip[j + 1], origin[j], count);
            }
            factor.absorb(strip, count, execution);
        });
        rowCount += to - from;
    }

    /** Adds all these rows, in parallel. */
    void addAll(RegressionData data, Execution execution) {
        Passes.run(
                data,
                origin.length * origin.length,
                execution,
                (block, from, to) -> {
                    RunningDesign chunk = new RunningDesign(names, origin);
                    chunk.add(block, from, to, execution);
                    return chunk.factor;
                },
                chunk -> factor.merge(chunk, execution));
        rowCount += data.rowCount();
    }

    /** The design of the rows so far, whatever its rank. */
    CentredDesign toDesign() {
        return new CentredDesign(names, rowCount, origin, factor);
    }
}
