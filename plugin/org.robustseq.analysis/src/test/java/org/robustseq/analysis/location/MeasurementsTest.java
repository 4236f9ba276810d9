package org.robustseq.analysis.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.criticalpoint.CriticalPointAnalysis;
import org.robustseq.analysis.criticalpoint.CriticalPointOptions;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.ColumnType;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Mark;
import org.robustseq.analysis.screen.MissingCodes;
import org.robustseq.analysis.screen.ScreenedAnalysis;
import org.robustseq.analysis.sequential.SequentialAnalysis;
import org.robustseq.analysis.sequential.SequentialOptions;
import org.robustseq.analysis.sequential.SequentialRuleOptions;
import org.robustseq.analysis.text.Words;
import org.robustseq.analysis.threestage.ThreeStageAnalysis;
import org.robustseq.analysis.threestage.ThreeStageOptions;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.analysis.twostage.TwoStageAnalysis;
import org.robustseq.analysis.twostage.TwoStageOptions;
import org.robustseq.analysis.twostage.TwoStageRuleOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.location.ScaleMethod;
import org.robustseq.core.sequential.StoppingRule;

/** Expected bounds are from a direct implementation in NumPy and SciPy. */
class MeasurementsTest {
    private static final MemoryTable MICHELSON = MemoryTable.example("michelson.csv");
    private static final MemoryTable NEWCOMB = MemoryTable.example("newcomb.csv");
    private static final MemoryTable COPPER = MemoryTable.example("flour-copper.csv");
    private static final MemoryTable LEAD = readings(
            "12.51", "12.0", "<0.05", "12.63", "12.55", "12.46", "12.68", "≤ 0.05", "12.55", "12.54", "11.59", "12.44");

    private static final MeasurementOptions PLAIN = MeasurementOptions.DEFAULT;
    private static final MeasurementOptions LOG = PLAIN.withLog(true);
    private static final MeasurementOptions SERIAL = PLAIN.withInterval(IntervalMethod.SERIAL);
    private static final MeasurementOptions OLD = PLAIN.withInterval(IntervalMethod.ASYMPTOTIC);
    private static final LocationOptions MEAN = new LocationOptions(Estimator.MEAN, null, null, ScaleMethod.MAD, null);

    private static MemoryTable readings(String... texts) {
        return new MemoryTable(
                new Schema(List.of(new Column(0, "x", ColumnType.TEXT, true))), List.of(Arrays.asList(texts)));
    }

    private static MemoryTable numbers(double... values) {
        return MemoryTable.empty().numbers("x", values);
    }

    private static Analysis huber(String column, String group, String order, MeasurementOptions measurement) {
        return new HuberAnalysis(new HuberOptions(
                column == null ? null : List.of(column),
                GroupOptions.by(group),
                order,
                measurement,
                LocationOptions.DEFAULT,
                95));
    }

    private static Outcome estimate(MemoryTable table, String column, MeasurementOptions measurement) {
        return Outcome.of(huber(column, null, null, measurement), table);
    }

    private static Analysis criticalPoint(MeasurementOptions measurement) {
        return new CriticalPointAnalysis(new CriticalPointOptions(
                null,
                GroupOptions.NONE,
                null,
                measurement,
                LocationOptions.DEFAULT,
                95,
                new ResamplingOptions(199, 1),
                CriticalPointMethod.STUDENTIZED));
    }

    private static PlanOptions plan(MeasurementOptions measurement, double halfWidth, int pilot) {
        return new PlanOptions(
                null,
                GroupOptions.NONE,
                null,
                measurement,
                new HalfWidthOptions(halfWidth, measurement.log()),
                95,
                new SizingOptions(pilot, null, null, null),
                false);
    }

    private static Analysis threeStage(MeasurementOptions measurement, double halfWidth, int pilot) {
        return new ThreeStageAnalysis(
                new ThreeStageOptions(plan(measurement, halfWidth, pilot), ThreeStageRuleOptions.DEFAULT));
    }

    private static Analysis twoStage(MeasurementOptions measurement) {
        return new TwoStageAnalysis(new TwoStageOptions(plan(measurement, 1, 5), TwoStageRuleOptions.DEFAULT));
    }

    private static Analysis sequential(MeasurementOptions measurement, StoppingRule rule, double halfWidth) {
        return new SequentialAnalysis(new SequentialOptions(
                plan(measurement, halfWidth, 20),
                new SequentialRuleOptions(rule, LocationOptions.DEFAULT, ResamplingOptions.DEFAULT)));
    }

    private static double number(Map<String, Object> row, String column) {
        return (Double) row.get(column);
    }

    private static void assertBounds(Map<String, Object> row, double lower, double upper) {
        assertThat(number(row, "Lower Bound")).isCloseTo(lower, within(1e-8));
        assertThat(number(row, "Upper Bound")).isCloseTo(upper, within(1e-8));
    }

    private static void assertRefused(Analysis analysis, MemoryTable table, String... words) {
        assertThatThrownBy(() -> Outcome.of(analysis, table))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    private static MemoryTable logarithms(MemoryTable table) {
        return numbers(table.cells().get(0).stream()
                .mapToDouble(cell -> StrictMath.log((Double) cell))
                .toArray());
    }

    @Test
    void aDriftIsToldThriceAndItsRemediesSilenceIt() {
        Outcome plain = estimate(MICHELSON, "Speed", PLAIN);
        String note = (String) plain.row("estimate").get("Note");
        assertThat(note).contains("fall over the order", "order plot", "serial", "batch column");
        assertThat(plain.result().warnings()).containsExactly("Column \"Speed\": " + note);
        assertThat(plain.result().answer()).endsWith("Take care: the values depend on their order.");

        Outcome serial = estimate(MICHELSON, "Speed", SERIAL);
        assertBounds(serial.row("estimate"), 816.870906433, 887.438636586);
        Outcome batched = estimate(MICHELSON, "Speed", PLAIN.withBatch("Expt"));
        assertBounds(batched.row("estimate"), 807.157822781, 897.151720237);
        assertThat(serial.warnings() + batched.warnings()).isEmpty();
    }

    @Property(tries = 5, seed = "1")
    void anOrderColumnCarriesBatchesAndLimitsAlong(@ForAll long seed) {
        List<Integer> places = IntStream.range(0, 100).boxed().collect(Collectors.toList());
        Collections.shuffle(places, new Random(seed));
        List<?> speeds = MICHELSON
                .cells()
                .get(MICHELSON.schema().require("column", "Speed").index());
        MemoryTable shuffled = readings(places.stream()
                        .map(i -> i == 3 ? ">1070" : speeds.get(i).toString())
                        .toArray(String[]::new))
                .numbers(
                        "Speed",
                        places.stream().mapToDouble(i -> (Double) speeds.get(i)).toArray())
                .numbers("time", places.stream().mapToDouble(i -> i).toArray())
                .texts("day", places.stream().map(i -> "day " + i / 20).toArray(String[]::new));

        assertBounds(
                Outcome.of(huber("Speed", null, "time", SERIAL), shuffled).row("estimate"),
                816.870906433,
                887.438636586);
        assertBounds(
                Outcome.of(huber("Speed", null, "time", PLAIN.withBatch("day")), shuffled)
                        .row("estimate"),
                807.157822781,
                897.151720237);
        assertThat((String) Outcome.of(huber("x", null, "time", PLAIN), shuffled)
                        .row("estimate")
                        .get("Note"))
                .contains("1 value lies beyond a limit", "exact");
    }

    @Test
    void theOrderPlotShowsEachRowAndBatch() {
        Chart chart = estimate(MICHELSON, "Speed", PLAIN.withBatch("Expt"))
                .result()
                .figure()
                .draw(Execution.oneThread())
                .get(0);
        assertThat(chart.x().name()).isEqualTo("Order of collection");
        assertThat(chart.layers().stream()
                        .flatMap(layer -> layer.marks().stream())
                        .filter(mark -> mark.row() != Mark.NO_ROW))
                .hasSize(100)
                .allMatch(mark -> mark.x() == (double) mark.row() + 1);
        Mark first = chart.layers().get(chart.layers().size() - 1).marks().get(0);
        assertThat(first.span()).isEqualTo(new Interval(1, 20));
        assertThat(first.y()).isEqualTo(940);

        List<Chart> planned = Outcome.of(threeStage(PLAIN, 1.5, 20), NEWCOMB)
                .result()
                .figure()
                .draw(Execution.oneThread());
        assertThat(planned.get(planned.size() - 1).x().name()).isEqualTo("Order of collection");
    }

    @Test
    void badBatchesAreRefusedAndAGroupWithOneGetsANote() {
        MemoryTable table = numbers(1, 3, 2, 5, 4, 7)
                .texts("one", "a", "a", "a", "a", "a", "a")
                .texts("gap", "a", "a", null, "b", "b", "b")
                .texts("day", "a", "a", "a", "a", "b", "b")
                .texts("lot", "A", "A", "B", "B", "B", "B");
        assertRefused(huber("x", null, null, PLAIN.withBatch("one")), table, "one batch", "at least two");
        assertRefused(huber("x", null, null, PLAIN.withBatch("gap")), table, "\"gap\"", "row 3");
        assertRefused(huber("x", "day", null, PLAIN.withBatch("day")), table, "both the groups and the batches");
        assertRefused(huber("x", null, null, PLAIN.withBatch("x")), table, "both the measurements and their batches");
        Outcome grouped = Outcome.of(huber("x", "lot", null, PLAIN.withBatch("day")), table);
        assertThat((String) grouped.row("estimate", "lot", "A").get("Note")).contains("one batch");
        assertThat(grouped.row("estimate", "lot", "B").get("Lower Bound")).isNotNull();
    }

    @Test
    void aResolutionGivesEqualReadingsAnInterval() {
        Outcome outcome = estimate(numbers(7.1, 7.1, 7.1, 7.1, 7.1), null, PLAIN.withResolution(0.1));
        assertBounds(outcome.row("estimate"), 7.03302246456, 7.16697753544);
        assertThat(outcome.warnings()).isEmpty();

        double[] equal = new double[60];
        Arrays.fill(equal, 7.1);
        Outcome planned = Outcome.of(threeStage(PLAIN.withResolution(0.1), 0.02, 20), numbers(equal));
        assertThat(planned.row("plan")).containsEntry("Status", "DONE");
        assertThat(planned.warnings()).contains("limits the precision", "where 0.02 was wanted");
    }

    @Test
    void logarithmsComeBackInTheUnitAndKeepTheirWeights() {
        Outcome outcome = estimate(COPPER, null, LOG);
        assertBounds(outcome.row("estimate"), 2.83876097298, 3.57134584559);
        assertThat(outcome.result().answer()).contains("3.184 (2.839 to 3.571)");
        assertThat(outcome.rows("rows"))
                .map(row -> row.get("Weight"))
                .isEqualTo(estimate(logarithms(COPPER), null, PLAIN).rows("rows").stream()
                        .map(row -> row.get("Weight"))
                        .toList());
        assertRefused(huber(null, null, null, LOG), NEWCOMB, "\"time\"", "-44", "row 2", "logarithm");
    }

    @Test
    void theCriticalPointOfLogarithmsIsTheirOwn() {
        Outcome outcome = Outcome.of(criticalPoint(LOG), COPPER);
        Outcome byHand = Outcome.of(criticalPoint(PLAIN), logarithms(COPPER));
        assertThat(outcome.result().variables()).isEqualTo(byHand.result().variables());
        Map<String, Object> row = byHand.row("points", "Method", "studentized");
        assertBounds(
                outcome.row("points", "Method", "studentized"),
                Math.exp(number(row, "Lower Bound")),
                Math.exp(number(row, "Upper Bound")));
        assertThat(number(outcome.rows("replicates").get(0), "Estimate"))
                .isCloseTo(Math.exp(number(byHand.rows("replicates").get(0), "Estimate")), within(1e-12));
    }

    @Test
    void aPlanOnLogarithmsShowsItsWidthsInPercent() {
        Outcome outcome = Outcome.of(threeStage(LOG, 15, 10), COPPER);
        Map<String, Object> row = outcome.row("plan");
        assertBounds(row, number(row, "Estimate") / 1.15, number(row, "Estimate") * 1.15);
        assertThat(number(row, "Half-Width")).isCloseTo(15, within(1e-9));
        assertThat(number(outcome.rows("stages").get(0), "Target")).isCloseTo(15, within(1e-9));
    }

    @Test
    void skewGivesTheMeanAndTheMedianAndLogarithmsWherePossible() {
        double[] values = new SplittableRandom(1)
                .doubles(200)
                .map(u -> Math.pow(u / (1 - u), 0.6))
                .toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        assertThat(estimate(numbers(values), null, PLAIN).warnings())
                .contains(
                        "skewed",
                        "mean, " + Words.number(Arrays.stream(values).sum() / 200),
                        "median, " + Words.number((sorted[99] + sorted[100]) / 2),
                        "Work on logarithms");
        assertThat(estimate(numbers(values), null, LOG).warnings()).isEmpty();
        assertThat(estimate(numbers(Arrays.stream(values).map(x -> x - 1).toArray()), null, PLAIN)
                        .warnings())
                .contains("skewed")
                .doesNotContain("logarithms");
    }

    @Test
    void fewCleanSamplesGetANoteAndManyGroupsShareAWarning() {
        Random random = new Random(1);
        for (int size : new int[] {5, 12, 40}) {
            MemoryTable table = numbers(DoubleStream.generate(random::nextGaussian)
                            .limit(2000L * size)
                            .toArray())
                    .numbers(
                            "lot",
                            IntStream.range(0, 2000 * size)
                                    .mapToDouble(i -> i % 2000)
                                    .toArray());
            Outcome outcome = Outcome.of(huber("x", "lot", null, PLAIN), table);
            assertThat(outcome.rows("estimate"))
                    .filteredOn(row -> row.get("Note") != null)
                    .hasSizeLessThanOrEqualTo(60);
            assertThat(outcome.result().warnings()).hasSizeLessThanOrEqualTo(2);
        }
    }

    @Test
    void aGroupAmongThousandsHasTheRowAndWeightsThatItHasAlone() {
        double[] values = new Random(2).doubles(12_000).map(u -> 1 / u).toArray();
        MemoryTable table = numbers(values)
                .numbers(
                        "lot",
                        IntStream.range(0, values.length)
                                .mapToDouble(i -> Math.floorDiv(i, 10))
                                .toArray());
        Outcome many = Outcome.of(huber("x", "lot", null, LOG), table);
        Outcome alone = Outcome.of(huber("x", "lot", null, LOG), table.head(30));
        assertThat(many.rows("estimate").subList(0, 3)).isEqualTo(alone.rows("estimate"));
        assertThat(many.rows("rows").subList(0, 30))
                .isEqualTo(alone.rows("rows"))
                .anyMatch(row -> row.get("Clipped").equals(true));
    }

    @Test
    void readingsBeyondALimitAreExactWhereTheyAreClipped() {
        Outcome outcome = estimate(LEAD, null, PLAIN);
        assertBounds(outcome.row("estimate"), 12.0653331054, 12.7859441666);
        assertThat(outcome.row("estimate")).containsEntry("N", 12L);
        assertThat((String) outcome.row("estimate").get("Note")).contains("2 values lie beyond a limit", "exact");
        assertThat(outcome.rows("rows").get(2)).containsEntry("x", "<0.05").containsEntry("Clipped", true);
        assertThat(outcome.warnings()).doesNotContain("limit");
    }

    @Test
    void limitsThatMatterWidenTheIntervalAndHalfOfThemLeaveNoEstimate() {
        MemoryTable near = readings("1.2", "<1", "1.5", "1.1", "NA", "1.9", "1.4", "1.3");
        Outcome outcome = estimate(near, null, PLAIN);
        Map<String, Object> farOut = estimate(numbers(1.2, -1e6, 1.5, 1.1, 1.9, 1.4, 1.3), null, PLAIN)
                .row("estimate");
        assertThat(number(outcome.row("estimate"), "Lower Bound"))
                .isCloseTo(number(farOut, "Lower Bound"), within(1e-9));
        assertThat(outcome.warnings()).contains("beyond a limit", "spans the extremes");
        assertThat(Outcome.of(threeStage(PLAIN, 0.1, 5), near).warnings()).contains("beyond a limit");

        Outcome most = estimate(readings("<1", "<1", "2", "3"), null, PLAIN);
        assertThat(most.row("estimate"))
                .containsEntry("Estimate", null)
                .containsEntry("Scale", null)
                .containsEntry("N", 4L);
        assertThat(most.rows("rows")).allMatch(row -> row.get("Weight") == null);
        assertThat(most.result().answer()).contains("no estimate", "limit");
    }

    @Test
    void skewBesideALimitQuotesNoMeanAndAdvisesNoEstimatorThatIsRefused() {
        MemoryTable cut = readings(IntStream.range(0, 30)
                .map(i -> i * 13 % 30)
                .mapToObj(i -> i < 5 ? "<5" : Integer.toString(i < 24 ? i : 10 * i))
                .toArray(String[]::new));
        assertThat(estimate(cut, null, PLAIN).warnings())
                .contains("skewed: 6 are clipped above and 0 below", "wider range")
                .doesNotContain("estimator mean", "their mean,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<", "<LOD", "<0,05", "<>1", "1-2", "<1e999", "5d", "0x1p3", "< 1 mg"})
    void refusesOtherTextByItsRow(String text) {
        assertRefused(huber("x", null, null, PLAIN), readings("<1", text, "2"), "row 2", text);
    }

    @Test
    void aKnownWordAmongTheNumbersIsRefusedBeforeAnyRowIsReadUnlessItIsACode() {
        List<String> cells = List.of("1.5", "1", "n.d.", "2");
        MemoryTable table = new MemoryTable(new Schema(List.of(Column.ofText(0, "x", cells))), List.of(cells));
        Analysis analysis = huber("x", null, null, PLAIN);
        assertThatThrownBy(() -> analysis.configure(table.schema())).hasMessageContainingAll("\"x\"", "n.d.", "text");
        assertThat(Outcome.of(new ScreenedAnalysis(analysis, MissingCodes.of(List.of("n.d."))), table)
                        .row("estimate"))
                .containsEntry("N", 3L);
    }

    @Test
    void aPairWithoutARuleIsRefusedByName() {
        assertRefused(
                new HuberAnalysis(new HuberOptions(null, GroupOptions.NONE, null, PLAIN, MEAN, 95)),
                LEAD,
                "limit",
                "mean");
        assertRefused(twoStage(PLAIN), LEAD, "limit", "mean", "three-stage");
        assertRefused(criticalPoint(PLAIN), LEAD, "limit", "critical point", "Huber");
        assertRefused(criticalPoint(PLAIN.withResolution(1.0)), NEWCOMB, "resolution", "critical point", "Huber");
        assertRefused(criticalPoint(SERIAL), NEWCOMB, "serial", "critical point");
        assertRefused(threeStage(PLAIN.withBatch("Expt"), 1, 20), MICHELSON, "batch", "plan", "serial");
        assertRefused(twoStage(PLAIN.withResolution(1.0)), NEWCOMB, "resolution", "two-stage");
        assertRefused(sequential(SERIAL, StoppingRule.CORRECTED, 1), NEWCOMB, "serial", "stopping rule");
        assertRefused(
                sequential(PLAIN.withResolution(1.0), StoppingRule.SCORE_INVERSION, 1),
                NEWCOMB,
                "resolution",
                "score-inversion");
    }

    @Test
    void anOldMethodWarnsOnlyWhereItCoversTooLittle() {
        Outcome few = estimate(NEWCOMB.head(5), null, OLD);
        assertThat(few.warnings()).contains("asymptotic is too narrow", "corrected");
        assertThat(few.row("estimate")).containsEntry("Note", null);
        assertThat(estimate(NEWCOMB, null, OLD).warnings()).isEmpty();

        assertThat(Outcome.of(threeStage(OLD, 1.5, 20), NEWCOMB).warnings()).isEmpty();
        MemoryTable tightPilot = numbers(10, 10.4, 9.7, 10.2, 9.9);
        assertThat(Outcome.of(threeStage(OLD, 0.4, 5), tightPilot).warnings()).contains("stops early");
        assertThat(Outcome.of(sequential(OLD, StoppingRule.SCORE_INVERSION, 2), NEWCOMB)
                        .warnings())
                .contains("stops early");
        assertThat(Outcome.of(sequential(OLD, StoppingRule.SCORE_INVERSION, 10), NEWCOMB)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aNewPlannerAsksForThePrecision() {
        assertRefused(threeStage(PLAIN, 0, 20), NEWCOMB, "how precise", "Enter the precision wanted");
    }
}
