package org.robustseq.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.MMFit;
import org.robustseq.core.regression.MMRegression;
import org.robustseq.core.regression.RegressionData;
import org.robustseq.core.regression.Weighting;
import org.robustseq.markdown.MarkdownTable;

/** The coverage of MM regression's slopes, predictions and calibration. A missing interval counts as a miss. */
final class MMIntervals {
    private static final int RUNS = 2000;
    private static final Execution ONE = Execution.oneThread();
    private static final double[] STANDARDS = {1, 2, 5, 10, 20, 50};
    private static final double RELATIVE_ERROR = 0.05;

    /** How far an outlier of a regression lies out in its first predictor, in standard deviations. */
    private static final double LEVERAGE = 10;

    private MMIntervals() {}

    private enum Errors {
        NORMAL("normal", 0),
        HEAVY("t₃", 0),
        FAR("10% at 50 sd", 50),
        NEAR("10% at 20 sd", 20);

        private final String label;
        private final double distance;

        Errors(String label, double distance) {
            this.label = label;
            this.distance = distance;
        }

        /** How far a row is off the line: the nearest whole number to a tenth of them are outliers. */
        double offset(int row, int rows) {
            return row < Math.round(rows / 10.0) ? distance : 0;
        }

        double draw(DoubleSupplier normal) {
            double z = normal.getAsDouble();
            return this == HEAVY
                    ? z
                            / Math.sqrt(DoubleStream.generate(normal)
                                            .limit(3)
                                            .map(v -> v * v)
                                            .sum()
                                    / 3)
                    : z;
        }
    }

    static MarkdownTable table(Execution execution) {
        MarkdownTable table = new MarkdownTable(Cells.row(
                List.of("interval", "rows"),
                Arrays.stream(Errors.values()).map(errors -> errors.label).toList()));
        for (int[] size : new int[][] {{10, 1}, {30, 1}, {10, 2}, {20, 3}, {50, 5}}) {
            List<String> names = size[1] == 1
                    ? List.of("slope", "covers, or is warned", "line", "reading")
                    : List.of("first of " + size[1] + " slopes", "covers, or is warned");
            addRows(
                    table,
                    names.subList(0, size[0] == 10 ? names.size() : 1),
                    size[0],
                    (errors, normal) -> regression(size[0], size[1], errors, normal),
                    execution);
        }
        for (int rows : new int[] {6, 12, 30}) {
            addRows(
                    table,
                    List.of("calibration"),
                    rows,
                    (errors, normal) -> calibration(rows, errors, normal),
                    execution);
        }
        return table;
    }

    /** A row for each of the named intervals, which a run gives in that order. */
    private static void addRows(
            MarkdownTable table,
            List<String> names,
            int rows,
            BiFunction<Errors, DoubleSupplier, List<Boolean>> run,
            Execution execution) {
        int laws = Errors.values().length;
        AtomicIntegerArray covered = new AtomicIntegerArray(names.size() * laws);
        Seed seed = Seed.DEFAULT.derive(names.get(0)).derive(rows);
        execution.forEach(RUNS * laws, task -> {
            List<Boolean> hits = run.apply(Errors.values()[task % laws], ErrorLaw.NORMAL.sampler(seed.derive(task)));
            for (int k = 0; k < names.size(); k++) {
                covered.addAndGet(k * laws + task % laws, hits.get(k) ? 1 : 0);
            }
        });
        for (int k = 0; k < names.size(); k++) {
            table.addRow(Cells.row(
                    List.of(names.get(k), Integer.toString(rows)),
                    IntStream.range(k * laws, (k + 1) * laws)
                            .mapToObj(cell -> Cells.coverage(covered.get(cell), RUNS))
                            .toList()));
        }
    }

    /** Normal predictors with slopes of 1. Outliers are bad leverage. */
    private static List<Boolean> regression(int rows, int slopes, Errors errors, DoubleSupplier normal) {
        double[][] x = new double[slopes][rows];
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            for (double[] predictor : x) {
                predictor[i] = normal.getAsDouble();
                y[i] += predictor[i];
            }
            double offset = errors.offset(i, rows);
            double shift = offset > 0 ? LEVERAGE : 0;
            x[0][i] += shift;
            y[i] += errors.draw(normal) + shift - offset;
        }
        RegressionData data = RegressionData.of(y, x);
        MMFit fit = MMRegression.withDefaults().fit(data, ONE);
        boolean covers = fit.slopes().get(0).interval().contains(1);
        double[] point = DoubleStream.generate(normal).limit(slopes).toArray();
        double truth = Arrays.stream(point).sum();
        return List.of(
                covers,
                covers || !fit.decisiveRows().isEmpty(),
                fit.prediction(point).line().contains(truth),
                fit.prediction(point).reading().contains(truth + errors.draw(normal)));
    }

    /** The line y = x with a constant relative error, and an unknown in the middle of the standards. */
    private static List<Boolean> calibration(int rows, Errors errors, DoubleSupplier normal) {
        int first = (int) (Math.abs(normal.getAsDouble()) * 1e6 % STANDARDS.length);
        double[] x = new double[rows];
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            x[i] = STANDARDS[(first + i) % STANDARDS.length];
            y[i] = x[i] * (1 + RELATIVE_ERROR * (errors.draw(normal) + errors.offset(i, rows)));
        }
        MMFit fit = MMRegression.withDefaults()
                .withWeighting(Weighting.INVERSE_X_SQUARED)
                .fit(RegressionData.of(y, x), ONE);
        double unknown = 8;
        return List.of(fit.inverse(unknown * (1 + RELATIVE_ERROR * errors.draw(normal)))
                .interval()
                .contains(unknown));
    }
}
