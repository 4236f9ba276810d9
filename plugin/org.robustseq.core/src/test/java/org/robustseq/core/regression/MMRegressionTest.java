package org.robustseq.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.robustseq.core.regression.Regressions.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.robustseq.core.Execution;
import org.robustseq.core.Interval;
import org.robustseq.core.InvalidInputException;
import org.robustseq.core.Seed;

/**
 * R's values are from robustbase 0.95-0, with {@code control = lmrob.control(nResample = 3000, best.r.s = 10, k.max =
 * 5000, max.it = 1000, refine.tol = 1e-12, rel.tol = 1e-12)}. They list the scale, the slopes and then the intercept.
 */
class MMRegressionTest {
    private static final MMRegression MM = MMRegression.withDefaults();
    private static final Execution ONE = Execution.oneThread();

    /** {@code lmrob(y ~ X, weights = w, control = control)}, or {@code y ~ X - 1}. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1000 | 10 | 1 | 0 | 0 | 0 | false | true | 1.06265281 | 1.01920993 1.61799327",
                "2000 | 12 | 1 | 0 | 5 | 20 | false | true | 1.26678983 | 1.23629833 0.0283542896",
                "3000 | 25 | 2 | 0 | 4 | 0 | false | true | 1.64398942 | 1.06359273 2.01013974 0.772572164",
                "4000 | 40 | 3 | 0 | 3 | 0 | false | true | 2.31304894 | 1.02277537 2.07942825 3.09932325 0.173225705",
                "5000 | 60 | 5 | 0 | 10 | 30 | false | true | 0.823356495 | 0.991648834 1.97607437 2.98793371 3.9969175 4.98986868 1.30282401",
                "6000 | 100 | 9 | 0 | 7 | 15 | false | true | 1.26109865 | 1.03144356 1.98439915 2.94228926 3.94765474 4.96423644 5.9882579 7.02223141 7.99330867 8.96398099 1.7836795",
                "7000 | 300 | 4 | 0 | 4 | 50 | false | true | 1.1944281 | 1.01743584 2.03484937 2.97863333 4.01200854 0.725596965",
                "8000 | 30 | 1 | 0 | 6 | 0 | true | true | 0.640717866 | 1.07554427 0.638230884",
                "9000 | 80 | 3 | 0 | 5 | 25 | true | true | 1.08714104 | 1.04505027 2.0618978 3.03522876 0.468628215",
                "10000 | 20 | 1 | 0 | 7 | 0 | false | false | 1.15889994 | 1.13190019",
                "11000 | 50 | 3 | 0 | 5 | 20 | true | false | 1.11184474 | 1.04452363 2.18162187 2.98830194",
                "12000 | 45 | 1 | 3 | 7 | 0 | false | true | 1.05728462 | 1.0022612 1.02056835 2.30057449 1.01586395",
                "13000 | 70 | 2 | 8 | 9 | 10 | false | true | 0.780878684 | 0.954244729 2.01062158 0.933490301 2.38193927 3.08021571 4.01778273 5.70069865 5.92822819 6.03935092 1.10883436",
                "14000 | 60 | 1 | 5 | 7 | 0 | true | true | 0.881342519 | 0.951606615 0.478601551 1.55634695 1.91632732 3.44314503 1.42659137",
                "15000 | 2500 | 2 | 0 | 5 | 40 | false | true | 1.16326424 | 0.997716153 1.99388045 1.05507893",
                "16000 | 40000 | 2 | 0 | 10 | 30 | false | true | 0.949039394 | 1.00226243 2.00041189 0.990609771",
            })
    void agreesWithLmrobOnMadeUpRows(
            long seed,
            int n,
            int p,
            int levels,
            int every,
            double shift,
            boolean weighted,
            boolean intercept,
            double scale,
            String coefficients) {
        ContaminatedRows rows = new ContaminatedRows(seed, n, p, levels, every, shift);
        MMRegression regression = intercept ? MM : MM.withoutIntercept();
        assertAgrees(
                weighted ? regression.fit(rows.data, rows.weights, ONE) : regression.fit(rows.data),
                scale,
                coefficients);
    }

    /** {@code summary(lmrob(target ~ predictors, control = control))}, whose {@code r.squared} comes last. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stackloss | stack.loss | Air.Flow Water.Temp Acid.Conc. | 1.91235191 | 0.938845477 0.579552744 -0.112921862 -41.5246117 | 0.9592786",
                "hill-races | time | dist climb | 4.84514496 | 6.63808438 0.00650161087 -8.12347028 | 0.9868079",
                "hill-races | climb | dist | 834.880818 | 271.946739 -185.210586 | 0.6536928",
                "belgian-calls | calls | year | 2.12894393 | 1.10095709 -52.4235013 | 0.9692268",
                "insulation | Gas | Temp | 0.810233056 | -0.271267675 5.37216034 | 0.4031037",
            })
    void agreesWithLmrobOnTheExamples(
            String file, String target, String predictors, double scale, String coefficients, double rSquared) {
        MMFit fit = MM.fit(Regressions.example(file + ".csv", target, predictors.split(" ")));
        assertAgrees(fit, scale, coefficients);
        assertThat(fit.robustRSquared()).isCloseTo(rSquared, within(1e-6));
    }

    private static void assertAgrees(MMFit fit, double scale, String coefficients) {
        assertThat(fit.hasConverged()).isTrue();
        assertThat(fit.scale()).isCloseTo(scale, withinPercentage(1e-5));
        assertThat(estimates(fit))
                .containsExactly(
                        Arrays.stream(coefficients.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-6 * scale));
    }

    private static Stream<Coefficient> coefficients(MMFit fit) {
        return Stream.concat(fit.slopes().stream(), Stream.of(fit.intercept()).filter(c -> fit.hasIntercept()));
    }

    private static double[] estimates(MMFit fit) {
        return coefficients(fit).mapToDouble(Coefficient::estimate).toArray();
    }

    @Property(tries = 12, seed = "1")
    void intervalsFollowTheirDefinition(
            @ForAll @IntRange(min = 1000, max = 100_000) int seed,
            @ForAll @IntRange(min = 12, max = 40) int n,
            @ForAll @IntRange(min = 1, max = 3) int p,
            @ForAll boolean intercept) {
        ContaminatedRows rows = new ContaminatedRows(seed, n, p, 0, 6, 10);
        MMFit fit = (intercept ? MM : MM.withoutIntercept()).fit(rows.data, rows.weights, ONE);
        int q = p + (intercept ? 1 : 0);
        double[] residuals = fit.residuals(rows.data);
        double[] z = column(n, i -> residuals[i] * Math.sqrt(rows.weights[i]) / fit.scale());
        double[] u2 = column(n, i -> Math.min(1, Math.pow(z[i] / 4.685061, 2)));
        double[] w = column(n, i -> Math.pow(1 - u2[i], 2));
        double[] slope = column(n, i -> (1 - u2[i]) * (1 - 5 * u2[i]));
        double m = mean(slope);
        double kappa = 1 + (double) q / n * mean(column(n, i -> Math.pow(slope[i] / m - 1, 2)));
        double variance = Math.pow(kappa * fit.scale() / m, 2)
                * mean(column(n, i -> Math.pow(z[i] * w[i], 2)))
                * (n + q)
                / (n - q)
                * mean(w);
        RealMatrix products = MatrixUtils.createRealMatrix(q, q);
        for (int i = 0; i < n; i++) {
            int row = i;
            RealVector x = MatrixUtils.createRealVector(
                    column(q, j -> j < p ? rows.data.predictor(j)[row] : 1));
            products = products.add(x.outerProduct(x).scalarMultiply(w[i] * rows.weights[i]));
        }
        RealMatrix covariance = MatrixUtils.inverse(products).scalarMultiply(variance);
        double t = new TDistribution(n * mean(w) - q).inverseCumulativeProbability(0.975);

        assertThat(fit.robustnessWeights()).containsExactly(w, within(1e-9));
        assertThat(coefficients(fit).mapToDouble(c -> c.interval().halfWidth()).toArray())
                .containsExactly(column(q, j -> t * Math.sqrt(covariance.getEntry(j, j))), within(1e-7));
        RealVector point = MatrixUtils.createRealVector(column(q, j -> j < p ? 12 - j : 1));
        double onLine = point.dotProduct(covariance.operate(point));
        MMPrediction prediction = fit.prediction(column(p, j -> 12 - j), 0.5);
        assertThat(prediction.line().halfWidth()).isCloseTo(t * Math.sqrt(onLine), within(1e-7));
        assertThat(prediction.reading().halfWidth()).isCloseTo(t * Math.sqrt(onLine + variance / 0.5), within(1e-7));
        assertThat(fit.leverage(column(p, j -> 12 - j), 0.5)).isCloseTo(0.5 * onLine / variance, within(1e-9));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Weighting.class)
    void fiellersBoundsAreWhereTheReadingLeavesItsInterval(Weighting weighting) {
        double[] x = column(18, i -> 1 << (i % 6));
        double[] y = column(18, i -> 50 - 2 * x[i] + 0.1 * Math.sin(i * i) / Math.sqrt(weighting.weight(x[i])));
        for (MMRegression regression : List.of(MM, MM.withoutIntercept())) {
            double offset = regression.equals(MM) ? 0 : 50;
            MMFit fit = regression.withWeighting(weighting).fit(RegressionData.of(column(18, i -> y[i] - offset), x));
            double reading = 30 - offset;
            InversePrediction found = fit.inverse(reading);
            assertThat(fit.predict(found.value())).isCloseTo(reading, within(1e-10));
            assertThat(fit.prediction(found.interval().lower()).reading().lower())
                    .isCloseTo(reading, within(1e-10));
            assertThat(fit.prediction(found.interval().upper()).reading().upper())
                    .isCloseTo(reading, within(1e-10));
        }
    }

    @Test
    void givesNoBoundsForAnUncertainSlopeOrAnUnknownWeight() {
        RegressionData noise = RegressionData.of(column(20, i -> Math.sin(i * i)), column(20, i -> i));
        assertThat(MM.fit(noise).inverse(0.1).interval()).isEqualTo(Interval.MISSING);
        ContaminatedRows rows = new ContaminatedRows(5000, 20, 1, 0, 0, 0);
        MMFit weighted = MM.fit(rows.data, rows.weights, ONE);
        assertThat(weighted.inverse(5).value()).isCloseTo(4, within(0.5));
        assertThat(weighted.inverse(5).interval()).isEqualTo(Interval.MISSING);
        assertThat(weighted.prediction(4).reading().isMissing()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"64, 1, 12, 5, 0", "50, 4, 0, 3, 40", "2400, 2, 6, 3, 40"})
    void otherSeedsAndRowOrdersReachTheSameFit(int n, int p, int levels, int every, double shift) {
        RegressionData data = new ContaminatedRows(77_777, n, p, levels, every, shift).data;
        MMFit first = MM.fit(data);
        for (int seed = 2; seed < 5; seed++) {
            List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
            Collections.shuffle(order, new Random(seed));
            MMFit other = MM.withSeed(new Seed(seed))
                    .fit(data.select(order.stream().mapToInt(Integer::intValue).toArray()));
            assertThat(estimates(other)).containsExactly(estimates(first), within(1e-6));
        }
    }

    @Test
    void saysWhereTwoFitsAreEquallyGood() {
        // Both diagonals pass through the four rows at the origin, and three more.
        double[] x = {0, 0, 0, 0, 1, 2, 3, 1, 2, 3};
        double[] y = {0, 0, 0, 0, 1, 2, 3, -1, -2, -3};
        assertThat(MM.fit(RegressionData.of(y, x)).hasConverged()).isFalse();
        y[9] = 5;
        assertThat(MM.fit(RegressionData.of(y, x)).hasConverged()).isTrue();
    }

    @Test
    void threadsChangeNoDigit() {
        RegressionData data = new ContaminatedRows(31_000, 70_000, 2, 0, 5, 20).data;
        assertThat(MM.fit(data, Execution.allCores()).slopes())
                .isEqualTo(MM.fit(data, ONE).slopes());
    }

    @ParameterizedTest
    @CsvSource({"30, 0", "30, 1e9", "5000, 0"})
    void anExactFitOfMostRowsHasExactCoefficientsAndNoIntervals(int n, double offset) {
        double[] x = column(n, i -> offset + 0.25 * i);
        double[] z = column(n, i -> i * i % 7 * 0.1);
        double[] y = column(n, i -> 3 + 2 * x[i] - 5 * z[i] + (i % 5 < 2 ? 1 + i % 11 : 0));
        MMFit fit = MM.fit(RegressionData.of(y, x, z));
        assertThat(fit.slopes()).extracting(Coefficient::estimate).containsExactly(2.0, -5.0);
        assertThat(fit.intercept().estimate()).isCloseTo(3, within(1e-14 * offset));
        assertThat(fit.scale()).isZero();
        assertThat(fit.hasIntervals()).isFalse();
        assertThat(fit.hasConverged()).isTrue();
        assertThat(fit.robustnessWeights()).containsExactly(column(n, i -> i % 5 < 2 ? 0 : 1));
    }

    @ParameterizedTest
    @CsvSource({"1, 1e9", "1e-9, 0", "1e100, 0", "1e-100, 0"})
    void followsTheUnitAndTheOffset(double unit, double offset) {
        RegressionData data = new ContaminatedRows(42_000, 30, 2, 0, 5, 20).data;
        MMFit plain = MM.fit(data);
        MMFit moved = MM.fit(RegressionData.of(
                column(30, i -> offset + unit * data.target()[i]),
                column(30, i -> offset + unit * data.predictor(0)[i]),
                data.predictor(1)));
        assertThat(moved.scale() / unit).isCloseTo(plain.scale(), withinPercentage(1e-4));
        assertThat(moved.slopes().get(0).interval().lower())
                .isCloseTo(plain.slopes().get(0).interval().lower(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 9.9e37, 1e150})
    void aRowThatIsSetAsideMayLieAnywhere(double far) {
        RegressionData data = new ContaminatedRows(42_000, 30, 2, 0, 0, 0).data;
        List<MMFit> fits = new ArrayList<>();
        for (double value : new double[] {1000, far}) {
            data.predictor(0)[3] = value;
            data.predictor(1)[3] = value;
            data.target()[8] = -value;
            fits.add(MM.fit(data));
        }
        assertThat(estimates(fits.get(1))).containsExactly(estimates(fits.get(0)), within(1e-6));
    }

    @Test
    void aLevelThatRestsOnOneRowGetsNoInterval() {
        RegressionData line = new ContaminatedRows(9000, 24, 1, 0, 0, 0).data;
        double[] y = line.target();
        y[2] += 50;
        double[] lone = column(24, i -> i == 0 ? 1 : 0);
        double[] split = column(24, i -> i == 1 || i == 2 ? 1 : 0);
        double[] common = column(24, i -> i > 12 ? 1 : 0);
        MMFit fit = MM.fit(RegressionData.of(y, line.predictor(0), lone, split, common));
        assertThat(fit.slopesOnOneRow()).containsExactly(1, 2);
        assertThat(fit.slopes()).extracting(c -> c.interval().isMissing()).containsExactly(false, true, true, false);
        assertThat(fit.slopes().get(2).estimate())
                .as("of two rows, the one nearer the others")
                .isBetween(-5.0, 5.0);
        assertThat(fit.prediction(5, 1, 0, 0).line().isMissing()).isTrue();

        MMFit loneReference =
                MM.fit(RegressionData.of(y, line.predictor(0), column(24, i -> 1 - lone[i] - common[i]), common));
        assertThat(loneReference.slopesOnOneRow()).containsExactly(1, 2);
        assertThat(loneReference.intercept().interval().isMissing()).isTrue();
        assertThat(loneReference.prediction(5, 1, 0).line().isMissing()).isFalse();
    }

    @Test
    void rowsOfWeightZeroAreLeftOut() {
        ContaminatedRows rows = new ContaminatedRows(9000, 24, 1, 0, 6, 0);
        rows.weights[0] = 0;
        MMFit all = MM.fit(rows.data, rows.weights, ONE);
        MMFit rest = MM.fit(
                rows.data.select(IntStream.range(1, 24).toArray()), Arrays.copyOfRange(rows.weights, 1, 24), ONE);
        assertThat(all.slopes()).isEqualTo(rest.slopes());
        assertThat(all.rowCount()).isEqualTo(23);
        assertThat(all.robustnessWeights()).hasSize(24).endsWith(rest.robustnessWeights());
        assertThat(all.robustnessWeights()[0]).isNaN();
    }

    @Test
    void throughTheOriginAConstantPredictorIsOfUse() {
        RegressionData data = RegressionData.of(new double[] {9.8, 10, 10.2, 9.9, 10.1, 30}, column(6, i -> 5));
        assertThat(MM.withoutIntercept().fit(data).slopes().get(0).estimate()).isCloseTo(2, within(1e-7));
        assertThatThrownBy(() -> MM.fit(data)).hasMessageContaining("No predictor varies");
    }

    @Test
    @SuppressWarnings("NullAway") // the refusal of null is what is tested
    void refusesBadInput() {
        RegressionData two = new ContaminatedRows(9000, 8, 2, 0, 0, 0).data;
        assertThatThrownBy(() -> MM.fit(two.head(3))).hasMessageContaining("at least 4 complete rows");
        assertThatThrownBy(() -> MM.fit(two.head(0))).hasMessageContaining("at least 4 complete rows");
        assertThatThrownBy(() -> MM.fit(two, column(8, i -> 2 - i), ONE)).hasMessageContaining("weight of row 4");
        assertThatThrownBy(() -> MM.fit(two, new double[7], ONE)).hasMessageContaining("8 weights");
        assertThatThrownBy(() -> MM.withWeighting(Weighting.INVERSE_X).fit(two)).hasMessageContaining("one predictor");
        assertThatThrownBy(() -> MM.fit(two).inverse(1)).hasMessageContaining("one predictor");
        assertThatNullPointerException().isThrownBy(() -> MM.withSeed(null));
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            two.predictor(1)[2] = bad;
            assertThatThrownBy(() -> MM.fit(two))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("x2");
        }
    }

    @Test
    void reportsProgressAndStopsOnACancel() {
        RegressionData data = new ContaminatedRows(9000, 50, 2, 0, 6, 0).data;
        List<Double> shares = new ArrayList<>();
        MM.fit(data, ONE.withProgress(shares::add));
        assertThat(shares).isSorted().hasSizeGreaterThan(5).endsWith(1.0);
        shares.clear();
        assertThatThrownBy(() -> MM.fit(data, ONE.withProgress(shares::add).withCancellation(() -> shares.size() > 3)))
                .isInstanceOf(CancellationException.class);
    }
}
