package org.robustseq.analysis.wilcoxon;

import java.util.List;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.Outline;
import org.robustseq.analysis.Result;
import org.robustseq.analysis.Warnings;
import org.robustseq.analysis.input.InputTable;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.regression.FittedRegression;
import org.robustseq.analysis.regression.RegressionFindings;
import org.robustseq.analysis.regression.RegressionInput;
import org.robustseq.analysis.regression.RegressionTables;
import org.robustseq.analysis.regression.RegressionVariables;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.RegressionChecks;
import org.robustseq.core.regression.WilcoxonFit;
import org.robustseq.core.regression.WilcoxonRegression;

/** Wilcoxon R-Regression CI. It holds the complete rows in memory. */
public final class WilcoxonAnalysis implements Analysis {
    /** The node's name, in every host. */
    public static final String NAME = "Wilcoxon R-Regression CI";

    /** What the fit needs at least, besides its own copy of the predictors. */
    private static final int WORKING_BYTES_PER_ROW = 120;

    private final WilcoxonOptions options;

    /** An analysis with these options. */
    public WilcoxonAnalysis(WilcoxonOptions options) {
        this.options = options;
    }

    @Override
    public Outline configure(Schema input) {
        Setup setup = check(input);
        return Outline.of(
                        WilcoxonTables.COEFFICIENTS.layout(),
                        RegressionTables.noted(WilcoxonTables.FIT, options.interval(), null)
                                .layout(),
                        WilcoxonTables.ROWS.appendedTo(input))
                .withModel(setup.variables().modelColumns());
    }

    @Override
    public Result execute(InputTable table, Execution execution) {
        Setup setup = check(table.schema());
        Warnings warnings = new Warnings();
        RegressionInput input = RegressionInput.of(table, setup.variables(), warnings, execution.part(0, 0.1));
        long bytesPerRow = WORKING_BYTES_PER_ROW
                + (long) Double.BYTES * input.predictorNames().size();
        input = input.holding(bytesPerRow, execution.part(0.1, 0.3));
        WilcoxonFit fit = setup.regression().fit(input.data(), execution.part(0.3, 0.98));
        WilcoxonOutcome outcome =
                new WilcoxonOutcome(FittedRegression.of(input, fit, warnings), fit, options.unequalVariances());
        Advice.warn(outcome, options, warnings);
        RegressionChecks checks = setup.regression().check(input.data(), fit, execution.part(0.98, 1));
        RegressionFindings.warn(checks, outcome.fitted(), warnings, execution.silent());
        return Result.of(
                        outcome.fitted().answer(setup.confidence()),
                        warnings,
                        WilcoxonTables.COEFFICIENTS.of(outcome.rows()),
                        RegressionTables.noted(WilcoxonTables.FIT, options.interval(), warnings.noteOfCaveats())
                                .of(List.of(outcome)),
                        outcome.fitted().rows(WilcoxonTables.ROWS, () -> (prediction, cursor) -> prediction))
                .withModel(outcome.fitted().model("Wilcoxon rank regression"))
                .withFigure(new WilcoxonFigure(outcome, setup.confidence()));
    }

    private Setup check(Schema schema) {
        RegressionVariables variables = RegressionVariables.of(schema, options.columns(), List.of());
        Confidence confidence = Confidence.percent(options.confidence());
        WilcoxonRegression regression = WilcoxonRegression.withDefaults()
                .withDirection(options.direction())
                .withSeed(new Seed(options.resampling().seed()))
                .withUnequalVariances(options.unequalVariances())
                .withInterval(options.interval())
                .withConfidence(confidence);
        // The default may be too few for a high level, which matters only once there prove to be several slopes.
        if (options.unequalVariances() && options.resampling().resamples() != WilcoxonRegression.DEFAULT_RESAMPLES) {
            regression = regression.withResamples(options.resampling().resamples());
        }
        Double resolution = options.resolution();
        return new Setup(
                variables, resolution == null ? regression : regression.withResolution(resolution), confidence);
    }

    private record Setup(RegressionVariables variables, WilcoxonRegression regression, Confidence confidence) {}
}
