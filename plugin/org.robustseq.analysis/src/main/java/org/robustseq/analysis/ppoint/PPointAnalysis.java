package org.robustseq.analysis.ppoint;

import java.util.List;
import java.util.Map;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Finding;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.Column;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.regression.CoefficientRow;
import org.robustseq.analysis.regression.FittedRegression;
import org.robustseq.analysis.regression.RegressionFindings;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.regression.RegressionTables;
import org.robustseq.analysis.regression.RegressionVariables;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.regression.Division;
import org.robustseq.core.regression.PPointFit;
import org.robustseq.core.regression.PPointRegression;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.RegressionRows;

/** p-Point Regression. It holds its input only where that is cheap, or the division needs order statistics. */
public final class PPointAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "p-Point Regression";

    /** Below this the intervals are over three times as wide as those of least squares. */
    private static final double LOW_EFFICIENCY = 0.1;

    /** An interval that is this much too short covers under 93% at a nominal 95%. */
    private static final double MOST_SHORTFALL = 1.1;

    private final PPointOptions options;

    /** An analysis with these options. */
    public PPointAnalysis(PPointOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        RegressionVariables variables = check(input).variables();
        return Outline.of(
                        PPointTables.COEFFICIENTS.layout(),
                        RegressionTables.noted(PPointTables.FIT, options.interval(), null)
                                .layout(),
                        PPointTables.rows(variables.predictors()).appendedTo(input))
                .withModel(variables.modelColumns());
    }

    @Override
    public Result execute(InputTable table, Execution execution) {
        Setup setup = check(table.schema());
        Warnings warnings = new Warnings();
        RegressionInput input =
                RegressionInput.of(table, setup.variables(), setup.groups(), warnings, execution.part(0, 0.2));
        boolean held = options.division().holdsRows() || input.isCheapToHold();
        if (held) {
            input = input.holding(Double.BYTES, execution.part(0.2, 0.6));
        }
        RegressionRows rows = held ? input.data() : input;
        PPointRegression regression = PPointRegression.withDefaults()
                .withDivision(options.division())
                .withUnequalVariances(options.unequalVariances())
                .withInterval(options.interval())
                .withConfidence(setup.confidence());
        PPointFit fit = regression.fit(rows, execution.part(held ? 0.6 : 0.2, 0.85));
        PPointOutcome outcome = new PPointOutcome(FittedRegression.of(input, fit, warnings), fit);
        warn(outcome, warnings);
        RegressionFindings.warn(
                regression.check(rows, fit, execution.part(0.85, 1)), outcome.fitted(), warnings, execution.silent());
        if (options.unequalVariances() && options.interval() == RegressionInterval.ASYMPTOTIC) {
            warnIfShort(
                    outcome,
                    regression.withInterval(RegressionInterval.CORRECTED).fit(rows, execution.silent()),
                    warnings);
        }
        return Result.of(
                        outcome.fitted().answer(setup.confidence()),
                        warnings,
                        PPointTables.COEFFICIENTS.of(outcome.fitted().coefficients()),
                        RegressionTables.noted(PPointTables.FIT, options.interval(), warnings.noteOfCaveats())
                                .of(List.of(outcome)),
                        PPointTables.rows(setup.variables().predictors(), outcome))
                .withModel(outcome.fitted().model("p-point regression"))
                .withFigure(new PPointFigure(outcome, setup.confidence()));
    }

    private Setup check(Schema schema) {
        List<Column> named = DivisionColumns.named(schema, options);
        RegressionVariables variables = RegressionVariables.of(schema, options.columns(), named);
        return new Setup(
                variables,
                options.division() == Division.COLUMNS ? DivisionColumns.byPredictor(named, variables) : Map.of(),
                Confidence.percent(options.confidence()));
    }

    private static void warnIfShort(PPointOutcome outcome, PPointFit corrected, Warnings warnings) {
        List<String> labels = outcome.fitted().fittedSlopes().stream()
                .filter(row -> corrected.slopes().get(row.slope()).interval().halfWidth()
                        > MOST_SHORTFALL * row.coefficient().interval().halfWidth())
                .map(CoefficientRow::label)
                .toList();
        if (!labels.isEmpty()) {
            warnings.add(Finding.caveat(
                    "the asymptotic intervals are too short",
                    "On these rows the asymptotic interval for unequal variances is too short for "
                            + Words.quotedList(labels) + ". Choose the corrected interval."));
        }
    }

    private void warn(PPointOutcome outcome, Warnings warnings) {
        PPointFit fit = outcome.fit();
        boolean corrected = options.interval() == RegressionInterval.CORRECTED;
        RegressionFindings.warnOfLoneRows(fit.slopesOnLoneRows(), outcome.fitted(), corrected, warnings);
        boolean lone = corrected && !fit.slopesOnLoneRows().isEmpty();
        List<String> withoutError = outcome.fitted().coefficients().stream()
                .filter(row -> !Double.isNaN(row.coefficient().estimate())
                        && Double.isNaN(row.coefficient().standardError()))
                .filter(row ->
                        !(lone && (row.isIntercept() || fit.slopesOnLoneRows().contains(row.slope()))))
                .map(CoefficientRow::label)
                .toList();
        if (fit.isExact()) {
            warnings.add("The fit is exact: the target is constant or a linear function of the predictors. "
                    + "Standard errors would be zero, and are missing.");
        } else if (fit.degreesOfFreedom() == 0 && !withoutError.isEmpty()) {
            warnings.add("The predictors and their groups leave no degree of freedom, so standard errors are missing. "
                    + "Add rows: " + (2 * fit.design().size() + 2) + " are always enough.");
        } else if (!withoutError.isEmpty()) {
            warnings.add("The predictors and their groups give an exact fit of the rows behind "
                    + Words.quotedList(withoutError) + ". Those standard errors would be zero, and are missing.");
        }
        if (fit.efficiency() < LOW_EFFICIENCY && !fit.isExact()) {
            warnings.add("The efficiency is only " + Words.number(fit.efficiency(), 2)
                    + ", so the slopes are far less precise than least squares would give. Try another division.");
        }
    }

    private record Setup(RegressionVariables variables, Map<Column, Column> groups, Confidence confidence) {}
}
