package org.robustseq.analysis.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.RuleOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.analysis.twostage.TwoStageRuleOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.location.IntervalMethod;
import org.robustseq.core.sequential.ThreeStageMethod;

class SimulateAnalysisTest {
    private static final MemoryTable NONE = MemoryTable.empty();
    private static final MemoryTable NEWCOMB = MemoryTable.example("newcomb.csv");

    private RuleOptions rule = ThreeStageRuleOptions.DEFAULT;
    private SizingOptions sizing = SizingOptions.DEFAULT;
    private LawOptions law = LawOptions.DEFAULT;
    private boolean percent;
    private long runs = 400;
    private long seed = 1;
    private Integer criticalPointAt;

    private MeasurementOptions measurement = MeasurementOptions.DEFAULT;

    private SimulateAnalysis analysis(double... halfWidths) {
        List<HalfWidthOptions> widths = Arrays.stream(halfWidths)
                .mapToObj(d -> new HalfWidthOptions(d, percent))
                .toList();
        return new SimulateAnalysis(
                new SimulateOptions(rule, measurement, widths, 95, sizing, law, runs, seed, criticalPointAt));
    }

    private Outcome run(MemoryTable input, double... halfWidths) {
        return Outcome.of(analysis(halfWidths), input);
    }

    private static LawOptions named(Distribution distribution) {
        return new LawOptions(distribution, null, null, DrawOptions.DEFAULT, null, GroupOptions.NONE);
    }

    @Test
    void theSummaryIsThatOfTheRuns() {
        Outcome outcome = run(NONE, 0.3);
        Map<String, Object> summary = outcome.row("summary");
        List<Map<String, Object>> rows = outcome.rows("runs");
        long[] sizes = rows.stream()
                .mapToLong(row -> (Long) row.get("Final Size"))
                .sorted()
                .toArray();
        long covered = rows.stream()
                .filter(row -> (Double) row.get("Lower Bound") <= 0 && (Double) row.get("Upper Bound") >= 0)
                .count();
        assertThat(rows.stream().filter(row -> (Boolean) row.get("Covered"))).hasSize((int) covered);
        assertThat(summary)
                .containsEntry("Half-Width", 0.3)
                .containsEntry("Runs", 400L)
                .containsEntry("Coverage", covered / 400.0)
                .containsEntry("Optimal Size", 45L)
                .containsEntry("Mean Size", Arrays.stream(sizes).sum() / 400.0)
                .containsEntry("Median Size", (sizes[199] + sizes[200]) / 2.0)
                .containsEntry("Size P95", (sizes[379] + sizes[380]) / 2.0)
                .containsEntry("Max Size", (double) sizes[399])
                .containsEntry("Budget Hits", 0L)
                .containsEntry("Cut Off", 0L)
                .containsEntry("True Value", 0.0)
                .containsEntry("Critical Point At", 20L)
                .containsEntry("Note", null);
        assertThat(outcome.result().answer())
                .matches("The plan takes \\d\\d observations on average, and at most \\d\\d in 19 runs of 20\\. "
                        + "It covered the true value in 9[\\d.]+% of 400 runs, against the 95% promised\\.");
        assertThat(outcome.warnings()).isEmpty();
    }

    private static LawOptions drawn(DrawOptions draws) {
        return new LawOptions(null, null, null, draws, null, GroupOptions.NONE);
    }

    private double coverage(double halfWidth) {
        return (Double) run(NONE, halfWidth).row("summary").get("Coverage");
    }

    @Test
    void anAutocorrelationSpoilsAPlanUnlessItIsSerial() {
        law = drawn(new DrawOptions(null, 0.6, null));
        assertThat(coverage(0.4)).isLessThan(0.8);
        assertThat(run(NONE, 0.4).result().answer()).contains("short of", "interval serial");
        measurement = new MeasurementOptions(IntervalMethod.SERIAL, null, false, null);
        assertThat(coverage(0.4)).isGreaterThan(0.92);
    }

    @Test
    void coarseRoundingStallsAPlanUnlessItHasTheResolution() {
        runs = 100;
        law = drawn(new DrawOptions(null, null, 2.0));
        Outcome untold = run(NONE, 0.5);
        assertThat((Long) untold.row("summary").get("Cut Off")).isGreaterThan(50);
        assertThat(untold.result().answer()).contains("resolution");
        measurement = new MeasurementOptions(IntervalMethod.CORRECTED, 2.0, false, null);
        Map<String, Object> told = run(NONE, 0.5).row("summary");
        assertThat((Double) told.get("Coverage")).isGreaterThan(0.92);
        law = LawOptions.DEFAULT;
        assertThat(run(NONE, 0.5).row("summary")).isEqualTo(told);
    }

    @Test
    void logarithmsImplyTheLognormalLaw() {
        measurement = new MeasurementOptions(IntervalMethod.CORRECTED, null, true, null);
        percent = true;
        assertThat(run(NONE, 10).row("summary"))
                .containsEntry("True Value", 1.0)
                .containsEntry("Half-Width", 0.1);
        law = named(Distribution.NORMAL);
        assertThatThrownBy(() -> run(NONE, 10)).hasMessageContainingAll("logarithm", "lognormal");
    }

    @Test
    void refusesWhatNoPlanOrLawTakes() {
        law = drawn(new DrawOptions(null, 0.5, null));
        assertThatThrownBy(() -> run(NEWCOMB, 1)).hasMessageContainingAll("column", "autocorrelation");
        measurement = new MeasurementOptions(IntervalMethod.CORRECTED, null, false, "day");
        assertThatThrownBy(() -> run(NONE, 1)).hasMessageContainingAll("batch", "simulation");
    }

    @Test
    void aRowDependsOnTheSeedAndNotOnOtherHalfWidthsOrThreads() {
        Map<String, Object> alone =
                Outcome.of(analysis(0.2), NONE, Execution.oneThread()).row("summary");
        Outcome several = run(NONE, 0.3, 0.2, 0.1);
        assertThat(several.row("summary", "Half-Width", 0.2)).isEqualTo(alone);
        assertThat(several.result().answer()).matches("The plans take \\d\\d to 4\\d\\d observations on average.*");
        seed = 2;
        assertThat(run(NONE, 0.2).row("summary")).isNotEqualTo(alone);
    }

    @Test
    void runsThatAreTooManyToHoldAreMadeAgain() {
        rule = TwoStageRuleOptions.DEFAULT;
        List<List<Object>> held = firstRuns(analysis(1));
        runs = 200_001;
        assertThat(firstRuns(analysis(1))).hasSize(400).isEqualTo(held);
    }

    private static List<List<Object>> firstRuns(SimulateAnalysis analysis) {
        Result result = analysis.execute(NONE, Execution.allCores());
        List<List<Object>> rows = new ArrayList<>();
        result.tables()
                .get(1)
                .writeTo(
                        (source, cells) -> {
                            if (rows.size() < 400) {
                                rows.add(cells);
                            }
                        },
                        Execution.allCores());
        return rows;
    }

    @Test
    void saysWhenAPlanFallsShort() {
        rule = new ThreeStageRuleOptions(
                ThreeStageMethod.NORMAL, null, 0.5, LocationOptions.DEFAULT, ResamplingOptions.DEFAULT);
        runs = 5000;
        assertThat(run(NONE, 0.3).result().answer()).contains("which is short of the 95% promised");
        assertThat(run(NONE, 0.3, 2).result().answer()).contains("short in 1 of 2 cases");
    }

    @Test
    void anInputTableIsResampledUnlessALawIsNamed() {
        Map<String, Object> summary = run(NEWCOMB, 1.5).row("summary");
        assertThat((Double) summary.get("True Value")).isCloseTo(27.3900322638, within(1e-9));
        assertThat(summary).containsEntry("Optimal Size", 47L);

        law = named(Distribution.LAPLACE);
        Outcome unused = run(NEWCOMB, 0.1);
        assertThat(unused.row("summary")).containsEntry("Optimal Size", 568L);
        assertThat(unused.warnings()).contains("input table is not used");
    }

    @Test
    void anOutlierOptionImpliesTheContaminatedLaw() {
        rule = TwoStageRuleOptions.DEFAULT;
        law = new LawOptions(null, 0.1, 5.0, DrawOptions.DEFAULT, null, GroupOptions.NONE);
        // ⌊1.96² · (0.9 + 0.1 · 25) / 0.5²⌋ + 1
        assertThat(run(NONE, 0.5).row("summary")).containsEntry("Optimal Size", 53L);
    }

    @Test
    void aFlatGroupGetsANoteAndDoesNotStopTheOthers() {
        law = new LawOptions(null, null, null, DrawOptions.DEFAULT, null, GroupOptions.by("lot"));
        MemoryTable lots = NONE.texts("lot", "b", "b", "b", "b", "b", "b", "b", "b", "a", "a", "a", "a")
                .numbers("x", 1, 2, 4, 7, 8, 9, 15, Double.NaN, 5, 5, 5, 6);
        Outcome outcome = run(lots, 2);
        assertThat(outcome.row("summary", "lot", "a")).containsEntry("Runs", 0L).containsEntry("Coverage", null);
        assertThat(outcome.warnings())
                .contains("Group \"a\": Nothing was simulated. The MAD is zero", "Group \"b\": Skipped 1 row");
        assertThat(outcome.rows("runs"))
                .hasSize(400)
                .allMatch(row -> row.get("lot").equals("b"));
        assertThat(outcome.row("summary", "lot", "b"))
                .isEqualTo(run(lots.head(8), 2).row("summary"));
        assertThat(run(lots.head(0), 2).result().answer()).contains("no rows");
    }

    @Test
    void anEmptyColumnGetsANote() {
        assertThat(run(NEWCOMB.head(0), 1).result().answer()).contains("Nothing was simulated", "no values");
    }

    @Test
    void theMeanUnderCauchyHasNoOptimalSizeAndLosesNoRun() {
        rule = TwoStageRuleOptions.DEFAULT;
        law = named(Distribution.CAUCHY);
        Outcome outcome = run(NONE, 0.3);
        Map<String, Object> summary = outcome.row("summary");
        assertThat(summary).containsEntry("Optimal Size", null).containsEntry("Mean Size", null);
        assertThat((Double) summary.get("Median Size")).isBetween(500.0, 3000.0);
        assertThat(outcome.rows("runs"))
                .hasSize(400)
                .filteredOn(row -> row.get("Final Size") == null)
                .isNotEmpty()
                .hasSize(((Long) summary.get("Cut Off")).intValue());
        assertThat(outcome.warnings()).contains("no variance", "cut off", "Set a budget");

        sizing = new SizingOptions(20, null, null, 500L);
        Outcome capped = run(NONE, 0.3);
        assertThat(capped.row("summary")).containsEntry("Cut Off", 0L).containsEntry("Max Size", 500.0);
        assertThat(capped.rows("runs"))
                .filteredOn(row -> row.get("Status").equals("BUDGET"))
                .isNotEmpty()
                .hasSize(((Long) capped.row("summary").get("Budget Hits")).intValue());
        assertThat(capped.warnings()).contains("The budget ended");
    }

    // R: qt(0.975, 5)
    @Test
    void givesTheTrueCriticalPointAtTheChosenSize() {
        rule = TwoStageRuleOptions.DEFAULT;
        criticalPointAt = 6;
        runs = 20_000;
        assertThat((Double) run(NONE, 1).row("summary").get("True Critical Point"))
                .isCloseTo(2.570582, within(0.08));
        runs = 10;
        assertThat(run(NONE, 1).warnings()).contains("at least 19 runs");
    }

    @Test
    void aPercentageOfZeroIsRefusedOrNoted() {
        percent = true;
        assertRefused(NONE, "half-width", "true value is 0", 2);
        assertThatThrownBy(() -> run(NONE.numbers("x", -2, -1, 1, 2), 2)).hasMessageContaining("true value is 0");
        law = new LawOptions(null, null, null, DrawOptions.DEFAULT, "x", GroupOptions.by("lot"));
        Outcome grouped = run(NONE.texts("lot", "a", "a", "b", "b").numbers("x", -1, 1, 9, 11), 20);
        assertThat((String) grouped.row("summary", "lot", "a").get("Note")).contains("true value is 0");
        assertThat(grouped.row("summary", "lot", "b")).containsEntry("Half-Width", 2.0);
    }

    @Test
    void limitsHoldForTheWholeRequest() {
        runs = 15_000;
        assertThat(analysis(0.001).configure(NONE.schema()).tables()).hasSize(2);
        assertThatThrownBy(() -> analysis(0.001, 0.0011).configure(NONE.schema()))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContainingAll("together", "15,000 runs", "3,983,9");
        law = new LawOptions(null, null, null, DrawOptions.DEFAULT, "x", GroupOptions.by("lot"));
        assertThatThrownBy(() -> run(NONE.texts("lot", "a", "a", "b", "b").numbers("x", 1, 2, 1, 1e9), 1))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageStartingWith("Group \"b\": A run would take");
    }

    @Test
    void badOptionsAreRefusedBeforeAnyRowIsRead() {
        assertRefused(NONE, "half-width", "at least one");
        assertRefused(NONE, "half-width", "above 0", 0.2, -1);
        law = named(Distribution.COLUMN);
        assertRefused(NONE, "distribution", "no input table", 1);
        law = new LawOptions(Distribution.CAUCHY, null, null, DrawOptions.DEFAULT, "time", GroupOptions.NONE);
        assertRefused(NEWCOMB, "column", "cauchy takes no column", 1);
        law = new LawOptions(Distribution.NORMAL, 0.1, null, DrawOptions.DEFAULT, null, GroupOptions.NONE);
        assertRefused(NONE, "outlier-share", "choose the distribution contaminated", 1);
        law = LawOptions.DEFAULT;
        criticalPointAt = 1;
        assertRefused(NEWCOMB, "critical-point-at", "at least 2", 1);
        criticalPointAt = null;
        sizing = new SizingOptions(50_000_000, null, null, null);
        assertRefused(NONE, "half-width", "lower the pilot", 1);
        runs = 20_000_000;
        assertRefused(NEWCOMB, "runs", "10^7", 1);
    }

    private void assertRefused(MemoryTable input, String option, String words, double... halfWidths) {
        assertThatThrownBy(() -> analysis(halfWidths).configure(input.schema()))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        fault -> assertThat(fault.option()).hasValue(option));
    }
}
