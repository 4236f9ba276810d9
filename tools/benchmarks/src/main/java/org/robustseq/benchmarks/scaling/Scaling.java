package org.robustseq.benchmarks.scaling;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.text.Words;
import org.robustseq.benchmarks.BenchmarkCommand;
import org.robustseq.benchmarks.Shape;
import org.robustseq.benchmarks.Timed;
import org.robustseq.benchmarks.Wording;
import org.robustseq.core.Execution;
import org.robustseq.markdown.MarkdownTable;
import picocli.CommandLine.Command;

/** The table of what ten times the rows cost. Its check is that no factor passes its limit. */
@Command(name = "scaling", description = "Runs each node on 100,000 and on 1,000,000 rows of each shape of data.")
public final class Scaling extends BenchmarkCommand<Workload> {
    private static final int ROWS = 1_000_000;
    private static final int TIMINGS = 5;
    private static final double MOST_TIME_FACTOR = 15;
    private static final double MOST_MEMORY_FACTOR = 11;
    private static final double MEGABYTE = 1 << 20;

    /** Less memory than this counts as this much, as a factor between such amounts would be noise. */
    private static final double LEAST_BYTES = MEGABYTE / 10;

    private Scaling() {
        super(List.of(Workload.values()));
    }

    /** Runs the command, from the repository's root. */
    public static void main(String[] arguments) {
        new Scaling().runAndExit(arguments);
    }

    /** The work of the cell for p-point on ordinary data, on all cores. It gives the model's intercept. */
    public static Supplier<Double> pPointIntercept(int rows) {
        GeneratedTable table = new GeneratedTable(Shape.ORDINARY, rows);
        return () -> {
            Result result = Workload.P_POINT.execute(Shape.ORDINARY, table, Execution.allCores());
            Workload.write(result, Execution.allCores());
            return Objects.requireNonNull(result.model()).intercept();
        };
    }

    @Override
    protected List<String> heads() {
        return Stream.concat(Stream.of("name"), Arrays.stream(Shape.values()).map(Words::spelling))
                .toList();
    }

    @Override
    protected boolean measure(List<Workload> rows, int divisor, MarkdownTable results) throws IOException {
        boolean passed = true;
        for (Workload workload : rows) {
            List<String> cells = new ArrayList<>(List.of("`" + Words.spelling(workload) + "`"));
            for (Shape shape : Shape.values()) {
                if (!workload.takes(shape)) {
                    cells.add("");
                    continue;
                }
                Costs costs = costs(workload, shape, ROWS / divisor);
                Cost small = costs.small();
                Cost large = costs.large();
                double time = large.seconds() / small.seconds();
                double memory = large.bytes() / small.bytes();
                passed &= time <= MOST_TIME_FACTOR && memory <= MOST_MEMORY_FACTOR;
                cells.add(Wording.time(large.seconds()) + " " + factor(time, MOST_TIME_FACTOR) + "<br>"
                        + Words.number(large.bytes() / MEGABYTE, 2) + " MB " + factor(memory, MOST_MEMORY_FACTOR));
            }
            results.addRow(cells);
        }
        results.addCaption(Wording.machine());
        return passed;
    }

    /** The smaller size is timed over as many rows in all, so that it pays its share of the rare collections. */
    private static Costs costs(Workload workload, Shape shape, int rows) {
        GeneratedTable small = new GeneratedTable(shape, rows / 10);
        GeneratedTable large = new GeneratedTable(shape, rows);
        Timed.Pair<Long, Long> times = Timed.inTurns(
                Scaling::busyNanoseconds,
                TIMINGS,
                0.5,
                () -> LongStream.range(0, 10)
                        .map(repeat -> workload.run(shape, small, Execution.oneThread()))
                        .sum(),
                () -> workload.run(shape, large, Execution.oneThread()));
        return new Costs(
                new Cost(times.first().seconds() / 10, bytes(workload, shape, small)),
                new Cost(times.second().seconds(), bytes(workload, shape, large)));
    }

    private static double bytes(Workload workload, Shape shape, GeneratedTable table) {
        return Math.max(LEAST_BYTES, (double) PeakMemory.of(execution -> workload.run(shape, table, execution)));
    }

    /** This thread's processor time and the collector's pauses, which other programs disturb less than the wall clock. */
    private static long busyNanoseconds() {
        long pauses = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() + TimeUnit.MILLISECONDS.toNanos(pauses);
    }

    private static String factor(double factor, double limit) {
        String text = "(" + Words.number(factor, 3) + "×)";
        return factor <= limit ? text : "**" + text + "**";
    }

    private record Cost(double seconds, double bytes) {}

    private record Costs(Cost small, Cost large) {}
}
