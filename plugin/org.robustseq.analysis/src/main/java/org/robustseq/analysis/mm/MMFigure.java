package org.robustseq.analysis.mm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.robustseq.analysis.input.InputRow;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.RegressionCharts;
import org.robustseq.analysis.regression.RowCursor;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Figure;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.analysis.report.Scatter;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.regression.MMFit;

/** With one predictor the line and its band, with several the residuals against leverage; then the shared charts. */
record MMFigure(MMOutcome outcome) implements Figure {
    private static final String SET_ASIDE = "Set aside";

    @Override
    public List<Chart> draw(Execution execution) {
        MMFit fit = outcome.fit();
        List<CoefficientRow> slopes = outcome.fitted().fittedSlopes();
        boolean line = slopes.size() == 1;
        Scatter points = new Scatter(Scatter.CAPACITY, 0, Scatter.window(0, fit.scale() > 0 ? 1 : 0));
        double[] predictors = new double[fit.slopes().size()];
        RegressionCharts charts = RegressionCharts.scan(
                outcome.fitted(),
                outcome.precisions().length == 0 ? fit.scale() : 0,
                new RegressionCharts.Marking(SET_ASIDE, (cursor, prediction) -> outcome.isSetAside(cursor.index())),
                execution,
                (row, cursor) -> add(points, row, cursor, slopes, predictors));
        List<Chart> drawn = new ArrayList<>();
        charts.line(
                        "The band holds the true line, at each x with "
                                + outcome.setup().confidence()
                                + " confidence. Rows that are set aside have no pull on it.",
                        x -> band(slopes.get(0).slope(), x))
                .ifPresent(drawn::add);
        drawn.add(new Chart(
                line ? "Residuals along the line" : "Residuals against leverage",
                (line
                                ? "With the right weights they form a level band of one width."
                                : "Rows to the right have unusual predictors. Near zero they steady the fit; far from"
                                        + " it they would have tilted least squares.")
                        + points.remark(),
                Axis.linear(line ? slopes.get(0).label() : "Root of the leverage"),
                Axis.linear(fit.scale() > 0 ? "Residual, in standard deviations" : "Residual"),
                points.layers("Row", SET_ASIDE, Layer.levelRules("", Tone.RESULT, 0))));
        if (!line) {
            drawn.add(charts.slopes(outcome.setup().confidence()));
            drawn.add(charts.residuals());
        }
        return drawn;
    }

    private void add(Scatter points, InputRow row, RowCursor cursor, List<CoefficientRow> slopes, double[] predictors) {
        MMFit fit = outcome.fit();
        Arrays.setAll(predictors, cursor::predictor);
        double precision = outcome.precision(cursor.index());
        double residual = outcome.fitted().predict(cursor).residual();
        points.add(
                slopes.size() == 1 ? predictors[slopes.get(0).slope()] : Math.sqrt(fit.leverage(predictors, precision)),
                fit.scale() > 0 ? residual * Math.sqrt(precision) / fit.scale() : residual,
                outcome.isSetAside(cursor.index()),
                row.index(),
                row::name);
    }

    private Interval band(int slope, double x) {
        double[] predictors = new double[outcome.fit().slopes().size()];
        predictors[slope] = x;
        return outcome.fit().prediction(predictors).line();
    }
}
