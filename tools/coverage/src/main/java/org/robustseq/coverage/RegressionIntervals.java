package org.robustseq.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.ppoint.PPointAnalysis;
import org.robustseq.analysis.ppoint.PPointOptions;
import org.robustseq.analysis.text.Words;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.RegressionData;
import org.robustseq.markdown.MarkdownTable;

/**
 * A row of the table of the regression nodes' intervals for the first slope, and of how often the nodes warn.
 *
 * @param design draws so many rows from a seed, with true slopes of 2
 * @param bounds starts the names of the columns that hold the interval
 */
record RegressionIntervals(
        String data, BiFunction<Seed, Integer, RegressionData> design, String fit, Analysis node, String bounds) {
    private static final double SLOPE = 2;
    private static final double[] STANDARDS = {1, 2, 5, 10, 20, 50};
    private static final int RUNS = 2000;

    /** For the intervals that take 999 refits each. */
    private static final int FEW_RUNS = 300;

    private static final String WILCOXON = "Wilcoxon";
    private static final String P_POINT = "p-point";
    private static final String UNEQUAL = ", unequal variances";

    static MarkdownTable table(Execution execution) {
        MarkdownTable table = new MarkdownTable(List.of("data", "fit", "n", "runs", "covers", "warns"));
        String line = "calibration line";
        List<Integer> few = List.of(18, 60);
        of(line, RegressionIntervals::calibration, WILCOXON, wilcoxon(false, null))
                .addTo(table, few, RUNS, execution);
        of(line, RegressionIntervals::calibration, WILCOXON + UNEQUAL, wilcoxon(true, null))
                .addTo(table, few, RUNS, execution);
        of(line, RegressionIntervals::calibration, P_POINT + UNEQUAL, pPoint(true))
                .addTo(table, few, RUNS, execution);
        of(
                        "the same, rounded to 1",
                        (seed, n) -> rounded(calibration(seed, n)),
                        WILCOXON + UNEQUAL + ", resolution",
                        wilcoxon(true, 1.0))
                .addTo(table, few, RUNS, execution);
        of(
                        "lognormal x, sd x",
                        (seed, n) -> draw(seed, n, 1, StrictMath::exp, x -> x),
                        WILCOXON + UNEQUAL,
                        wilcoxon(true, null))
                .addTo(table, few, RUNS, execution);
        of(
                        "2 slopes, sd eˣ",
                        (seed, n) -> draw(seed, n, 2, x -> x, StrictMath::exp),
                        WILCOXON + UNEQUAL,
                        wilcoxon(true, null))
                .addTo(table, List.of(24), FEW_RUNS, execution);
        for (String fit : List.of(WILCOXON, P_POINT)) {
            Analysis node = fit.equals(WILCOXON) ? wilcoxon(false, null) : pPoint(false);
            of("5% far out in x", RegressionIntervals::farOut, fit, node)
                    .addTo(table, List.of(42, 100), RUNS, execution);
            of("clean, 3 slopes", (seed, n) -> clean(seed, n, 3), fit, node)
                    .addTo(table, List.of(20, 60), RUNS, execution);
        }
        for (String bounds : List.of("", "Rank ")) {
            String fit = WILCOXON + (bounds.isEmpty() ? "" : ", rank interval");
            new RegressionIntervals(
                            "clean, 8 slopes", (seed, n) -> clean(seed, n, 8), fit, wilcoxon(false, null), bounds)
                    .addTo(table, List.of(24), RUNS, execution);
        }
        return table;
    }

    static RegressionIntervals of(
            String data, BiFunction<Seed, Integer, RegressionData> design, String fit, Analysis node) {
        return new RegressionIntervals(data, design, fit, node, "");
    }

    private void addTo(MarkdownTable table, List<Integer> sizes, int runs, Execution execution) {
        List<Tally> tallies = sizes.stream().map(n -> tally(n, runs, execution)).toList();
        table.addRow(List.of(
                data,
                fit,
                sizes.stream().map(String::valueOf).collect(Collectors.joining(" / ")),
                Words.count(runs),
                tallies.stream()
                        .map(tally -> Cells.coverage(tally.covered, runs))
                        .collect(Collectors.joining(" / ")),
                tallies.stream().map(tally -> Cells.share(tally.warned, runs)).collect(Collectors.joining(" / "))));
    }

    Tally tally(int size, int runs, Execution execution) {
        AtomicInteger covered = new AtomicInteger();
        AtomicInteger warned = new AtomicInteger();
        execution.forEach(runs, run -> {
            InputTable rows = new RegressionTable(design.apply(Seed.DEFAULT.derive(run), size));
            Result result = node.execute(rows, execution.withinTask());
            covered.addAndGet(firstInterval(result.tables().get(0)).contains(SLOPE) ? 1 : 0);
            warned.addAndGet(result.warnings().isEmpty() ? 0 : 1);
        });
        return new Tally(covered.get(), warned.get());
    }

    private Interval firstInterval(ResultTable coefficients) {
        int lower = coefficients.layout().columnNames().indexOf(bounds + "Lower Bound");
        List<Interval> intervals = new ArrayList<>();
        coefficients.writeTo(
                (source, cells) -> intervals.add(
                        cells.get(lower) instanceof Double from && cells.get(lower + 1) instanceof Double to
                                ? new Interval(from, to)
                                : Interval.MISSING),
                Execution.oneThread());
        return intervals.get(0);
    }

    private static Analysis wilcoxon(boolean unequal, @Nullable Double resolution) {
        WilcoxonOptions usual = WilcoxonOptions.of(RegressionTable.COLUMNS);
        return new WilcoxonAnalysis(new WilcoxonOptions(
                usual.columns(),
                usual.direction(),
                resolution,
                unequal,
                usual.interval(),
                usual.resampling(),
                usual.confidence()));
    }

    static Analysis pPoint(boolean unequal) {
        PPointOptions usual = PPointOptions.of(RegressionTable.COLUMNS);
        return new PPointAnalysis(new PPointOptions(
                usual.columns(), usual.division(), List.of(), unequal, usual.interval(), usual.confidence()));
    }

    /** The standards in turn, read with a standard deviation of 5%. */
    private static RegressionData calibration(Seed seed, int n) {
        double[] x = new double[n];
        Arrays.setAll(x, i -> STANDARDS[i % STANDARDS.length]);
        double[] y = ErrorLaw.NORMAL.draw(seed, n);
        Arrays.setAll(y, i -> SLOPE * x[i] * (1 + 0.05 * y[i]));
        return RegressionData.of(y, x);
    }

    /** The offset keeps the standards' true values off the grid. */
    private static RegressionData rounded(RegressionData data) {
        return RegressionData.of(
                Arrays.stream(data.target()).map(y -> Math.rint(y + 0.3)).toArray(), data.predictor(0));
    }

    static RegressionData clean(Seed seed, int n, int slopes) {
        return draw(seed, n, slopes, x -> x, x -> 1);
    }

    /** One row in twenty has its predictor recorded ten standard deviations too high. */
    private static RegressionData farOut(Seed seed, int n) {
        RegressionData data = clean(seed, n, 1);
        for (int i = 0; i < n / 20; i++) {
            data.predictor(0)[i] += 10;
        }
        return data;
    }

    /** Predictors that are a function of normal values, and normal errors whose spread follows the first. */
    private static RegressionData draw(
            Seed seed, int n, int slopes, DoubleUnaryOperator shape, DoubleUnaryOperator spread) {
        double[][] x = new double[slopes][];
        Arrays.setAll(
                x,
                j -> Arrays.stream(ErrorLaw.NORMAL.draw(seed.derive(j), n))
                        .map(shape)
                        .toArray());
        double[] y = ErrorLaw.NORMAL.draw(seed.derive("errors"), n);
        Arrays.setAll(
                y,
                i -> y[i] * spread.applyAsDouble(x[0][i])
                        + SLOPE
                                * Arrays.stream(x)
                                        .mapToDouble(column -> column[i])
                                        .sum());
        return RegressionData.of(y, x);
    }

    /** How many runs covered, and how many got any warning. */
    record Tally(int covered, int warned) {}
}
