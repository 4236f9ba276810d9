package org.robustseq.coverage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.robustseq.analysis.text.Words;
import org.robustseq.core.Confidence;
import org.robustseq.core.Execution;
import org.robustseq.core.Seed;
import org.robustseq.core.regression.LinearFit;
import org.robustseq.core.regression.RegressionData;
import org.robustseq.core.regression.RegressionInterval;
import org.robustseq.core.regression.RegressionPlanMethod;
import org.robustseq.core.regression.RegressionPlanner;
import org.robustseq.core.sequential.Plan;
import org.robustseq.markdown.MarkdownTable;

/**
 * A row of the table of the Regression Planner, on independent normal predictors whose true coefficients are 0.
 *
 * @param rounded whether the target is rounded to 1, which a Wilcoxon plan is told
 */
record RegressionPlans(RegressionPlanMethod method, int slopes, double radius, boolean rounded) {
    private static final int RUNS = 2000;
    private static final int RESAMPLES = 499;

    /** Rows are drawn ahead of need, since each replay of a plan repeats its fits and resamples. */
    private static final int FIRST_DRAW = 500;

    private static final List<ErrorLaw> LAWS =
            List.of(ErrorLaw.NORMAL, ErrorLaw.LAPLACE, ErrorLaw.CONTAMINATED, ErrorLaw.LOGNORMAL);

    static MarkdownTable table(Execution execution) {
        MarkdownTable table = new MarkdownTable(Cells.row(
                List.of("method", "slopes", "d"),
                LAWS.stream().map(ErrorLaw::label).toList()));
        for (RegressionPlans row : List.of(
                new RegressionPlans(RegressionPlanMethod.CORRECTED, 1, 0.3, false),
                new RegressionPlans(RegressionPlanMethod.CORRECTED, 3, 0.4, false),
                new RegressionPlans(RegressionPlanMethod.CORRECTED, 8, 0.6, false),
                new RegressionPlans(RegressionPlanMethod.WILCOXON, 3, 0.4, false),
                new RegressionPlans(RegressionPlanMethod.WILCOXON, 1, 0.3, true),
                new RegressionPlans(RegressionPlanMethod.CHI_SQUARE, 3, 0.4, false),
                new RegressionPlans(RegressionPlanMethod.STUDENTIZED, 3, 0.4, false),
                new RegressionPlans(RegressionPlanMethod.STANDARDIZED, 8, 0.6, false))) {
            table.addRow(Cells.row(
                    List.of(
                            "`" + Words.spelling(row.method) + "`" + (row.rounded ? ", resolution 1" : ""),
                            Words.count(row.slopes),
                            Double.toString(row.radius)),
                    LAWS.stream().map(law -> row.cell(law, RUNS, execution)).toList()));
        }
        return table;
    }

    String cell(ErrorLaw law, int runs, Execution execution) {
        double scale = isOnRanks() ? law.squaredTau() : law.variance();
        double point = new ChiSquaredDistribution(isOnRanks() ? slopes : slopes + 1)
                .inverseCumulativeProbability(Confidence.DEFAULT.level());
        double optimal = Math.floor(point * scale / (radius * radius)) + 1;
        Run[] results = new Run[runs];
        execution.forEach(runs, run -> results[run] = run(law, Seed.DEFAULT.derive(run), execution.withinTask()));
        int covered = (int) Arrays.stream(results).filter(Run::covers).count();
        double meanSize = Arrays.stream(results).mapToInt(Run::size).average().orElseThrow();
        return Cells.coverage(covered, runs) + Cells.ratio(meanSize / optimal);
    }

    private boolean isOnRanks() {
        return method == RegressionPlanMethod.WILCOXON;
    }

    /** Draws rows until the planner says that it is done. */
    private Run run(ErrorLaw law, Seed seed, Execution execution) {
        RegressionPlanner unrounded = RegressionPlanner.of(radius)
                .withMethod(method)
                .withInterval(RegressionInterval.RECOMMENDED)
                .withResamples(RESAMPLES)
                .withSeed(seed.derive("resamples"));
        RegressionPlanner planner = rounded ? unrounded.withResolution(1) : unrounded;
        RegressionData data = draw(law, seed, FIRST_DRAW);
        Plan plan = planner.plan(data, execution);
        while (!plan.status().isFinished()) {
            data = draw(law, seed, Math.toIntExact(2 * (plan.available() + plan.collect())));
            plan = planner.plan(data, execution);
        }
        RegressionData used = data.head(plan.used());
        return new Run(plan.used(), squaredError(used, planner.fit(used, execution)) <= radius * radius);
    }

    /** The first rows of a run. Each column has a stream of its own, so a longer draw only appends rows. */
    private RegressionData draw(ErrorLaw law, Seed seed, int rows) {
        double[][] predictors = new double[slopes][];
        Arrays.setAll(predictors, j -> ErrorLaw.NORMAL.draw(seed.derive(j), rows));
        double[] errors = law.draw(seed.derive("errors"), rows);
        return RegressionData.of(rounded ? Arrays.stream(errors).map(Math::rint).toArray() : errors, predictors);
    }

    /** The mean square of the fitted values' errors; on ranks, without their mean, as the intercept is not bounded. */
    private double squaredError(RegressionData data, LinearFit fit) {
        double[] errors = new double[data.rowCount()];
        Arrays.fill(errors, fit.intercept().estimate());
        for (int j = 0; j < slopes; j++) {
            for (int i = 0; i < errors.length; i++) {
                errors[i] += fit.slopes().get(j).estimate() * data.predictor(j)[i];
            }
        }
        double centre = isOnRanks() ? Arrays.stream(errors).average().orElseThrow() : 0;
        return Arrays.stream(errors)
                .map(error -> (error - centre) * (error - centre))
                .average()
                .orElseThrow();
    }

    private record Run(int size, boolean covers) {}
}
