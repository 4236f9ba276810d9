package org.robustseq.workflows.checks;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.Rule;
import org.junit.Test;
import org.knime.base.data.aggregation.AggregationMethods;
import org.knime.base.data.aggregation.ColumnAggregator;
import org.knime.core.data.container.Buffer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.KNIMEConstants;
import org.robustseq.markdown.MarkdownTable;

/** Times our nodes beside the stock nodes that a user would pick instead, and compares their answers. */
public class SpeedBenchmark {
    private static final int ROWS = 1_000_000;
    private static final int SLOPES = 5;
    private static final int WARM_UPS = 2;
    private static final int RUNS = 5;
    private static final int COEFFICIENTS = 1;

    @Rule
    public final Flow flow = new Flow();

    private final MarkdownTable table =
            new MarkdownTable(List.of("node", "beside", "RobustSeq", "KNIME", "share", "target"));

    @Test
    public void besideTheStockNodes() throws Exception {
        Step source = flow.source(Tables.of(List.of("x1", "x2", "x3", "x4", "x5", "y"), ROWS, rowsOf(new Random(1))))
                .run();

        Step median = flow.stock("preproc.groupby.GroupByNodeFactory", settings -> {
                    settings.addInt("maxNoneNumericalVals", ROWS);
                    ColumnAggregator.saveColumnAggregators(
                            settings,
                            List.of(new ColumnAggregator(
                                    source.table(0).getSpec().getColumnSpec("y"),
                                    AggregationMethods.getMethod4Id("Median_V3.4"))));
                })
                .from(source, 0, 0);
        Step huber = flow.add(Kind.HUBER, source)
                .enter(Map.of("columns.manualFilter.manuallyDeselected", List.of("x1", "x2", "x3", "x4", "x5")));
        race(huber, median, 0.5);
        assertClose(
                Tables.number(median.table(0), median.table(0).getSpec().getColumnNames()[0], 0),
                huber.table(0),
                "Estimate",
                0);
        flow.manager().removeNode(huber.id());

        Step learner = flow.stock(
                        "mine.regression.linear2.learner.LinReg2LearnerNodeFactory2",
                        settings -> settings.addString("target", "y"))
                .from(source, 0, 0);
        for (Kind kind : List.of(Kind.P_POINT, Kind.WILCOXON, Kind.MM)) {
            Step regression = flow.add(kind, source);
            race(regression, learner, kind == Kind.P_POINT ? 2 : 1.25);
            for (int slope = 0; slope < SLOPES; slope++) {
                assertClose(
                        Tables.number(learner.table(COEFFICIENTS), "Coeff.", slope),
                        regression.table(COEFFICIENTS),
                        "Coeff.",
                        slope);
            }
            flow.manager().removeNode(regression.id());
        }

        table.addCaption("Measured in KNIME " + KNIMEConstants.VERSION.replaceAll("^(\\d+\\.\\d+\\.\\d+).*", "$1")
                + " on " + Runtime.getRuntime().availableProcessors() + " cores, with Java "
                + Runtime.version().feature() + " and a heap of 2 GB.");
        if (Boolean.getBoolean("knime.write")) {
            table.writeInto(Path.of(System.getProperty("robustseq.root"), "docs/performance.md"), "knime");
        }
    }

    /** Standard normal predictors with slopes of 1, and errors of which 5% have three times the spread. */
    private static IntFunction<Object[]> rowsOf(Random random) {
        return i -> {
            Object[] row = new Object[SLOPES + 1];
            double y = random.nextGaussian() * (random.nextDouble() < 0.05 ? 3 : 1);
            for (int j = 0; j < SLOPES; j++) {
                double x = random.nextGaussian();
                row[j] = x;
                y += x;
            }
            row[SLOPES] = y;
            return row;
        };
    }

    /** The peer is another estimator of the same value. */
    private static void assertClose(double peer, BufferedDataTable ours, String column, int row) {
        assertEquals(peer, Tables.number(ours, column, row), 3 * Tables.number(ours, "Std. Err.", row));
    }

    /** The two take turns, so that both meet the same state of the machine. */
    private void race(Step ours, Step peer, double target) throws InterruptedException {
        double[] own = new double[RUNS];
        double[] peers = new double[RUNS];
        for (int run = -WARM_UPS; run < RUNS; run++) {
            peers[Math.max(run, 0)] = seconds(peer);
            own[Math.max(run, 0)] = seconds(ours);
        }
        double share = median(own) / median(peers);
        table.addRow(List.of(
                ours.node().getName(),
                peer.node().getName(),
                String.format(Locale.ROOT, "%.2f s", median(own)),
                String.format(Locale.ROOT, "%.2f s", median(peers)),
                String.format(Locale.ROOT, "%.2f", share),
                target + (share <= target ? ", met" : ", missed")));
    }

    /** KNIME goes on writing a table to disk after its node has ended, which must not slow the next. */
    private double seconds(Step node) throws InterruptedException {
        Buffer.waitForAsyncWrites();
        flow.manager().resetAndConfigureNode(node.id());
        System.gc();
        long start = System.nanoTime();
        node.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
