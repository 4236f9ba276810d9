package org.robustseq.analysis.ppoint;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.regression.RegressionCharts;
import org.robustseq.analysis.report.Axis;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Figure;
import org.robustseq.analysis.report.Layer;
import org.robustseq.analysis.report.Layer.Shape;
import org.robustseq.analysis.report.Layer.Tone;
import org.robustseq.analysis.report.Mark;
import org.robustseq.analysis.report.Scatter;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.regression.Influences;
import org.robustseq.core.regression.PPointFit;

/** The slopes, the residuals and each row's influence; with one predictor, the group means and the line too. */
record PPointFigure(PPointOutcome outcome, Confidence confidence) implements Figure {
    @Override
    public List<Chart> draw(Execution execution) {
        PPointFit fit = outcome.fit();
        double notable = 4.0 / (double) outcome.fitted().rowCount();
        Scatter influences = new Scatter(Scatter.CAPACITY, 0, Interval.MISSING);
        Influences ofRows = fit.influences();
        long[] position = {0};
        RegressionCharts shared = RegressionCharts.scan(outcome.fitted(), fit.sigma(), execution, (row, cursor) -> {
            double influence = ofRows.overall(cursor.block(), cursor.index());
            influences.add((double) ++position[0], influence, influence > notable, row.index(), row::name);
        });
        List<Mark> means = fit.groupMeans().stream()
                .map(mean -> Mark.at(mean.predictor(), mean.target(), Words.count(mean.rowCount(), "row")))
                .toList();
        List<Chart> charts = new ArrayList<>();
        shared.line(
                        "The line has the slope from one group's mean to the other's.",
                        null,
                        new Layer("Group mean", Shape.WHISKERS, Tone.COMPARISON, means))
                .ifPresent(charts::add);
        charts.add(shared.slopes(confidence));
        charts.add(shared.residuals());
        if (fit.sigma() > 0) {
            charts.add(influence(influences, notable));
        }
        return charts;
    }

    private static Chart influence(Scatter influences, double notable) {
        return new Chart(
                "Each row's influence",
                "How far a row moves all slopes together. Those that stand far above the rest deserve a look."
                        + influences.remark(),
                Axis.whole("Rows used, in table order"),
                Axis.linear("Influence"),
                influences.layers("Row", "Above 4/N", Layer.levelRules("4/N", Tone.TARGET, notable)));
    }
}
