package org.robustseq.core.regression;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;

/**
 * What speaks against a fit's intervals. Each check gives about 1% false alarms, and one that finds nothing proves
 * nothing. Immutable.
 *
 * @since 1.1
 */
public final class RegressionChecks {
    /** On fewer rows, the fit shapes its own residuals so much that 4% of clean samples show a trend. */
    private static final int LEAST_TREND_ROWS = 8;

    /** With so many rows, the two intervals of a single slope are compared. */
    private static final int LEAST_COMPARED_ROWS = 18;

    private static final int MOST_COMPARED_ROWS = 200;
    private static final double MOST_WIDENING = 2.5;

    private final @Nullable SpreadTrend trend;
    private final double widening;
    private final @Nullable FarRows farRows;

    private RegressionChecks(@Nullable SpreadTrend trend, double widening, @Nullable FarRows farRows) {
        this.trend = trend;
        this.widening = widening;
        this.farRows = farRows;
    }

    /**
     * Runs the checks.
     *
     * @param ofSpread whether to look for unequal variances
     * @param unequal whether the far rows are judged by an interval that allows for those
     */
    static RegressionChecks of(
            RegressionRows rows,
            LinearFit fit,
            boolean ofSpread,
            boolean unequal,
            Confidence confidence,
            Refit refit,
            Execution execution) {
        RegressionData sample = CheckedRows.of(rows, fit.rowCount(), execution);
        return new RegressionChecks(
                ofSpread && sample.rowCount() >= LEAST_TREND_ROWS
                        ? SpreadTrend.find(fit, sample, fit.residuals(sample)).orElse(null)
                        : null,
                ofSpread ? widening(sample, fit, confidence, refit) : Double.NaN,
                FarRows.find(rows, sample, fit, (others, level) -> refit.of(others, unequal, level), execution.silent())
                        .orElse(null));
    }

    private static double widening(RegressionData rows, LinearFit fit, Confidence confidence, Refit refit) {
        if (fit.design().size() > 1 || rows.rowCount() < LEAST_COMPARED_ROWS || rows.rowCount() > MOST_COMPARED_ROWS) {
            return Double.NaN;
        }
        int slope = fit.design().column(0);
        return refit.of(rows, true, confidence).slopes.get(slope).interval().halfWidth()
                / fit.slopes().get(slope).interval().halfWidth();
    }

    /** A spread of the residuals that changes with a predictor. */
    public Optional<SpreadTrend> spreadTrend() {
        return Optional.ofNullable(trend);
    }

    /**
     * For one slope and 18 to 200 rows: how many times as long its interval is under unequal variances, if that is finite
     * and above 2.5.
     */
    public OptionalDouble widening() {
        return widening > MOST_WIDENING && Double.isFinite(widening)
                ? OptionalDouble.of(widening)
                : OptionalDouble.empty();
    }

    /** Rows far out in a predictor, without which a slope is clearly another. */
    public Optional<FarRows> farRows() {
        return Optional.ofNullable(farRows);
    }

    /** The method of the fit, for other rows or options. */
    @FunctionalInterface
    interface Refit {
        Slopes of(RegressionData rows, boolean unequalVariances, Confidence level);
    }

    /** Those of a refit. Where it is exact, they have no intervals because they need none. */
    record Slopes(List<Coefficient> slopes, boolean exact) {}
}
