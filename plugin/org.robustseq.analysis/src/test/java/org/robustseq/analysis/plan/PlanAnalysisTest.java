package org.robustseq.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Outcome;
import org.robustseq.analysis.Variable;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.sequential.SequentialAnalysis;
import org.robustseq.analysis.sequential.SequentialOptions;
import org.robustseq.analysis.sequential.SequentialRuleOptions;
import org.robustseq.analysis.threestage.ThreeStageAnalysis;
import org.robustseq.analysis.threestage.ThreeStageOptions;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.analysis.twostage.TwoStageAnalysis;
import org.robustseq.analysis.twostage.TwoStageOptions;
import org.robustseq.analysis.twostage.TwoStageRuleOptions;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.LimitExceededException;
import org.robustseq.core.sequential.StoppingRule;
import org.robustseq.core.sequential.ThreeStageMethod;

class PlanAnalysisTest {
    private static final MemoryTable NEWCOMB = MemoryTable.example("newcomb.csv");

    private static PlanOptions options(String group, String order, double halfWidth, SizingOptions sizing) {
        return new PlanOptions(
                null,
                GroupOptions.by(group),
                order,
                MeasurementOptions.DEFAULT,
                new HalfWidthOptions(halfWidth, false),
                95,
                sizing,
                false);
    }

    private static PlanOptions options(double halfWidth) {
        return options(null, null, halfWidth, SizingOptions.DEFAULT);
    }

    private static PlanOptions byLot(double halfWidth) {
        return options("lot", null, halfWidth, SizingOptions.DEFAULT);
    }

    private static ThreeStageRuleOptions rule(ThreeStageMethod method, Double point, double fraction, int resamples) {
        return new ThreeStageRuleOptions(
                method, point, fraction, LocationOptions.DEFAULT, new ResamplingOptions(resamples, 1));
    }

    private static Analysis threeStage(PlanOptions options, ThreeStageRuleOptions rule) {
        return new ThreeStageAnalysis(new ThreeStageOptions(options, rule));
    }

    private static Analysis threeStage(PlanOptions options) {
        return threeStage(options, ThreeStageRuleOptions.DEFAULT);
    }

    private static Analysis sequential(PlanOptions options) {
        return new SequentialAnalysis(new SequentialOptions(options, SequentialRuleOptions.DEFAULT));
    }

    private static double[] times() {
        return NEWCOMB.cells().get(0).stream().mapToDouble(Double.class::cast).toArray();
    }

    private static MemoryTable column(double... values) {
        return MemoryTable.empty().numbers("x", values);
    }

    /** The lots A, B and so on, one after the other. */
    private static MemoryTable lots(double[]... lots) {
        String[] labels = IntStream.range(0, lots.length)
                .boxed()
                .flatMap(i -> Arrays.stream(lots[i]).mapToObj(value -> Character.toString('A' + i)))
                .toArray(String[]::new);
        return column(Stream.of(lots).flatMapToDouble(Arrays::stream).toArray()).texts("lot", labels);
    }

    private static List<Variable> variables(boolean done, long collect) {
        return List.of(new Variable.Flag("plan_done", done), new Variable.Count("plan_collect", collect));
    }

    @Test
    void saysBeforehandThatTheBudgetFallsShort() {
        SizingOptions sizing = new SizingOptions(20, null, null, 40L);
        // The second stage is capped, then the third; 47 would do for a half-width of 1.5.
        for (double halfWidth : new double[] {0.1, 1.5}) {
            assertThat(Outcome.of(threeStage(options(null, null, halfWidth, sizing)), NEWCOMB.head(25))
                            .result()
                            .answer())
                    .isEqualTo(
                            "Collect 15 more. That spends the budget of 40 observations, which is less than the plan calls for.");
        }
        SizingOptions enough = new SizingOptions(20, null, null, 47L);
        assertThat(Outcome.of(threeStage(options(null, null, 1.5, enough)), NEWCOMB.head(25))
                        .result()
                        .answer())
                .isEqualTo("Collect 22 more. That completes the plan of 47 observations.");
    }

    @Test
    void warnsOfAShortSortedColumnUnlessItIsOneOfSeveralGroups() {
        double[] falling = {9, 8, 7, 6, 5, 4, 3, 2};
        assertThat(Outcome.of(threeStage(options(1)), column(falling)).warnings())
                .contains("sorted");
        assertThat(Outcome.of(threeStage(byLot(1)), lots(falling, falling)).warnings())
                .isEmpty();
    }

    @Test
    void namesThePilotRuleThatPassesTheLimit() {
        SizingOptions sizing = new SizingOptions(20, null, 1e9, null);
        assertThatThrownBy(() -> Outcome.of(threeStage(options(null, null, 1.5, sizing)), NEWCOMB))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContainingAll("a pilot of about 1.7e+18", "10^12", "min-sd");
    }

    @Test
    void saysThatNewcombsFirst47Suffice() {
        Outcome outcome = Outcome.of(threeStage(options(1.5)), NEWCOMB);
        assertThat(outcome.result().answer()).isEqualTo("47 observations suffice: the estimate is 27.47 ± 1.5.");
        assertThat(outcome.row("plan"))
                .containsAllEntriesOf(Map.of(
                        "Status",
                        "DONE",
                        "Stage",
                        3L,
                        "Available",
                        66L,
                        "Collect",
                        0L,
                        "Pilot Size",
                        20L,
                        "Intermediate Size",
                        20L,
                        "Final Size",
                        47L,
                        "Half-Width",
                        1.5));
        assertThat((double) outcome.row("plan").get("Estimate")).isCloseTo(27.4703441017, within(1e-9));
        assertThat(outcome.rows("stages")).map(row -> row.get("Size")).containsExactly(20L, 20L, 47L);
        assertThat(outcome.rows("sample"))
                .map(row -> row.get("time"))
                .isEqualTo(NEWCOMB.cells().get(0).subList(0, 47));
        assertThat(outcome.result().variables()).isEqualTo(variables(true, 0));
        assertThat(outcome.warnings()).isEmpty();
    }

    @Test
    void saysHowManyMoreToCollect() {
        Outcome outcome = Outcome.of(threeStage(options(1.5)), NEWCOMB.head(20));
        assertThat(outcome.result().answer()).isEqualTo("Collect 27 more. That completes the plan of 47 observations.");
        assertThat(outcome.result().variables()).isEqualTo(variables(false, 27));

        Map<String, Object> pilot =
                Outcome.of(threeStage(options(1.5)), NEWCOMB.head(14)).row("plan");
        assertThat(pilot)
                .containsEntry("Collect", 6L)
                .containsEntry("Intermediate Size", null)
                .containsEntry("Final Size", null);
        assertThat(pilot.get("Lower Bound")).isNotNull();
    }

    @Test
    void wordsAnUnevenIntervalByItsEnds() {
        PlanOptions speed = new PlanOptions(
                "speed",
                GroupOptions.NONE,
                null,
                MeasurementOptions.DEFAULT,
                new HalfWidthOptions(20, false),
                95,
                SizingOptions.DEFAULT,
                false);
        assertThat(Outcome.of(
                                new SequentialAnalysis(new SequentialOptions(
                                        speed,
                                        new SequentialRuleOptions(
                                                StoppingRule.SCORE_INVERSION,
                                                LocationOptions.DEFAULT,
                                                ResamplingOptions.DEFAULT))),
                                MemoryTable.example("michelson.csv"))
                        .result()
                        .answer())
                .startsWith("73 observations suffice")
                .contains("(842.9 to 881.5).");
    }

    @Test
    void saysWhatTheBudgetBought() {
        Outcome outcome =
                Outcome.of(threeStage(options(null, null, 0.3, new SizingOptions(20, null, null, 30L))), NEWCOMB);
        assertThat(outcome.result().answer())
                .isEqualTo("The budget of 30 observations is spent: the estimate is 27.17 ± 1.95.");
        assertThat(outcome.warnings()).contains("1.95, where 0.3 was wanted");
        assertThat(outcome.result().variables()).isEqualTo(variables(true, 0));
        assertThat(outcome.rows("sample")).hasSize(30);
    }

    @Test
    void usesSurplusRowsIfAsked() {
        PlanOptions surplus = new PlanOptions(
                null,
                GroupOptions.NONE,
                null,
                MeasurementOptions.DEFAULT,
                new HalfWidthOptions(1.5, false),
                95,
                SizingOptions.DEFAULT,
                true);
        Outcome outcome = Outcome.of(threeStage(surplus), NEWCOMB);
        // R: MASS::huber(MASS::newcomb)$mu is 27.39
        assertThat(outcome.result().answer())
                .isEqualTo("47 observations suffice: from all 66, the estimate is 27.39 ± 1.5.");
        assertThat(outcome.rows("sample")).hasSize(66);
    }

    @Test
    void everyPlannerHasTheSameTablesAndVariables() {
        Analysis twoStage = new TwoStageAnalysis(new TwoStageOptions(options(1), TwoStageRuleOptions.DEFAULT));
        assertThat(threeStage(options(1)).configure(NEWCOMB.schema()))
                .isEqualTo(twoStage.configure(NEWCOMB.schema()))
                .isEqualTo(sequential(options(1)).configure(NEWCOMB.schema()));
    }

    @Test
    void asksForThePilotWhereThereAreNoRows() {
        for (Outcome outcome :
                List.of(Outcome.of(threeStage(options(1)), column()), Outcome.of(sequential(byLot(1)), lots()))) {
            assertThat(outcome.row("plan")).containsEntry("Status", "COLLECT").containsEntry("Note", null);
            assertThat(outcome.result().variables()).isEqualTo(variables(false, 20));
        }
    }

    @Test
    void followsTheOrderColumnAndSkipsMissingValues() {
        double[] times = times();
        double[] reversed = IntStream.range(0, 68)
                .mapToDouble(i -> i < 66 ? times[65 - i] : Double.NaN)
                .toArray();
        MemoryTable table = column(reversed)
                .numbers("day", IntStream.range(0, 68).mapToDouble(i -> 66 - i).toArray());
        Outcome outcome = Outcome.of(threeStage(options(null, "day", 1.5, SizingOptions.DEFAULT)), table);
        assertThat(outcome.row("plan")).containsEntry("Final Size", 47L).containsEntry("Missing Count", 2L);
        assertThat(outcome.rows("sample")).hasSize(47).allMatch(row -> (double) row.get("day") <= 47);
    }

    @Test
    void aFailingGroupGetsANoteAndDoesNotStopTheOthers() {
        double[] tooSmall = new Random(1).doubles(30).map(v -> v * 1e-320).toArray();
        Outcome outcome =
                Outcome.of(threeStage(byLot(1.5)), lots(times(), new double[25], Arrays.copyOf(times(), 20), tooSmall));
        assertThat(outcome.rows("plan"))
                .map(row -> row.get("Status"))
                .containsExactly("DONE", "UNDETERMINED", "COLLECT", "UNDETERMINED");
        assertThat(outcome.row("plan", "lot", "B"))
                .containsEntry("Estimate", 0.0)
                .containsEntry("Lower Bound", null);
        assertThat((String) outcome.row("plan", "lot", "B").get("Note")).contains("MAD", "resolution");
        assertThat(outcome.warnings())
                .contains("Group \"B\": Column \"x\": The MAD", "Group \"D\": Column \"x\": The spread");
        assertThat(outcome.result().variables()).isEqualTo(variables(false, 20 + 27 + 20));
        assertThat(outcome.result().answer()).startsWith("Collect 67 more, in 3 of 4 groups.");
    }

    @Test
    void aGroupsResamplesDependOnItsLabelAndNotOnTheOtherGroups() {
        Analysis analysis = threeStage(byLot(1.5), rule(ThreeStageMethod.STUDENTIZED, null, 0.5, 999));
        List<Map<String, Object>> alone =
                Outcome.of(analysis, lots(new double[0], times())).rows("stages");
        List<Map<String, Object>> both =
                Outcome.of(analysis, lots(times(), times())).rows("stages");
        assertThat(both).endsWith(alone.get(alone.size() - 1)).containsAll(alone);
        assertThat(both.get(0).get("Critical Point")).isNotEqualTo(alone.get(0).get("Critical Point"));
    }

    @Test
    void explainsAnInfiniteCriticalPoint() {
        MemoryTable tied = column(
                IntStream.range(0, 20).mapToDouble(i -> i % 2 == 0 ? 10 : i).toArray());
        Outcome outcome = Outcome.of(threeStage(options(1), rule(ThreeStageMethod.STUDENTIZED, null, 0.5, 999)), tied);
        assertThat(outcome.row("plan")).containsEntry("Status", "UNDETERMINED");
        assertThat(outcome.warnings()).contains("critical point is infinite");
    }

    @Test
    void oneGroupPastTheLimitRefusesTheRun() {
        double[] wide = Arrays.stream(times()).map(v -> v * 1e9).toArray();
        assertThatThrownBy(() -> Outcome.of(threeStage(byLot(1.5)), lots(times(), wide)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContainingAll("Group \"B\"", "half-width", "10^12");
    }

    @Test
    void warnsOfASortedColumnButNotOfAConstantOrAHandful() {
        double[] rising = Arrays.stream(times()).sorted().toArray();
        assertThat(warnings(rising)).contains("\"x\": The values are sorted");
        assertThat(warnings(Arrays.stream(rising).map(v -> -v).toArray())).contains("sorted");
        assertThat(warnings(1, 2, 3, 4, 5, 6)).isEmpty();
        assertThat(warnings(new double[40])).doesNotContain("sorted");
        assertThat(warnings(DoubleStream.concat(Arrays.stream(new double[40]), DoubleStream.of(1))
                        .toArray()))
                .doesNotContain("sorted");
    }

    private static String warnings(double... values) {
        return Outcome.of(threeStage(options(5)), column(values)).warnings();
    }

    static Stream<Arguments> badOptions() {
        SizingOptions minSd = new SizingOptions(20, null, 1.0, null);
        return Stream.of(
                Arguments.of("half-width", threeStage(options(0))),
                Arguments.of("half-width", sequential(options(Double.NaN))),
                Arguments.of("pilot", sized(new SizingOptions(1, null, null, null))),
                Arguments.of("gamma", sized(new SizingOptions(20, -1.0, null, null))),
                Arguments.of("gamma", sized(new SizingOptions(20, 1.0, 1.0, null))),
                Arguments.of("budget", sized(new SizingOptions(20, null, null, 0L))),
                Arguments.of("budget", sized(new SizingOptions(20, null, null, 2_000_000_000_000L))),
                Arguments.of(
                        "min-sd",
                        threeStage(new PlanOptions(
                                null,
                                GroupOptions.NONE,
                                null,
                                MeasurementOptions.DEFAULT,
                                new HalfWidthOptions(2, true),
                                95,
                                minSd,
                                false))),
                Arguments.of("order", threeStage(options(null, "day", 1, SizingOptions.DEFAULT))),
                Arguments.of("fraction", ruled(rule(ThreeStageMethod.NORMAL, null, 1.5, 999))),
                Arguments.of("resamples", ruled(rule(ThreeStageMethod.STUDENTIZED, null, 0.5, 18))),
                Arguments.of("critical-point", ruled(rule(ThreeStageMethod.GIVEN, null, 0.5, 999))),
                Arguments.of("critical-point", ruled(rule(ThreeStageMethod.GIVEN, Double.NaN, 0.5, 999))),
                Arguments.of("critical-point", ruled(rule(ThreeStageMethod.NORMAL, 2.0, 0.5, 999))));
    }

    private static Analysis sized(SizingOptions sizing) {
        return threeStage(options(null, null, 1, sizing));
    }

    private static Analysis ruled(ThreeStageRuleOptions rule) {
        return threeStage(options(1), rule);
    }

    @ParameterizedTest
    @MethodSource("badOptions")
    void refusesABadOptionBeforeReadingARow(String option, Analysis analysis) {
        assertThatThrownBy(() -> analysis.configure(NEWCOMB.schema()))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        fault -> assertThat(fault.option()).hasValue(option));
    }
}
