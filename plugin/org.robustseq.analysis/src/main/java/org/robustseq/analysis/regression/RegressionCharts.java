package org.robustseq.analysis.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Layer.Shape;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.analysis.report.Mark;
import org.robustseq.analysis.report.Scatter;
import org.robustseq.analysis.report.Shortlist;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;

/** The charts that all regressions have, from one scan of the input that holds none of it. */
public final class RegressionCharts {
    private static final int MOST_SLOPES = 30;

    /** A residual of more spreads than this is marked. */
    private static final int LARGE = 3;

    /** The points at which a band is drawn. */
    private static final int BAND_STEPS = 64;

    private final FittedRegression fitted;
    private final String marked;
    private final Scatter residuals;

    /** The target against the only fitted predictor; empty where there are several. */
    private final Scatter data = new Scatter(Scatter.CAPACITY, 0, Interval.MISSING);

    private final DoubleSummaryStatistics[] ranges;

    private RegressionCharts(FittedRegression fitted, double spread, String marked) {
        this.fitted = fitted;
        this.marked = marked;
        residuals = new Scatter(Scatter.CAPACITY, 0, Scatter.window(0, spread));
        ranges = new DoubleSummaryStatistics[fitted.input().predictorNames().size()];
        Arrays.setAll(ranges, slope -> new DoubleSummaryStatistics());
    }

    /**
     * Scans the input, and marks the rows with a large residual.
     *
     * @param spread the errors' scale, against which a residual is large; not positive where there is none
     * @param visitor sees each row of the fit, with a cursor on its numbers, for charts of its own
     */
    public static RegressionCharts scan(
            FittedRegression fitted, double spread, Execution execution, BiConsumer<InputRow, RowCursor> visitor) {
        Marking large = new Marking(
                "Over " + LARGE + " times the errors' spread",
                (cursor, prediction) -> spread > 0 && Math.abs(prediction.residual()) > LARGE * spread);
        return scan(fitted, spread, large, execution, visitor);
    }

    /** The same, for a method that says itself which rows stand out. */
    public static RegressionCharts scan(
            FittedRegression fitted,
            double spread,
            Marking marking,
            Execution execution,
            BiConsumer<InputRow, RowCursor> visitor) {
        RegressionCharts charts = new RegressionCharts(fitted, spread, marking.name());
        List<CoefficientRow> slopes = fitted.fittedSlopes();
        fitted.input().forEachRow(execution, (row, cursor) -> {
            Prediction prediction = fitted.predict(cursor);
            boolean marked = marking.test().test(cursor, prediction);
            charts.residuals.add(prediction.value(), prediction.residual(), marked, row.index(), row::name);
            if (slopes.size() == 1) {
                charts.data.add(
                        cursor.predictor(slopes.get(0).slope()), cursor.target(), marked, row.index(), row::name);
            }
            for (int slope = 0; slope < charts.ranges.length; slope++) {
                charts.ranges[slope].accept(cursor.predictor(slope));
            }
            visitor.accept(row, cursor);
        });
        return charts;
    }

    /**
     * The data with the fitted line, where there is one slope; otherwise nothing.
     *
     * @param band gives the interval around the line at a value of the predictor; null for no band
     * @param further are drawn on top
     */
    public Optional<Chart> line(String caption, @Nullable DoubleFunction<Interval> band, Layer... further) {
        if (fitted.fittedSlopes().size() != 1) {
            return Optional.empty();
        }
        CoefficientRow slope = fitted.fittedSlopes().get(0);
        Interval range = range(slope.slope());
        double intercept = fitted.fit().intercept().estimate();
        int steps = band == null ? 1 : BAND_STEPS;
        List<Mark> line = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> range.lower() + range.halfWidth() * (2.0 * i / steps))
                .mapToObj(x -> new Mark(
                        x,
                        intercept + slope.coefficient().estimate() * x,
                        band == null ? Interval.MISSING : band.apply(x),
                        ""))
                .toList();
        List<Mark> banded =
                line.stream().filter(mark -> !mark.span().isMissing()).toList();
        List<Layer> layers =
                new ArrayList<>(List.of(new Layer("Interval of the line", Shape.BAND, Tone.RESULT, banded)));
        layers.addAll(data.layers("Row", marked, new Layer("Fitted line", Shape.LINE, Tone.RESULT, line)));
        layers.addAll(List.of(further));
        return Optional.of(new Chart(
                "The data and the fitted line",
                caption + data.remark(),
                Axis.linear(slope.label()),
                Axis.linear(fitted.input().target().name()),
                layers));
    }

    /** The least and the greatest value of a slope's predictor. */
    public Interval range(int slope) {
        return new Interval(ranges[slope].getMin(), ranges[slope].getMax());
    }

    /** The residuals against the fitted values. */
    public Chart residuals() {
        return new Chart(
                "Residuals against fitted values",
                "A good fit leaves a level band with no pattern. Points far from it are outliers." + residuals.remark(),
                Axis.linear("Fitted " + fitted.input().target().name()),
                Axis.linear("Residual"),
                residuals.layers("Row", marked, Layer.levelRules("", Tone.RESULT, 0)));
    }

    /** The slopes with their t intervals. */
    public Chart slopes(Confidence confidence) {
        return slopes(confidence, "t interval", null);
    }

    /**
     * The slopes with their intervals. Several are multiplied by their predictors' ranges, to share a unit.
     *
     * @param name that of the coefficients' own intervals
     * @param rankInterval gives a slope's second interval; null if the method has none
     */
    public Chart slopes(Confidence confidence, String name, @Nullable IntFunction<Interval> rankInterval) {
        Shortlist<CoefficientRow> shown = Shortlist.of(
                fitted.fittedSlopes(),
                MOST_SLOPES,
                row -> Math.abs(row.coefficient().estimate()) * length(row));
        double offset = rankInterval == null ? 0 : 0.15;
        List<Mark> wald = new ArrayList<>();
        List<Mark> rank = new ArrayList<>();
        for (int place = 0; place < shown.items().size(); place++) {
            CoefficientRow row = shown.items().get(place);
            wald.add(effect(row, row.coefficient().interval(), place - offset));
            if (rankInterval != null) {
                rank.add(effect(row, rankInterval.apply(row.slope()), place + offset));
            }
        }
        return new Chart(
                "The slopes, with " + confidence + " intervals",
                (isScaled()
                                ? "Each slope is multiplied by its predictor's range, so that they can be compared; "
                                        + "the table has the slopes themselves. "
                                : "")
                        + "An interval that crosses zero leaves the direction open."
                        + (rankInterval == null ? "" : " One that runs to the edge is unbounded.")
                        + shown.remark("slopes", "with the largest effects"),
                Axis.linear("Change in " + fitted.input().target().name()
                        + (isScaled() ? " over the predictor's range" : " per unit")),
                Axis.named("", shown.items().stream().map(CoefficientRow::label).toList()),
                List.of(
                        Layer.uprightRules("", Tone.DATA, 0),
                        new Layer(name, Shape.LEVEL_WHISKERS, Tone.RESULT, wald),
                        new Layer("Rank interval (type II)", Shape.LEVEL_WHISKERS, Tone.COMPARISON, rank)));
    }

    private double length(CoefficientRow row) {
        return isScaled() ? 2 * range(row.slope()).halfWidth() : 1;
    }

    private boolean isScaled() {
        return ranges.length > 1;
    }

    private Mark effect(CoefficientRow row, Interval interval, double place) {
        double length = length(row);
        double slope = row.coefficient().estimate();
        return new Mark(
                slope * length,
                place,
                new Interval(interval.lower() * length, interval.upper() * length),
                "Slope " + Words.number(slope));
    }

    /**
     * Which rows stand out in the charts.
     *
     * @param name their entry in the legend
     */
    public record Marking(String name, BiPredicate<RowCursor, Prediction> test) {}
}
