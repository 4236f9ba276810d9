package org.robustseq.core.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.robustseq.core.Execution;

/** The linear algebra of many columns, which works in blocks. */
class WideFactorTest {
    private static final Execution ONE = Execution.oneThread();
    private static final Execution MANY = Execution.on(ForkJoinPool.commonPool(), 4);

    private static double[][] columns(int width, int height, Random random) {
        double[][] columns = new double[width][];
        Arrays.setAll(columns, j -> random.doubles(height, -1, 1).toArray());
        return columns;
    }

    private static RunningFactor factorOf(double[][] columns, int from, int to, Execution execution) {
        RunningFactor factor = new RunningFactor(columns.length);
        factor.absorb(
                Arrays.stream(columns)
                        .map(column -> Arrays.copyOfRange(column, from, to))
                        .toArray(double[][]::new),
                to - from,
                execution);
        return factor;
    }

    @Property(seed = "34", tries = 6)
    void mergedFactorsKeepAllProductsOnAnyNumberOfThreads(
            @ForAll @IntRange(min = 192, max = 420) int width,
            @ForAll @IntRange(min = 100, max = 600) int height,
            @ForAll long seed) {
        double[][] columns = columns(width, height, new Random(seed));
        Arrays.fill(columns, 20, 50, new double[height]);
        columns[width - 2] = columns[3];
        RunningFactor one = factorOf(columns, 0, 30, ONE);
        one.merge(factorOf(columns, 30, height, ONE), ONE);
        RunningFactor many = factorOf(columns, 0, 30, MANY);
        many.merge(factorOf(columns, 30, height, MANY), MANY);

        RealMatrix data = MatrixUtils.createRealMatrix(columns);
        RealMatrix factor = MatrixUtils.createRealMatrix(one.block(0, width));
        assertThat(factor.transpose()
                        .multiply(factor)
                        .subtract(data.multiply(data.transpose()))
                        .getNorm())
                .isLessThan(1e-10);
        assertThat(Arrays.deepEquals(many.block(0, width), one.block(0, width))).isTrue();
    }

    /** Column 140 is a twin of column 9, and 150 their difference, which the twins' rounding errors can explain. */
    @Property(seed = "35", tries = 40)
    void dropsTheColumnsThatARegressionOfEachDrops(
            @ForAll @IntRange(max = 16) int twinDigits,
            @ForAll @IntRange(max = 16) int differenceDigits,
            @ForAll long seed) {
        double[][] columns = columns(160, 200, new Random(seed));
        for (int i = 0; i < 200; i++) {
            columns[150][i] = columns[140][i] + columns[150][i] * Math.pow(10, -differenceDigits);
            columns[140][i] = columns[9][i] + columns[140][i] * Math.pow(10, -twinDigits);
        }
        RunningFactor factor = factorOf(columns, 0, 200, ONE);
        double[] errors = new double[160];
        Arrays.fill(errors, 1e-13);
        Elimination quick = new Elimination(factor.block(0, 160), errors);
        Elimination direct = new Elimination(factor.block(0, 160), errors);

        for (int j = 0; j < 160; j++) {
            assertThat(quick.nextIfDropped(1e-12) == null)
                    .isEqualTo(direct.next(1e-12).kept());
        }
        assertThat(Arrays.deepEquals(
                        quick.factor().columns().toArray(),
                        direct.factor().columns().toArray()))
                .isTrue();
    }

    @Test
    void eigenvectorsFromSeveralBandsDiagonaliseTheMatrix() {
        RealMatrix random = MatrixUtils.createRealMatrix(columns(270, 270, new Random(1)));
        RealMatrix matrix = random.add(random.transpose());

        SymmetricEigen eigen = new SymmetricEigen(matrix.getData(), MANY);

        RealMatrix vectors = MatrixUtils.createRealMatrix(eigen.vectors);
        assertThat(vectors.multiply(matrix)
                        .multiply(vectors.transpose())
                        .subtract(MatrixUtils.createRealDiagonalMatrix(eigen.values))
                        .getNorm())
                .isLessThan(1e-10);
        assertThat(vectors.getFrobeniusNorm()).isCloseTo(Math.sqrt(270), within(1e-10));
    }
}
