package org.robustseq.benchmarks.versus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.robustseq.analysis.text.Words;
import org.robustseq.benchmarks.Measurements;
import org.robustseq.benchmarks.Shape;
import org.robustseq.benchmarks.Timed;
import org.robustseq.benchmarks.scaling.Scaling;
import org.robustseq.benchmarks.versus.Outcome.Answer;
import org.robustseq.core.Execution;
import org.robustseq.core.location.Estimator;
import org.robustseq.core.location.LocationEstimator;
import org.robustseq.core.location.LocationProcedure;
import org.robustseq.core.location.LocationResult;
import org.robustseq.core.regression.Coefficient;
import org.robustseq.core.regression.MMFit;
import org.robustseq.core.regression.MMRegression;
import org.robustseq.core.regression.PPointRegression;
import org.robustseq.core.regression.RegressionData;
import org.robustseq.core.regression.WilcoxonRegression;

/** Runs each piece of work on both sides. The data pass to R, and to the command line, in one CSV file. */
final class Comparisons {
    private static final Path FILE = Path.of("tools", "benchmarks", "target", "data.csv");
    private static final int PREDICTORS = 5;
    private static final int WARM_RUNS = 11;
    private static final double WARM_UP_SECONDS = 2;
    private static final int PROCESS_RUNS = 3;

    /** They leave R's points a Monte Carlo error of 1%. */
    private static final int RESAMPLES_IN_R = 9999;

    /** R's huber stops within 1e-6 scales of the root, and rounds the MAD's constant to five digits. */
    private static final double HUBER_TOLERANCE = 1e-5;

    /** On a large sample R's wilcox.test stops within 1e-4 of each root. */
    private static final double RANK_TOLERANCE = 2e-4;

    /** R's lmrob stops at a relative change of 1e-7 in a step, of which there are many. */
    private static final double LMROB_TOLERANCE = 1e-5;

    private Comparisons() {}

    static Outcome criticalPoints(int resamples) {
        generate(1000, 0);
        Timed<List<List<String>>> ours = Timed.median(
                PROCESS_RUNS,
                0,
                () -> Programs.robustSeq(
                        "", "critical-point", FILE.toString(), "--resamples", Integer.toString(resamples)));
        Timed<List<Double>> theirs =
                Programs.timeInR("critical-point", FILE.toString(), Integer.toString(RESAMPLES_IN_R));
        List<Answer> answers = new ArrayList<>();
        for (int row = 1; row <= 3; row++) {
            double point = Programs.cell(ours.result(), row, "Critical Point");
            answers.add(new Answer("point " + row, point, theirs.result().get(row - 1), 0.04 * point));
        }
        return new Outcome(
                "all critical points, n = 1,000, " + Words.count(resamples, "resample") + ", whole process",
                ours.seconds(),
                theirs.seconds() * resamples / RESAMPLES_IN_R,
                answers);
    }

    static Outcome wilcoxon(int rows) {
        RegressionData data = generate(rows, PREDICTORS).regression();
        Timed<List<Coefficient>> ours = Timed.median(
                WARM_RUNS,
                WARM_UP_SECONDS,
                () -> WilcoxonRegression.withDefaults()
                        .fit(data, Execution.allCores())
                        .slopes());
        String work = "Wilcoxon fit and both intervals, " + design(rows) + ", warm";
        if (!Boolean.parseBoolean(Programs.askR("has-rfit").get(0))) {
            return new Outcome(work, ours.seconds(), Double.NaN, List.of());
        }
        Timed<List<Double>> theirs = Programs.timeInR("rfit", FILE.toString());
        List<Answer> answers = new ArrayList<>();
        for (int j = 0; j < PREDICTORS; j++) {
            Coefficient slope = ours.result().get(j);
            double error = slope.standardError();
            answers.add(new Answer(
                    "slope " + (j + 1), slope.estimate(), theirs.result().get(j), 0.01 * error));
            answers.add(new Answer("error " + (j + 1), error, theirs.result().get(PREDICTORS + j), 0.01 * error));
        }
        return new Outcome(work, ours.seconds(), theirs.seconds(), answers);
    }

    static Outcome wilcoxonFromFile(int rows, boolean besideFread) {
        generate(rows, PREDICTORS);
        Timed<List<List<String>>> ours = Timed.median(
                PROCESS_RUNS, 0, () -> Programs.robustSeq("-Xmx512m", "wilcoxon", FILE.toString(), "--target", "y"));
        Timed<List<Double>> theirs =
                besideFread ? Programs.timeInR("rlm-fread", FILE.toString()) : timeRProcess("rlm-process");
        List<Answer> answers = new ArrayList<>();
        for (int j = 0; j < PREDICTORS; j++) {
            double slope = Programs.cell(ours.result(), j, "Coeff.");
            double error = Programs.cell(ours.result(), j, "Std. Err.");
            answers.add(new Answer("slope " + (j + 1), slope, theirs.result().get(j), error));
        }
        return new Outcome(
                "Wilcoxon, " + design(rows) + ", from the file, whole process, 512 MB heap",
                ours.seconds(),
                theirs.seconds(),
                answers);
    }

    static Outcome huberFromFile(int rows) {
        generate(rows, PREDICTORS);
        Timed.Pair<List<List<String>>, List<Double>> both = Timed.inTurns(
                WARM_RUNS,
                0,
                () -> Programs.robustSeq("", "huber", FILE.toString(), "--column", "y"),
                () -> Programs.timeInR("huberM-process", FILE.toString()).result());
        Timed<List<List<String>>> ours = both.first();
        Timed<List<Double>> theirs = both.second();
        double scale = theirs.result().get(1);
        List<Answer> answers = List.of(
                new Answer(
                        "estimate",
                        Programs.cell(ours.result(), 0, "Estimate"),
                        theirs.result().get(0),
                        HUBER_TOLERANCE * scale),
                new Answer("scale", Programs.cell(ours.result(), 0, "Scale"), scale, HUBER_TOLERANCE * scale));
        return new Outcome(
                "Huber estimate, one column of a file of " + Words.count(rows) + " × " + (PREDICTORS + 1)
                        + ", whole process",
                ours.seconds(),
                theirs.seconds(),
                answers);
    }

    static Outcome mm(int rows) {
        RegressionData data = generate(rows, PREDICTORS).regression();
        Timed<MMFit> ours = Timed.median(
                WARM_RUNS, WARM_UP_SECONDS, () -> MMRegression.withDefaults().fit(data));
        Timed<List<Double>> theirs = Programs.timeInR("lmrob", FILE.toString());
        List<Answer> answers = new ArrayList<>();
        for (int j = 0; j < PREDICTORS; j++) {
            double slope = ours.result().slopes().get(j).estimate();
            answers.add(new Answer("slope " + (j + 1), slope, theirs.result().get(j), LMROB_TOLERANCE));
        }
        answers.add(new Answer("scale", ours.result().scale(), theirs.result().get(PREDICTORS), LMROB_TOLERANCE));
        return new Outcome("MM regression, " + design(rows) + ", warm", ours.seconds(), theirs.seconds(), answers);
    }

    static Outcome huber(int rows) {
        double[] values = generate(rows, 0).errors();
        Timed<LocationResult> ours = Timed.median(
                WARM_RUNS,
                WARM_UP_SECONDS,
                () -> LocationProcedure.withDefaults().estimate(values));
        Timed<List<Double>> theirs = Programs.timeInR("huber", FILE.toString());
        List<Answer> answers = List.of(
                new Answer("estimate", ours.result().location(), theirs.result().get(0), HUBER_TOLERANCE),
                new Answer("scale", ours.result().fit().scale(), theirs.result().get(1), HUBER_TOLERANCE));
        return new Outcome(
                "Huber estimate and interval, n = " + Words.count(rows) + ", warm",
                ours.seconds(),
                theirs.seconds(),
                answers);
    }

    static Outcome hodgesLehmann(int rows) {
        double[] values = generate(rows, 0).errors();
        LocationProcedure procedure = LocationProcedure.withDefaults()
                .withEstimator(LocationEstimator.withDefaults().withEstimator(Estimator.HODGES_LEHMANN));
        Timed<LocationResult> ours = Timed.median(WARM_RUNS, WARM_UP_SECONDS, () -> procedure.estimate(values));
        Timed<List<Double>> theirs = Programs.timeInR("wilcox.test", FILE.toString());
        LocationResult result = ours.result();
        List<Answer> answers = List.of(
                new Answer("estimate", result.estimate(), theirs.result().get(0), RANK_TOLERANCE),
                new Answer(
                        "lower bound",
                        result.interval().lower(),
                        theirs.result().get(1),
                        RANK_TOLERANCE),
                new Answer(
                        "upper bound",
                        result.interval().upper(),
                        theirs.result().get(2),
                        RANK_TOLERANCE));
        return new Outcome(
                "Hodges–Lehmann with its interval, n = " + Words.count(rows) + ", warm",
                ours.seconds(),
                theirs.seconds(),
                answers);
    }

    static Outcome pPoint(int rows) {
        RegressionData data = generate(rows, PREDICTORS).regression();
        Timed<List<Coefficient>> ours = Timed.median(
                WARM_RUNS,
                WARM_UP_SECONDS,
                () -> PPointRegression.withDefaults()
                        .fit(data, Execution.allCores())
                        .slopes());
        Timed<List<Double>> theirs = Programs.timeInR("lm", FILE.toString());
        List<Answer> answers = new ArrayList<>();
        for (int j = 0; j < PREDICTORS; j++) {
            Coefficient slope = ours.result().get(j);
            answers.add(new Answer(
                    "lm's slope " + (j + 1), slope.estimate(), theirs.result().get(j), 3 * slope.standardError()));
            answers.add(new Answer(
                    "slope " + (j + 1), slope.estimate(), theirs.result().get(PREDICTORS + j), 1e-9));
        }
        return new Outcome("p-point, " + design(rows) + ", warm", ours.seconds(), theirs.seconds(), answers);
    }

    /** One run after a first, as each takes seconds. Among so many slopes, some lie over three standard errors off. */
    static Outcome widePPoint(int rows, int predictors) {
        RegressionData data = generate(rows, predictors).regression();
        Timed<List<Coefficient>> ours = Timed.median(
                1,
                0,
                () -> PPointRegression.withDefaults()
                        .fit(data, Execution.allCores())
                        .slopes());
        Timed<List<Double>> theirs = Programs.timeInR("lm-alone", FILE.toString());
        List<Answer> answers = new ArrayList<>();
        for (int j = 0; j < predictors; j++) {
            Coefficient slope = ours.result().get(j);
            answers.add(new Answer(
                    "slope " + (j + 1), slope.estimate(), theirs.result().get(j), 4 * slope.standardError()));
        }
        return new Outcome(
                "p-point, " + Words.count(rows) + " × " + predictors + ", warm",
                ours.seconds(),
                theirs.seconds(),
                answers);
    }

    static Outcome pPointAnalysis(int rows) {
        RegressionData data = new Measurements(Shape.ORDINARY, rows, PREDICTORS).regression();
        Timed.Pair<Double, Double> both = Timed.inTurns(
                WARM_RUNS,
                WARM_UP_SECONDS,
                () -> PPointRegression.withDefaults()
                        .fit(data, Execution.allCores())
                        .intercept()
                        .estimate(),
                Scaling.pPointIntercept(rows));
        Timed<Double> core = both.first();
        Timed<Double> ours = both.second();
        return new Outcome(
                "p-point as an analysis with all its tables, " + design(rows) + ", warm",
                ours.seconds(),
                core.seconds(),
                List.of(new Answer("intercept", ours.result(), core.result(), 1e-9)));
    }

    static Outcome wilcoxonRefits(int resamples) {
        generate(1000, PREDICTORS);
        Timed<?> ours = Timed.median(
                PROCESS_RUNS,
                0,
                () -> Programs.robustSeq(
                        "",
                        "wilcoxon",
                        FILE.toString(),
                        "--target",
                        "y",
                        "--unequal-variances",
                        "--resamples",
                        Integer.toString(resamples)));
        return new Outcome(
                "Wilcoxon with unequal variances, " + design(1000) + ", " + resamples + " refits, whole process",
                ours.seconds(),
                Double.NaN,
                List.of());
    }

    static Outcome smallFile() {
        generate(100, 0);
        Timed<List<List<String>>> ours =
                Timed.median(WARM_RUNS, 0, () -> Programs.robustSeq("", "huber", FILE.toString()));
        Timed<List<Double>> theirs = timeRProcess("huber-process");
        Answer estimate = new Answer(
                "estimate",
                Programs.cell(ours.result(), 0, "Estimate"),
                theirs.result().get(0),
                HUBER_TOLERANCE);
        return new Outcome(
                "Huber estimate, a file of 100 rows, whole process",
                ours.seconds(),
                theirs.seconds(),
                List.of(estimate));
    }

    private static Timed<List<Double>> timeRProcess(String work) {
        return Timed.median(
                PROCESS_RUNS, 0, () -> Programs.timeInR(work, FILE.toString()).result());
    }

    private static Measurements generate(int rows, int predictors) {
        Measurements data = new Measurements(Shape.ORDINARY, rows, predictors);
        try {
            data.writeCsv(FILE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return data;
    }

    static void deleteData() throws IOException {
        Files.deleteIfExists(FILE);
    }

    private static String design(int rows) {
        return Words.count(rows) + " × " + PREDICTORS;
    }
}
