package org.robustseq.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.robustseq.core.regression.Regressions.column;
import static org.robustseq.core.regression.Regressions.withTarget;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.core.Execution;
import org.robustseq.core.InvalidInputException;

class PPointRegressionTest {
    private static final PPointRegression DEFAULTS = PPointRegression.withDefaults();
    private static final RegressionData HILLS = Regressions.example("hill-races.csv", "time", "dist", "climb");

    /** From a direct implementation in NumPy. */
    @ParameterizedTest
    @CsvSource({
        "MEAN,         7.92532528843, 1.99090357447,  3.85935775515, -9.33688417321, 5.66701906551",
        "DECORRELATED, 7.19200145992, 0.897738157149, 5.35857554861, -9.02666949988, 5.19639717307",
        "MEDIAN,       7.65416874123, 1.65508439092,  4.2740354768,  -8.3752653958,  5.59753276941",
        "THREE_GROUP,  7.25910116468, 1.61657284796,  3.95761896368, -6.50043607453, 5.27691777416"
    })
    void fitsTheHillRaces(
            Division division, double slope, double error, double lower, double intercept, double interceptError) {
        PPointFit fit = DEFAULTS.withDivision(division).fit(HILLS);
        assertClose(fit.slopes().get(0).estimate(), slope);
        assertClose(fit.slopes().get(0).standardError(), error);
        assertClose(fit.slopes().get(0).interval().lower(), lower);
        assertClose(fit.intercept().estimate(), intercept);
        assertClose(fit.intercept().standardError(), interceptError);
    }

    @Test
    void givesEfficiencyAndUnequalVariancesOfTheHillRaces() {
        PPointFit fit =
                DEFAULTS.withDivision(Division.MEAN).withUnequalVariances(true).fit(HILLS);
        assertClose(fit.efficiency(), 0.24082781724);
        assertClose(fit.slopes().get(0).standardError(), 1.02281220122);
        assertClose(fit.slopes().get(1).standardError(), 0.00289105678207);
    }

    @Property(seed = "1", tries = 120)
    void agreesWithTheDefinition(
            @ForAll long seed,
            @ForAll @IntRange(min = 30, max = 600) int n,
            @ForAll @IntRange(min = 1, max = 4) int p,
            @ForAll Division division,
            @ForAll boolean tied) {
        RegressionData smooth = Regressions.random(seed, n, p);
        double[][] x = Regressions.predictors(smooth);
        boolean[][] groups = new boolean[p][n];
        for (int j = 0; j < p; j++) {
            for (int i = 0; i < n; i++) {
                groups[j][i] = x[j][i] > j + 0.3;
                x[j][i] = tied ? (j == 1 ? (groups[j][i] ? 1 : 0) : Math.rint(x[j][i])) : x[j][i];
            }
        }
        RegressionData data = smooth.withGroups(groups);
        DirectPPoint direct = new DirectPPoint(data, division);
        PPointFit fit = DEFAULTS.withDivision(division).fit(data);
        PPointFit unequal =
                DEFAULTS.withDivision(division).withUnequalVariances(true).fit(data);
        assertThat(fit.degreesOfFreedom()).isEqualTo(direct.degreesOfFreedom);
        assertClose(fit.efficiency(), direct.efficiency);
        for (int r = 0; r <= p; r++) {
            RealVector weights = r < p ? direct.weights.getRowVector(r) : direct.interceptWeights;
            Coefficient coefficient = r < p ? fit.slopes().get(r) : fit.intercept();
            assertClose(coefficient.estimate(), weights.dotProduct(MatrixUtils.createRealVector(data.target())));
            assertClose(coefficient.standardError(), Math.sqrt(direct.variance) * weights.getNorm());
            assertClose(
                    (r < p ? unequal.slopes().get(r) : unequal.intercept()).standardError(),
                    weights.ebeMultiply(direct.residuals).getNorm());
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "COLUMNS")
    void influencesAgreeWithTheDefinition(Division division) {
        DirectPPoint direct = new DirectPPoint(HILLS, division);
        PPointFit fit = DEFAULTS.withDivision(division).fit(HILLS);
        var precision = MatrixUtils.inverse(direct.weights.multiply(direct.weights.transpose()), 0);
        for (int i = 0; i < HILLS.rowCount(); i++) {
            RowInfluence influence = fit.influence(HILLS, i);
            double e = direct.residuals.getEntry(i);
            for (int r = 0; r < 2; r++) {
                double weight = direct.weights.getEntry(r, i);
                assertThat(influence.onBias(r)).isCloseTo(weight * e, within(1e-11));
                assertThat(influence.onRisk(r)).isCloseTo(weight * weight * (e * e - direct.variance), within(1e-11));
                assertThat(influence.weightRatio(r))
                        .isCloseTo(weight / direct.leastSquaresWeights.getEntry(r, i), within(1e-8));
            }
            RealVector shift = direct.weights.getColumnVector(i).mapMultiply(e);
            assertThat(influence.overall())
                    .isCloseTo(precision.operate(shift).dotProduct(shift) / (2 * direct.variance), within(1e-10));
        }
    }

    @Property(seed = "2", tries = 40)
    void dependsNeitherOnRowOrderNorOnBlocks(@ForAll long seed, @ForAll @IntRange(max = 3) int ordinal) {
        PPointRegression regression =
                DEFAULTS.withDivision(Division.values()[ordinal]).withUnequalVariances(true);
        RegressionData data = Regressions.random(seed, 300, 3);
        List<Integer> order = IntStream.range(0, 300).boxed().collect(Collectors.toList());
        Collections.shuffle(order, new Random(seed));
        RegressionData shuffled =
                Regressions.select(data, order.stream().mapToInt(i -> i).toArray());
        PPointFit expected = regression.fit(data);
        PPointFit actual = regression.fit(Regressions.inBlocks(shuffled, 7));
        for (int r = 0; r < 3; r++) {
            assertClose(
                    actual.slopes().get(r).estimate(), expected.slopes().get(r).estimate());
            assertClose(
                    actual.slopes().get(r).standardError(),
                    expected.slopes().get(r).standardError());
        }
    }

    /** So many columns are reflected in panels, and decorrelated by their eigenvectors. */
    @Test
    void aWideFitAgreesWithTheDefinition() {
        RegressionData data = Regressions.random(5, 530, 130);
        double[][] root =
                Decorrelation.inverseRoot(CentredDesign.of(data, Execution.oneThread()), Execution.oneThread());
        RealMatrix inverseRoot = MatrixUtils.createRealMatrix(root);
        RealMatrix correlation = new PearsonsCorrelation(DirectRegressionPlan.byRow(data)).getCorrelationMatrix();
        assertThat(inverseRoot
                        .multiply(correlation)
                        .multiply(inverseRoot)
                        .subtract(MatrixUtils.createRealIdentityMatrix(130))
                        .getNorm())
                .isLessThan(1e-10);
        assertThat(inverseRoot.subtract(inverseRoot.transpose()).getNorm()).isLessThan(1e-12);
        DirectPPoint direct = new DirectPPoint(data, Division.MEAN);
        PPointFit fit = DEFAULTS.withDivision(Division.MEAN).fit(Regressions.inBlocks(data, 520));
        assertClose(fit.slopes().get(77).estimate(), direct.weights.operate(data.target())[77]);
        assertClose(fit.sigma(), Math.sqrt(direct.variance));
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        RegressionData data = Regressions.random(3, 50_000, 3);
        PPointRegression regression = DEFAULTS.withUnequalVariances(true);
        assertThat(regression
                        .fit(data, Execution.on(ForkJoinPool.commonPool(), 5))
                        .slopes())
                .isEqualTo(regression.fit(data, Execution.oneThread()).slopes());
    }

    @ParameterizedTest
    @CsvSource({
        "1e-9, 1, 0",
        "1e-150, 1e150, 0",
        "1e150, 1e-150, 0",
        "1e-170, 1e-170, 0",
        "1e170, 1e170, 0",
        "1, 1, 1e9"
    })
    void followsUnitsAndOffsets(double xUnit, double yUnit, double offset) {
        RegressionData data = Regressions.example("stackloss.csv", "stack.loss", "Air.Flow", "Water.Temp");
        RegressionData moved = RegressionData.of(
                column(21, i -> data.target()[i] * yUnit + offset),
                column(21, i -> data.predictor(0)[i] * xUnit + offset),
                column(21, i -> data.predictor(1)[i] - offset));
        for (boolean unequal : new boolean[] {false, true}) {
            PPointFit expected = DEFAULTS.withUnequalVariances(unequal).fit(data);
            PPointFit actual = DEFAULTS.withUnequalVariances(unequal).fit(moved);
            assertClose(
                    actual.slopes().get(0).estimate(), expected.slopes().get(0).estimate() * (yUnit / xUnit));
            assertClose(
                    actual.slopes().get(0).pValue(), expected.slopes().get(0).pValue());
            assertClose(actual.efficiency(), expected.efficiency());
            assertClose(
                    actual.influence(moved, 3).overall(),
                    expected.influence(data, 3).overall());
            assertClose(
                    actual.influence(moved, 3).weightRatio(0),
                    expected.influence(data, 3).weightRatio(0));
        }
    }

    /** Three-level columns of an orthogonal array: a third of each lies on its mean, and none needs decorrelating. */
    @ParameterizedTest
    @ValueSource(ints = {13, 130, 190, 340})
    void uncorrelatedPredictorsAreSplitAtTheirMeans(int p) {
        int n = 729;
        double[][] x = IntStream.range(1, n)
                .filter(code -> Integer.toString(code, 3).matches(".*10*"))
                .limit(p)
                .mapToObj(code -> column(n, row -> digitProducts(row, code) % 3 - 1))
                .toArray(double[][]::new);
        RegressionData data = RegressionData.of(new Random(1).doubles(n).toArray(), x);
        List<Coefficient> atMeans =
                DEFAULTS.withDivision(Division.MEAN).fit(data).slopes();
        List<Coefficient> decorrelated =
                DEFAULTS.withDivision(Division.DECORRELATED).fit(data).slopes();
        for (int k = 0; k < p; k++) {
            assertThat(decorrelated.get(k).estimate()).isCloseTo(atMeans.get(k).estimate(), within(1e-12));
        }
    }

    private static int digitProducts(int a, int b) {
        return b == 0 ? 0 : (a % 3) * (b % 3) + digitProducts(a / 3, b / 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 1e9})
    void aValueAtTheMeanIsNotBelowIt(double offset) {
        for (int n = 3; n < 60; n += 2) {
            RegressionData data = RegressionData.of(column(n, i -> i * i), column(n, i -> offset + 0.1 * i));
            PPointFit fit = DEFAULTS.fit(data);
            assertThat(fit.groupMeans().get(0).rowCount()).isEqualTo(n / 2);
            assertThat(fit.influence(data, n / 2).weightRatio(0)).isNaN();
        }
    }

    @Test
    void keepsTheOuterGroupsMeans() {
        RegressionData data = RegressionData.of(new double[] {9, 1, 3, 50, 60, 13}, new double[] {5, 1, 2, 3, 4, 8});
        PPointFit fit = DEFAULTS.withDivision(Division.THREE_GROUP).fit(data);
        assertThat(fit.groupMeans()).map(PPointFit.GroupMean::rowCount).containsExactly(2L, 2L);
        assertClose(fit.groupMeans().get(0).predictor(), 1.5);
        assertClose(fit.groupMeans().get(1).target(), 11);
        assertClose(fit.slopes().get(0).estimate(), (11 - 2) / (6.5 - 1.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 40, 100_000})
    void anExactPlaneHasExactSlopesAndNoErrors(int n) {
        double[] a = column(n, i -> 0.1 * i);
        double[] b = column(n, i -> i * 7 % 5);
        PPointFit fit = DEFAULTS.fit(RegressionData.of(column(n, i -> 3 + 2.5 * a[i]), a, b));
        assertThat(fit.isExact()).isTrue();
        assertThat(fit.slopes()).containsExactly(Coefficient.withoutError(2.5), Coefficient.withoutError(0));
        assertThat(fit.intercept()).isEqualTo(Coefficient.withoutError(3));
    }

    @Test
    void anExactPlaneOfNearTwinsStillPredictsItsRows() {
        double[] a = column(30, i -> 1e9 + 33.7 * i);
        double[] b = column(30, i -> a[i] + 1e-4 * (i * 7 % 5));
        double[] y = column(30, i -> 1.0004 * a[i] + 0.37 * b[i]);
        PPointFit fit = DEFAULTS.fit(RegressionData.of(y, a, b));
        assertThat(fit.isExact()).isTrue();
        for (int i = 0; i < y.length; i++) {
            double fitted = fit.intercept().estimate()
                    + fit.slopes().get(0).estimate() * a[i]
                    + fit.slopes().get(1).estimate() * b[i];
            assertThat(Math.abs(fitted - y[i])).isLessThan(1e-4);
        }
    }

    @Test
    void aConstantTargetHasZeroSlopes() {
        PPointFit fit = DEFAULTS.withUnequalVariances(true).fit(withTarget(HILLS, column(35, i -> 0.1)));
        assertThat(fit.slopes()).containsOnly(Coefficient.withoutError(0));
        assertThat(fit.intercept()).isEqualTo(Coefficient.withoutError(0.1));
    }

    @Test
    void aVeryGoodFitKeepsItsErrors() {
        PPointFit fit =
                DEFAULTS.fit(withTarget(HILLS, column(35, i -> 3 * HILLS.predictor(0)[i] + 1e-11 * HILLS.target()[i])));
        assertThat(fit.slopes().get(0).standardError()).isCloseTo(1e-11 * 0.897738157149, withinPercentage(0.1));
    }

    @Test
    void aStepThatTheGroupsExplainHasNoErrors() {
        PPointFit fit = DEFAULTS.fit(RegressionData.of(column(10, i -> i < 5 ? 0 : 1), column(10, i -> i)));
        assertThat(fit.isExact()).isFalse();
        assertClose(fit.slopes().get(0).estimate(), 0.2);
        assertThat(fit.slopes().get(0).standardError()).isNaN();
    }

    @Test
    void refusesTwinsThatSplitAlikeAndNamesADivisionThatWorks() {
        double[] a = column(20, i -> i);
        RegressionData twins = RegressionData.of(
                        column(20, i -> i * i % 7), column(20, i -> i % 2), a, column(20, i -> a[i] + 1e-6 * (i % 3)))
                .withNames(List.of("other", "a", "b"));
        assertThatThrownBy(() -> DEFAULTS.withDivision(Division.MEAN).fit(twins))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("alike for \"a\" and \"b\",")
                .hasMessageContaining("Choose the decorrelated division");
        assertThat(DEFAULTS.fit(twins).efficiency()).isGreaterThan(0.5);
    }

    @Test
    void refusesGroupsThatDoNotDetermineTheSlope() {
        RegressionData data = RegressionData.of(new double[] {1, 5, 2, 4}, new double[] {0.1, 0.2, 0.3, 0.4});
        PPointRegression columns = DEFAULTS.withDivision(Division.COLUMNS);
        assertThatThrownBy(() -> columns.fit(data.withGroups(new boolean[] {true, false, false, true})))
                .hasMessageContaining("equal means of \"x1\"");
        boolean[] all = new boolean[4];
        Arrays.fill(all, true);
        assertThatThrownBy(() -> columns.fit(data.withGroups(all))).hasMessageContaining("one group for \"x1\"");
        assertThatThrownBy(() -> columns.fit(data)).hasMessageContaining("needs a group");
    }

    @Test
    void stopsOnACancel() {
        assertThatThrownBy(() -> DEFAULTS.fit(HILLS, Execution.oneThread().withCancellation(() -> true)))
                .isInstanceOf(CancellationException.class);
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-6));
    }
}
