package org.robustseq.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.comparison.Comparison;
import org.robustseq.core.comparison.Pairs;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.Readings;
import org.robustseq.core.sequential.ComparisonPlan;
import org.robustseq.core.sequential.ComparisonPlanner;
import org.robustseq.core.sequential.HalfWidth;
import org.robustseq.core.sequential.Observations;
import org.robustseq.core.sequential.PlanStatus;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.ThreeStagePlanner;
import org.robustseq.markdown.MarkdownTable;

/** The coverage of comparisons and their plan, and of the Hodges–Lehmann estimate and its plan. */
final class Comparisons {
    private static final int RUNS = 10_000;
    private static final List<ErrorLaw> LAWS = List.of(ErrorLaw.NORMAL, ErrorLaw.CONTAMINATED, ErrorLaw.CAUCHY);
    private static final Execution ONE = Execution.oneThread();
    private static final LocationProcedure HUBER = LocationProcedure.withDefaults();
    private static final LocationProcedure RANKS =
            HUBER.withEstimator(LocationEstimator.withDefaults().withEstimator(Estimator.HODGES_LEHMANN));

    /** The values that a plan of a comparison is first given of each group. */
    private static final int FIRST_SUPPLY = 128;

    private Comparisons() {}

    static MarkdownTable table(Execution execution) {
        MarkdownTable table = new MarkdownTable(
                Cells.row(List.of("case"), LAWS.stream().map(ErrorLaw::label).toList()));
        for (Case row : List.of(
                new Case("4 against 4", groups(4, 4, 1)),
                new Case("10 against 30, spreads 3:1", groups(10, 30, 3)),
                new Case("3 against 30", groups(3, 30, 1)),
                new Case("10 against 10, resolution 1", rounded(10)),
                new Case("50 against 50, autocorrelation 0.6, `serial`", serial(50, 0.6)),
                new Case("5 batches of 10 each", batches(5, 10)),
                new Case("10 pairs", pairs(10)),
                new Case("plan ± 0.4", plan(0.4, 1, Sizing.DEFAULT_PILOT)),
                new Case("plan ± 0.8, spreads 3:1", plan(0.8, 3, Sizing.DEFAULT_PILOT)),
                new Case("Hodges–Lehmann, 20 values", ranks(20)),
                new Case("the same, resolution 1", roundedRanks(20)),
                new Case("its plan ± 0.3", rankPlan(0.3)))) {
            table.addRow(Cells.row(
                    List.of(row.name()),
                    LAWS.stream().map(law -> coverage(row, law, execution)).toList()));
        }
        return table;
    }

    private static String coverage(Case row, ErrorLaw law, Execution execution) {
        Seed seed = Seed.DEFAULT.derive(row.name()).derive(law.label());
        AtomicInteger covered = new AtomicInteger();
        execution.forEach(RUNS, run -> covered.addAndGet(row.covers().test(new Draws(law, seed.derive(run))) ? 1 : 0));
        return Cells.coverage(covered.get(), RUNS);
    }

    private static Predicate<Draws> groups(int size, int referenceSize, double spread) {
        Comparison comparison = Comparison.of(HUBER);
        return draws -> covers(
                comparison, Readings.of(draws.of(0, referenceSize, 1)), Readings.of(draws.of(1, size, spread)), 0);
    }

    private static Predicate<Draws> rounded(int size) {
        Comparison comparison = Comparison.of(HUBER.withResolution(1));
        return draws -> covers(
                comparison,
                Readings.of(draws.rounded(0, size)),
                Readings.of(draws.rounded(1, size)),
                draws.centre(1) - draws.centre(0));
    }

    private static Predicate<Draws> serial(int size, double correlation) {
        Comparison comparison = Comparison.of(HUBER.withInterval(IntervalMethod.SERIAL));
        return draws -> covers(comparison, draws.serial(0, size, correlation), draws.serial(1, size, correlation), 0);
    }

    private static Predicate<Draws> batches(int count, int size) {
        Comparison comparison = Comparison.of(HUBER);
        return draws -> covers(comparison, draws.inBatches(0, count, size), draws.inBatches(1, count, size), 0);
    }

    private static boolean covers(Comparison comparison, Readings reference, Readings group, double truth) {
        LocationProcedure procedure = comparison.procedure();
        return comparison
                .difference(procedure.estimate(reference, ONE), procedure.estimate(group, ONE))
                .interval()
                .contains(truth);
    }

    private static Predicate<Draws> pairs(int size) {
        Comparison comparison = Comparison.of(HUBER);
        return draws -> comparison
                .difference(Pairs.of(draws.of(0, size, 1), draws.of(1, size, 1)), ONE)
                .interval()
                .contains(0);
    }

    /** A longer draw starts with the shorter one, so the supply can grow until the plan is done. */
    private static Predicate<Draws> plan(double halfWidth, double spread, int pilot) {
        ComparisonPlanner planner = ComparisonPlanner.of(
                HalfWidth.of(halfWidth), HUBER, Sizing.withDefaults().withPilot(pilot));
        return draws -> {
            for (int supply = FIRST_SUPPLY; ; supply *= 4) {
                ComparisonPlan plan = planner.plan(draws.of(0, supply, 1), draws.of(1, supply, spread));
                if (plan.difference().status() == PlanStatus.DONE) {
                    return plan.difference().outcome().interval().contains(0);
                }
            }
        };
    }

    private static Predicate<Draws> ranks(int size) {
        return draws -> RANKS.estimate(draws.of(0, size, 1)).interval().contains(0);
    }

    private static Predicate<Draws> roundedRanks(int size) {
        return draws -> RANKS.withResolution(1)
                .withSeed(draws.seed())
                .estimate(draws.rounded(0, size))
                .interval()
                .contains(draws.centre(0));
    }

    private static Predicate<Draws> rankPlan(double halfWidth) {
        ThreeStagePlanner planner = ThreeStagePlanner.of(HalfWidth.of(halfWidth), RANKS, Sizing.withDefaults());
        return draws -> planner.plan(
                        Observations.drawn(draws.law().sampler(draws.seed()), Integer.MAX_VALUE), Seed.DEFAULT, ONE)
                .outcome()
                .interval()
                .contains(0);
    }

    private record Case(String name, Predicate<Draws> covers) {}

    /** The data of one run, by the number of the group. They lie around 0 unless they are rounded. */
    private record Draws(ErrorLaw law, Seed seed) {
        /** An autoregression has forgotten its start after so many values. */
        private static final int WARM_UP = 20;

        double[] of(int group, int size, double spread) {
            return Arrays.stream(law.draw(seed.derive(group), size))
                    .map(x -> spread * x)
                    .toArray();
        }

        /** The true centre of rounded values, which may lie anywhere on their grid. */
        double centre(int group) {
            return 10 * ErrorLaw.NORMAL.draw(seed.derive("centres"), 2)[group];
        }

        double[] rounded(int group, int size) {
            double centre = centre(group);
            return Arrays.stream(of(group, size, 1))
                    .map(x -> Math.rint(centre + x))
                    .toArray();
        }

        Readings serial(int group, int size, double correlation) {
            double[] values = of(group, WARM_UP + size, 1);
            for (int i = 1; i < values.length; i++) {
                values[i] += correlation * values[i - 1];
            }
            return Readings.of(Arrays.copyOfRange(values, WARM_UP, values.length));
        }

        /** Each batch has a standard normal effect. */
        Readings inBatches(int group, int count, int size) {
            double[] effects = ErrorLaw.NORMAL.draw(seed.derive("batches").derive(group), count);
            double[] values = of(group, count * size, 1);
            Arrays.setAll(values, i -> values[i] + effects[i / size]);
            return Readings.of(values)
                    .withBatches(
                            IntStream.range(0, values.length).map(i -> i / size).toArray());
        }
    }
}
