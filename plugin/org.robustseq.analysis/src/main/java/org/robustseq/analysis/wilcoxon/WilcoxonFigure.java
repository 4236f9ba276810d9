package org.robustseq.analysis.wilcoxon;

import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.regression.RegressionCharts;
import org.robustseq.analysis.report.Chart;
import org.robustseq.analysis.report.Figure;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.regression.WilcoxonFit;

/** The slopes with both of their intervals, and the residuals; with one predictor, the data and the line too. */
record WilcoxonFigure(WilcoxonOutcome outcome, Confidence confidence) implements Figure {
    @Override
    public List<Chart> draw(Execution execution) {
        WilcoxonFit fit = outcome.fit();
        RegressionCharts charts = RegressionCharts.scan(outcome.fitted(), fit.tau(), execution, (row, cursor) -> {});
        List<Chart> drawn = new ArrayList<>();
        charts.line("Look for a bend, a spread that changes along the line, and rows far out to either side.", null)
                .ifPresent(drawn::add);
        drawn.add(charts.residuals());
        drawn.add(charts.slopes(
                confidence,
                outcome.unequalVariances() ? "Interval for unequal variances" : "Wald interval (type I)",
                slope -> fit.rankIntervals().get(slope).interval()));
        return drawn;
    }
}
