package org.robustseq.core.regression;

import java.util.List;
import java.util.Objects;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

/**
 * Regression through the means of groups of rows (Platt and Paprzycki). It is simple and fast, and its t intervals are
 * exact for normal errors. It resists outliers neither in the target nor in the predictors: a row's weight in a group is
 * bounded, but its predictors enter the group's means in full. For such data, take MM regression. Immutable.
 *
 * <pre>{@code
 * PPointFit fit = PPointRegression.withDefaults().fit(RegressionData.of(time, distance, climb));
 * }</pre>
 *
 * <p>By default the division is decorrelated, the errors share one variance, and the level is 95%. A fit makes two passes
 * over the rows, and a third for unequal variances, in O(np²) time and O(p²) memory. A division that
 * {@linkplain Division#holdsRows holds rows} also copies a column at a time.
 */
public final class PPointRegression {
    private final Division division;
    private final boolean unequalVariances;
    private final RegressionInterval interval;
    private final Confidence confidence;

    private PPointRegression(
            Division division, boolean unequalVariances, RegressionInterval interval, Confidence confidence) {
        this.division = Objects.requireNonNull(division, "division");
        this.unequalVariances = unequalVariances;
        this.interval = Objects.requireNonNull(interval, "interval");
        this.confidence = Objects.requireNonNull(confidence, "confidence");
    }

    /** Returns the defaults. */
    public static PPointRegression withDefaults() {
        return new PPointRegression(Division.DEFAULT, false, RegressionInterval.ASYMPTOTIC, Confidence.DEFAULT);
    }

    /** Returns a copy with this division. */
    public PPointRegression withDivision(Division division) {
        return new PPointRegression(division, unequalVariances, interval, confidence);
    }

    /** Returns a copy whose intervals allow each row a variance of its own, or do not. See {@link #withInterval}. */
    public PPointRegression withUnequalVariances(boolean unequalVariances) {
        return new PPointRegression(division, unequalVariances, interval, confidence);
    }

    /**
     * Returns a copy with this form of the intervals for unequal variances. The default, the asymptotic one, is too short
     * on few rows; the corrected one allows for each row's leverage, and holds from about 18 rows.
     *
     * @since 1.1
     */
    public PPointRegression withInterval(RegressionInterval interval) {
        return new PPointRegression(division, unequalVariances, interval, confidence);
    }

    /** Returns a copy with this level for the intervals. */
    public PPointRegression withConfidence(Confidence confidence) {
        return new PPointRegression(division, unequalVariances, interval, confidence);
    }

    /**
     * Fits the rows on all cores.
     *
     * @throws InvalidInputException if there are too few rows, a value is not finite, no predictor varies, the division
     *     does not determine the slopes, or a huge target hides the scatter of the others in rounding error
     */
    public PPointFit fit(RegressionRows rows) {
        return fit(rows, Execution.allCores());
    }

    /**
     * As {@link #fit(RegressionRows)}.
     *
     * @throws InvalidInputException in the same cases
     */
    public PPointFit fit(RegressionRows rows, Execution execution) {
        double pass = unequalVariances ? 1.0 / 3 : 0.5;
        CentredDesign design = CentredDesign.of(rows, execution.part(0, pass));
        try {
            PPointSolution solution = new PPointSolution(rows, design, division, execution.part(pass, 2 * pass));
            return new PPointFit(
                    rows, solution, unequalVariances ? interval : null, confidence, execution.part(2 * pass, 1));
        } catch (SingularDivisionException singular) {
            throw new InvalidInputException(
                    "division",
                    "The " + division.spelling() + " division " + singular.getMessage()
                            + ", so it does not determine the slopes. " + remedy(rows, design, execution.silent()));
        }
    }

    /**
     * Looks for unequal variances, unless they are allowed for, and for far rows that decide a slope. It makes a pass or
     * two over the rows, and refits at most 5,000 of them.
     *
     * @param fit this procedure's fit of these rows
     * @since 1.1
     */
    public RegressionChecks check(RegressionRows rows, PPointFit fit, Execution execution) {
        PPointRegression corrected = withInterval(RegressionInterval.CORRECTED);
        RegressionChecks.Refit refit = (data, unequal, level) -> {
            PPointFit other = corrected
                    .withUnequalVariances(unequal)
                    .withConfidence(level)
                    .fit(data, execution.silent());
            return new RegressionChecks.Slopes(other.slopes(), other.isExact());
        };
        return RegressionChecks.of(
                rows, fit, !unequalVariances && fit.sigma() > 0, unequalVariances, confidence, refit, execution);
    }

    /** Names only a division that has been tried, and does not load rows that were not meant to be held. */
    private String remedy(RegressionRows rows, CentredDesign design, Execution execution) {
        boolean mayHold =
                rows instanceof RegressionData || design.rowCount() * design.size() <= Contrasts.COPIED_VALUES;
        for (Division other : List.of(Division.DECORRELATED, Division.MEAN, Division.THREE_GROUP, Division.MEDIAN)) {
            if (other != division && (mayHold || !other.holdsRows()) && works(other, rows, design, execution)) {
                return "Choose the " + other.spelling() + " division, which does.";
            }
        }
        return mayHold
                ? "No automatic division does: leave out a predictor, or add rows."
                : "Leave out a predictor, or try a division that holds the rows in memory: three-group or median.";
    }

    private static boolean works(Division division, RegressionRows rows, CentredDesign design, Execution execution) {
        try {
            return new PPointSolution(rows, design, division, execution).efficiency() > 0;
        } catch (SingularDivisionException singular) {
            return false;
        }
    }
}
