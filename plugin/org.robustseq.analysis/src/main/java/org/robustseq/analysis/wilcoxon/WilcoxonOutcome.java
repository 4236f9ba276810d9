package org.robustseq.analysis.wilcoxon;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.FittedRegression;
import org.robustseq.core.regression.RankInterval;
import org.robustseq.core.regression.WilcoxonFit;

/** What one run has computed. */
public record WilcoxonOutcome(FittedRegression fitted, WilcoxonFit fit, boolean unequalVariances) {
    /** The slopes, and then the intercept. */
    public List<Row> rows() {
        return fitted.coefficients().stream().map(this::row).toList();
    }

    private Row row(CoefficientRow row) {
        if (row.isIntercept() || Double.isNaN(row.coefficient().estimate())) {
            return new Row(row, RankInterval.MISSING, null);
        }
        RankInterval rank = fit.rankIntervals().get(row.slope());
        return new Row(row, rank, Advice.onInterval(this, row, rank));
    }

    /** A coefficient with both of its intervals. */
    public record Row(
            CoefficientRow coefficient,
            RankInterval rank,
            @Nullable String advice) {}
}
