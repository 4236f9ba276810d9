package org.robustseq.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.MemoryTable;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.compare.CompareAnalysis;
import org.robustseq.analysis.compare.CompareOptions;
import org.robustseq.analysis.comparisonplanner.ComparisonPlannerAnalysis;
import org.robustseq.analysis.comparisonplanner.ComparisonPlannerOptions;
import org.robustseq.analysis.criticalpoint.CriticalPointAnalysis;
import org.robustseq.analysis.criticalpoint.CriticalPointOptions;
import org.robustseq.analysis.huber.HuberAnalysis;
import org.robustseq.analysis.huber.HuberOptions;
import org.robustseq.analysis.input.GroupOptions;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.mm.MMAnalysis;
import org.robustseq.analysis.mm.MMOptions;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.ppoint.PPointAnalysis;
import org.robustseq.analysis.ppoint.PPointOptions;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.analysis.regressionplanner.RegressionPlannerAnalysis;
import org.robustseq.analysis.regressionplanner.RegressionPlannerOptions;
import org.robustseq.analysis.simulate.LawOptions;
import org.robustseq.analysis.simulate.SimulateAnalysis;
import org.robustseq.analysis.simulate.SimulateOptions;
import org.robustseq.analysis.threestage.ThreeStageAnalysis;
import org.robustseq.analysis.threestage.ThreeStageOptions;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonOptions;
import org.robustseq.core.Execution;
import org.robustseq.core.bootstrap.CriticalPointMethod;
import org.robustseq.core.regression.RegressionPlanMethod;
import org.robustseq.core.sequential.Sizing;

class ReportTest {
    private static final int MOST_BYTES = 3_000_000;
    private static final MemoryTable NEWCOMB = MemoryTable.example("newcomb.csv");

    @TempDir
    Path folder;

    private static Analysis huber(String group) {
        return new HuberAnalysis(new HuberOptions(
                null, GroupOptions.by(group), null, MeasurementOptions.DEFAULT, LocationOptions.DEFAULT, 95));
    }

    private static Analysis criticalPoint(String group) {
        return new CriticalPointAnalysis(new CriticalPointOptions(
                null,
                GroupOptions.by(group),
                null,
                MeasurementOptions.DEFAULT,
                LocationOptions.DEFAULT,
                95,
                new ResamplingOptions(199, 1),
                CriticalPointMethod.STUDENTIZED));
    }

    private static Analysis planner(String group, double halfWidth) {
        PlanOptions plan = new PlanOptions(
                null,
                GroupOptions.by(group),
                null,
                MeasurementOptions.DEFAULT,
                new HalfWidthOptions(halfWidth, false),
                95,
                SizingOptions.DEFAULT,
                false);
        return new ThreeStageAnalysis(new ThreeStageOptions(plan, ThreeStageRuleOptions.DEFAULT));
    }

    private static Analysis regressionPlanner() {
        return new RegressionPlannerAnalysis(
                RegressionPlannerOptions.of(new RegressionColumns("time", null), 2, RegressionPlanMethod.WILCOXON));
    }

    private static Analysis pPoint(String target) {
        return new PPointAnalysis(PPointOptions.of(new RegressionColumns(target, null)));
    }

    private static Analysis mm(String target) {
        return new MMAnalysis(MMOptions.of(new RegressionColumns(target, null)));
    }

    private static Analysis wilcoxon(String target) {
        return new WilcoxonAnalysis(WilcoxonOptions.of(new RegressionColumns(target, null)));
    }

    private static Analysis comparison() {
        return new CompareAnalysis(new CompareOptions(
                null,
                GroupOptions.by("lot"),
                null,
                null,
                new HalfWidthOptions(0.8, false),
                null,
                MeasurementOptions.DEFAULT,
                LocationOptions.DEFAULT,
                95));
    }

    private static Analysis comparisonPlanner() {
        PlanOptions plan = new PlanOptions(
                null,
                GroupOptions.by("lot"),
                null,
                MeasurementOptions.DEFAULT,
                new HalfWidthOptions(0.3, false),
                95,
                SizingOptions.DEFAULT,
                false);
        return new ComparisonPlannerAnalysis(
                new ComparisonPlannerOptions(plan, null, Sizing.DEFAULT_FRACTION, LocationOptions.DEFAULT));
    }

    private static Analysis simulator() {
        List<HalfWidthOptions> halfWidths = List.of(new HalfWidthOptions(0.3, false), new HalfWidthOptions(0.2, false));
        return new SimulateAnalysis(new SimulateOptions(
                ThreeStageRuleOptions.DEFAULT,
                MeasurementOptions.DEFAULT,
                halfWidths,
                95,
                SizingOptions.DEFAULT,
                LawOptions.DEFAULT,
                200,
                1,
                null));
    }

    private static Report report(Analysis analysis, MemoryTable table) {
        return Report.of("Node", analysis.execute(table, Execution.allCores()), Execution.allCores());
    }

    private static double[] normal(int count, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count).mapToDouble(i -> random.nextGaussian()).toArray();
    }

    static Stream<Arguments> pages() {
        return Stream.of(
                Arguments.of(huber(null), NEWCOMB, 2, List.of("Clipped", "Robust estimate", "Mean")),
                Arguments.of(criticalPoint(null), NEWCOMB, 2, List.of("Normal curve", "Bootstrap point (studentized)")),
                Arguments.of(planner(null, 0.8), NEWCOMB, 3, List.of("Wanted", "End of a stage", "Forecast")),
                Arguments.of(
                        regressionPlanner(),
                        MemoryTable.example("hill-races.csv"),
                        1,
                        List.of("Reached", "Wanted", "End of a stage", "Forecast")),
                Arguments.of(
                        comparison(),
                        MemoryTable.example("two-lots.csv"),
                        2,
                        List.of("Margin", "Equivalent", "Centre")),
                Arguments.of(
                        comparisonPlanner(),
                        MemoryTable.example("two-lots.csv"),
                        3,
                        List.of("Difference in assay", "Forecast", "To collect")),
                Arguments.of(
                        simulator(),
                        MemoryTable.empty(),
                        4,
                        List.of("Optimal size", "Promised", "Precision wanted (±)")),
                Arguments.of(
                        pPoint("calls"),
                        MemoryTable.example("belgian-calls.csv"),
                        4,
                        List.of("Group mean", "Fitted line", "Influence", "Residual", "t interval")),
                Arguments.of(
                        mm("calls"),
                        MemoryTable.example("belgian-calls.csv"),
                        2,
                        List.of("Interval of the line", "Fitted line", "Set aside")),
                Arguments.of(
                        mm("time"),
                        MemoryTable.example("hill-races.csv"),
                        3,
                        List.of("Root of the leverage", "Set aside")),
                Arguments.of(
                        wilcoxon("time"),
                        MemoryTable.example("hill-races.csv"),
                        2,
                        List.of("Wald interval (type I)", "Rank interval (type II)", "Residual", "Fitted time")));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("pages")
    void aPageOpensWithTheAnswerAndDrawsItsFigure(Analysis analysis, MemoryTable table, int charts, List<String> labels)
            throws Exception {
        Result result = analysis.execute(table, Execution.allCores());

        Chromium page = Chromium.open(Report.of("Node", result, Execution.allCores()), folder);

        assertThat(page.saw("error")).isEmpty();
        assertThat(page.saw("first")).containsExactly(result.answer());
        assertThat(page.saw("chart")).hasSize(charts);
        assertThat(page.saw("label")).containsAll(labels);
        assertThat(page.saw("cell"))
                .contains(result.tables().get(0).layout().columnNames().get(0));
    }

    @Test
    void namesThatLookLikeMarkupStayText() throws Exception {
        String column = "</script><img src=x>";
        List<String> groups = List.of("<b>\"A\"&amp;</b>", "{a|b} {c}", "<!--<script>");
        MemoryTable table = MemoryTable.empty()
                .numbers(column, normal(30, 1))
                .texts(
                        "<i>lot",
                        IntStream.range(0, 30).mapToObj(i -> groups.get(i % 3)).toArray(String[]::new));

        Chromium page = Chromium.open(report(huber("<i>lot"), table), folder);

        assertThat(page.saw("error")).isEmpty();
        assertThat(page.saw("tag")).contains("svg").doesNotContain("img", "b", "i");
        assertThat(page.saw("label")).contains(column, "<i>lot").containsAll(groups);
        assertThat(page.saw("cell")).contains(column, "<i>lot").containsAll(groups);
        assertThat(String.join("\n", page.saw("tooltip"))).contains(column).contains(groups);
    }

    @Test
    void aMillionRowsGiveASmallPageThatShowsTheOutliers() throws Exception {
        double[] values = normal(1_000_000, 2);
        values[123_456] = 9.5;
        values[654_321] = -1e12;

        Report report = report(huber(null), MemoryTable.empty().numbers("x", values));

        assertThat(report.html().getBytes(StandardCharsets.UTF_8)).hasSizeLessThan(MOST_BYTES);
        assertThat(report.body()).contains(",123457.0,9.5]");
        assertThat(Chromium.open(report, folder).saw("tooltip"))
                .contains("Row 654322\nOff the scale\nOrder of collection: 654322\nx: −1000000000000");
    }

    @Test
    void aRegressionOfManyRowsGivesASmallPageThatShowsTheOutlier() {
        double[] target = normal(200_000, 3);
        target[77] = 9.5;

        Report report = report(
                pPoint("y"),
                MemoryTable.empty().numbers("x", normal(200_000, 4)).numbers("y", target));

        assertThat(report.html().getBytes(StandardCharsets.UTF_8)).hasSizeLessThan(MOST_BYTES);
        assertThat(report.body()).contains("\"row 78\"");
    }

    @Test
    void thousandsOfGroupsGiveASmallPageThatShowsTheOutlier() {
        double[] values = normal(60_000, 5);
        values[2999] = 12.5;
        MemoryTable table = MemoryTable.empty()
                .numbers("x", values)
                .texts(
                        "lot",
                        IntStream.range(0, 60_000)
                                .mapToObj(i -> "lot " + i % 3000)
                                .toArray(String[]::new));

        assertThat(report(huber("lot"), table).body()).contains("\"lot 2999\"", "\"Row 3000\"");
        for (Analysis analysis : List.of(huber("lot"), criticalPoint("lot"), planner("lot", 0.1))) {
            assertThat(report(analysis, table).html().getBytes(StandardCharsets.UTF_8))
                    .hasSizeLessThan(MOST_BYTES);
        }
    }

    @Test
    void sentencesStandUnderTheirRowAndNotInAColumn() {
        assertThat(report(wilcoxon("time"), MemoryTable.example("hill-races.csv"))
                        .body())
                .contains(">Advice: Wald interval (type I)", ">Kurtosis</th>")
                .doesNotContain(">Advice</th>");
    }

    @Test
    void aResultWithNothingToDrawStillHasItsAnswerAndTable() {
        MemoryTable noRows = MemoryTable.empty().numbers("x");

        for (Analysis analysis : List.of(huber(null), criticalPoint(null), planner(null, 1))) {
            assertThat(report(analysis, noRows).body())
                    .contains("<h1>", "<table>")
                    .doesNotContain("<figure>");
        }
    }
}
