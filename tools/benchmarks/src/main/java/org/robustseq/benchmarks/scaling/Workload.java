package org.robustseq.benchmarks.scaling;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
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
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.location.LocationOptions;
import org.robustseq.analysis.location.MeasurementOptions;
import org.robustseq.analysis.location.ResamplingOptions;
import org.robustseq.analysis.mm.MMAnalysis;
import org.robustseq.analysis.mm.MMOptions;
import org.robustseq.analysis.output.Cells;
import org.robustseq.analysis.output.ResultTable;
import org.robustseq.analysis.plan.HalfWidthOptions;
import org.robustseq.analysis.plan.PlanOptions;
import org.robustseq.analysis.plan.SizingOptions;
import org.robustseq.analysis.ppoint.PPointAnalysis;
import org.robustseq.analysis.ppoint.PPointOptions;
import org.robustseq.analysis.regression.RegressionColumns;
import org.robustseq.analysis.regressionplanner.RegressionPlannerAnalysis;
import org.robustseq.analysis.regressionplanner.RegressionPlannerOptions;
import org.robustseq.analysis.screen.MissingCodes;
import org.robustseq.analysis.screen.ScreenedAnalysis;
import org.robustseq.analysis.sequential.SequentialAnalysis;
import org.robustseq.analysis.sequential.SequentialOptions;
import org.robustseq.analysis.sequential.SequentialRuleOptions;
import org.robustseq.analysis.simulate.Distribution;
import org.robustseq.analysis.simulate.DrawOptions;
import org.robustseq.analysis.simulate.LawOptions;
import org.robustseq.analysis.simulate.SimulateAnalysis;
import org.robustseq.analysis.simulate.SimulateOptions;
import org.robustseq.analysis.threestage.ThreeStageAnalysis;
import org.robustseq.analysis.threestage.ThreeStageOptions;
import org.robustseq.analysis.threestage.ThreeStageRuleOptions;
import org.robustseq.analysis.twostage.TwoStageAnalysis;
import org.robustseq.analysis.twostage.TwoStageOptions;
import org.robustseq.analysis.twostage.TwoStageRuleOptions;
import org.robustseq.analysis.wilcoxon.WilcoxonAnalysis;
import org.robustseq.analysis.wilcoxon.WilcoxonOptions;
import org.robustseq.benchmarks.Measurements;
import org.robustseq.benchmarks.Shape;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.bootstrap.Bootstrap;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.regression.RegressionPlanMethod;
import org.robustseq.core.sequential.Sizing;
import org.robustseq.core.sequential.StoppingRule;

/** A node with its options, which are the defaults but for few resamples and runs, and plans that grow with the rows. */
enum Workload {
    HUBER,
    HODGES_LEHMANN,
    CRITICAL_POINT,
    COMPARE,
    THREE_STAGE,
    TWO_STAGE,
    SEQUENTIAL,
    CHOW_ROBBINS,
    COMPARISON_PLANNER,
    SIMULATE,
    REGRESSION_PLANNER,
    P_POINT,
    WILCOXON,
    MM;

    private static final double LEVEL = Confidence.DEFAULT_PERCENT;
    private static final ResamplingOptions FEW_RESAMPLES = new ResamplingOptions(19, Seed.DEFAULT_VALUE);
    private static final int FEW_RUNS = 5;
    private static final RegressionColumns COLUMNS =
            new RegressionColumns(GeneratedTable.TARGET, GeneratedTable.PREDICTORS);

    /** Whether the node can be run on such data: the regressions take no groups, and the plan of a comparison two. */
    boolean takes(Shape shape) {
        return shape != Shape.GROUPS
                || !List.of(COMPARISON_PLANNER, REGRESSION_PLANNER, P_POINT, WILCOXON, MM)
                        .contains(this);
    }

    /** Runs the node and writes all its tables, as KNIME would. Returns the number of cells. */
    long run(Shape shape, InputTable input, Execution execution) {
        return write(execute(shape, input, execution), execution);
    }

    /** The analysis as a host runs it. */
    Result execute(Shape shape, InputTable input, Execution execution) {
        return new ScreenedAnalysis(analysis(shape, input.rowCount()), MissingCodes.of(List.of()))
                .execute(input, execution);
    }

    /** Makes every row of every table, and counts the cells. */
    static long write(Result result, Execution execution) {
        AtomicLong cells = new AtomicLong();
        for (ResultTable table : result.tables()) {
            table.writeTo((source, row) -> cells.setPlain(cells.getPlain() + present(row)), execution);
        }
        return cells.get();
    }

    /** Looks at every cell, as KNIME's nodes do. */
    private static int present(List<@Nullable Object> row) {
        int count = 0;
        for (int i = 0; i < row.size(); i++) {
            count += Double.isNaN(Cells.number(row, i)) && row.get(i) == null ? 0 : 1;
        }
        return count;
    }

    private Analysis analysis(Shape shape, long rows) {
        boolean grouped = shape == Shape.GROUPS;
        String group = grouped ? GeneratedTable.GROUP : null;
        String column = GeneratedTable.VALUE;
        // With these widths a plan on ordinary data ends at about three quarters of the rows.
        HalfWidthOptions halfWidth =
                new HalfWidthOptions(2.5 / Math.sqrt(grouped ? Measurements.GROUP_SIZE : (double) rows), false);
        double radius = 5 / Math.sqrt((double) rows);
        SizingOptions sizing =
                grouped ? new SizingOptions(Measurements.GROUP_SIZE / 2, null, null, null) : SizingOptions.DEFAULT;
        PlanOptions plan = new PlanOptions(
                column, GroupOptions.by(group), null, MeasurementOptions.DEFAULT, halfWidth, LEVEL, sizing, false);
        return switch (this) {
            case HUBER -> estimate(Estimator.HUBER, group);
            case HODGES_LEHMANN -> estimate(Estimator.HODGES_LEHMANN, group);
            case COMPARE -> comparison(grouped ? GeneratedTable.GROUP : GeneratedTable.SIDE);
            case COMPARISON_PLANNER -> comparisonPlan(2 * halfWidth.value());
            case CRITICAL_POINT ->
                new CriticalPointAnalysis(new CriticalPointOptions(
                        column,
                        GroupOptions.by(group),
                        null,
                        MeasurementOptions.DEFAULT,
                        LocationOptions.DEFAULT,
                        LEVEL,
                        FEW_RESAMPLES,
                        Bootstrap.DEFAULT_METHOD));
            case THREE_STAGE -> new ThreeStageAnalysis(new ThreeStageOptions(plan, ThreeStageRuleOptions.DEFAULT));
            case TWO_STAGE -> new TwoStageAnalysis(new TwoStageOptions(plan, TwoStageRuleOptions.DEFAULT));
            case SEQUENTIAL -> new SequentialAnalysis(new SequentialOptions(plan, SequentialRuleOptions.DEFAULT));
            case CHOW_ROBBINS ->
                new SequentialAnalysis(new SequentialOptions(
                        plan,
                        new SequentialRuleOptions(
                                StoppingRule.CHOW_ROBBINS, LocationOptions.DEFAULT, ResamplingOptions.DEFAULT)));
            case SIMULATE ->
                new SimulateAnalysis(new SimulateOptions(
                        ThreeStageRuleOptions.DEFAULT,
                        MeasurementOptions.DEFAULT,
                        List.of(halfWidth),
                        LEVEL,
                        sizing,
                        new LawOptions(
                                Distribution.COLUMN, null, null, DrawOptions.DEFAULT, column, GroupOptions.by(group)),
                        FEW_RUNS,
                        Seed.DEFAULT_VALUE,
                        null));
            case REGRESSION_PLANNER ->
                new RegressionPlannerAnalysis(
                        RegressionPlannerOptions.of(COLUMNS, radius, RegressionPlanMethod.RECOMMENDED));
            case P_POINT -> new PPointAnalysis(PPointOptions.of(COLUMNS));
            case WILCOXON -> new WilcoxonAnalysis(WilcoxonOptions.of(COLUMNS));
            case MM -> new MMAnalysis(MMOptions.of(COLUMNS));
        };
    }

    private static Analysis estimate(Estimator estimator, @Nullable String group) {
        LocationOptions location = new LocationOptions(estimator, null, null, LocationOptions.DEFAULT.scale(), null);
        return new HuberAnalysis(new HuberOptions(
                List.of(GeneratedTable.VALUE),
                GroupOptions.by(group),
                null,
                MeasurementOptions.DEFAULT,
                location,
                LEVEL));
    }

    private static Analysis comparison(String group) {
        return new CompareAnalysis(new CompareOptions(
                GeneratedTable.VALUE,
                GroupOptions.by(group),
                null,
                null,
                null,
                null,
                MeasurementOptions.DEFAULT,
                LocationOptions.DEFAULT,
                LEVEL));
    }

    private static Analysis comparisonPlan(double halfWidth) {
        PlanOptions plan = new PlanOptions(
                GeneratedTable.VALUE,
                GroupOptions.by(GeneratedTable.SIDE),
                null,
                MeasurementOptions.DEFAULT,
                new HalfWidthOptions(halfWidth, false),
                LEVEL,
                SizingOptions.DEFAULT,
                false);
        return new ComparisonPlannerAnalysis(
                new ComparisonPlannerOptions(plan, null, Sizing.DEFAULT_FRACTION, LocationOptions.DEFAULT));
    }
}
