package org.robustseq.coverage;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.simulation.Law;

/** A kind of sample, and the value that an interval from it should hold. */
record LabData(Function<Seed, double[]> draw, double truth) {
    static final int RUNS = 10_000;

    /** So many values of a law. The truth is what Huber's estimate aims at. */
    static LabData of(Law law, int size) {
        return new LabData(
                seed -> DoubleStream.generate(law.sampler(seed)).limit(size).toArray(),
                law.estimand(LocationEstimator.withDefaults(), Execution.oneThread())
                        .location());
    }

    static LabData normal(int size) {
        return of(Law.normal(), size);
    }

    /** Normal values, with a normal effect of the same spread for each day. */
    static LabData days(int count) {
        return new LabData(
                seed -> {
                    double[] effects = normal(count).draw.apply(seed.derive("days"));
                    double[] values =
                            normal(count * DrawnTable.ROWS_PER_DAY).draw.apply(seed);
                    for (int i = 0; i < values.length; i++) {
                        values[i] += effects[i / DrawnTable.ROWS_PER_DAY];
                    }
                    return values;
                },
                0);
    }

    /** Normal values, of which every tenth lies ten standard deviations higher. The truth is the others' centre. */
    static LabData withHighOutliers(int size) {
        return new LabData(
                seed -> {
                    double[] values = normal(size).draw.apply(seed);
                    for (int i = 4; i < size; i += 10) {
                        values[i] += 10;
                    }
                    return values;
                },
                0);
    }

    LabData withTruth(double value) {
        return new LabData(draw, value);
    }

    /** Runs a node on each of so many samples, and reads the one row of its first table as a user would. */
    Tally tally(Analysis node, int runs, Execution execution) {
        AtomicInteger covered = new AtomicInteger();
        AtomicInteger noted = new AtomicInteger();
        Execution task = execution.withinTask();
        execution.forEach(runs, run -> {
            DrawnTable input = new DrawnTable(draw.apply(Seed.DEFAULT.derive(run)));
            ResultTable table = node.execute(input, task).tables().get(0);
            List<String> names = table.layout().columnNames();
            table.writeTo(
                    (source, cells) -> {
                        boolean holds = cells.get(names.indexOf("Lower Bound")) instanceof Double lower
                                && cells.get(names.indexOf("Upper Bound")) instanceof Double upper
                                && lower <= truth
                                && truth <= upper;
                        covered.addAndGet(holds ? 1 : 0);
                        noted.addAndGet(cells.get(names.indexOf("Note")) == null ? 0 : 1);
                    },
                    task);
        });
        return new Tally(runs, covered.get(), noted.get());
    }

    /** How many runs had an interval that holds the truth, and how many a Note. */
    record Tally(int runs, int covered, int noted) {
        String coverage() {
            return Cells.coverage(covered, runs);
        }

        String warned() {
            return Cells.share(noted, runs);
        }
    }
}
