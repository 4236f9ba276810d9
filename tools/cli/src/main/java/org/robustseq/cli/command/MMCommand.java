package org.robustseq.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.robustseq.analysis.Analysis;
import org.robustseq.analysis.input.Schema;
import org.robustseq.analysis.mm.MMAnalysis;
import org.robustseq.analysis.mm.MMOptions;
import org.robustseq.analysis.mm.MMTables;
import org.robustseq.analysis.mm.MMWording;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.regression.Weighting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command of MM Regression. */
@Command(
        description = {"Fit a linear model that resists all outliers, and predict or calibrate."},
        footer = {
            "Tables: coefficients, fit, rows (the input, with prediction, residual and robustness weight), predictions.",
            "Example: robustseq mm hill-races.csv --target time"
        })
final class MMCommand extends RegressionCommand {
    @Option(names = "--weighting", paramLabel = "NAME", description = MMWording.WEIGHTING_HELP)
    Weighting weighting = Weighting.DEFAULT;

    @Option(names = "--weights", paramLabel = COLUMN, description = MMWording.WEIGHTS_HELP)
    @Nullable
    String weights;

    @Option(names = "--no-intercept", description = MMWording.NO_INTERCEPT_HELP)
    boolean noIntercept;

    @Option(
            names = "--new",
            paramLabel = "FILE",
            description = "New rows, under the same column names, for the table predictions.")
    @Nullable
    Path newRows;

    @Option(names = "--inverse", description = MMWording.INVERSE_HELP)
    boolean inverse;

    MMCommand() {
        super(MMAnalysis.NAME);
    }

    @Override
    public @Nullable Path secondFile() {
        return newRows;
    }

    @Override
    public Analysis analysis(Schema input) {
        if (newRows == null && (inverse || MMTables.PREDICTIONS.name().equalsIgnoreCase(output.table()))) {
            throw new InvalidInputException("new", "There are no new rows to predict. Name their file.");
        }
        return new MMAnalysis(
                new MMOptions(columns(input), weights, weighting, noIntercept, inverse, seed, confidence));
    }

    @Override
    boolean readsSeed() {
        return true;
    }
}
