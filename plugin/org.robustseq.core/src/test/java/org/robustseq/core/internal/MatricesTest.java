package org.robustseq.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.robustseq.core.Execution;

class MatricesTest {
    static double[][] random(int rows, int columns, Random random) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> random.doubles(columns, -1, 1).toArray());
        return matrix;
    }

    @Property(seed = "31", tries = 60)
    void addsAProductTermByTermAndTouchesNothingElse(
            @ForAll @IntRange(min = 1, max = 7) int rows,
            @ForAll @IntRange(max = 110) int terms,
            @ForAll @IntRange(max = 2100) int width,
            @ForAll long seed) {
        Random random = new Random(seed);
        int first = random.nextInt(4);
        int from = random.nextInt(9);
        double[][] sums = random(rows, from + width + 2, random);
        double[][] factors = random(rows, first + terms + 1, random);
        double[][] sources = random(first + terms + 1, from + width + 2, random);
        double[][] direct = Arrays.stream(sums).map(double[]::clone).toArray(double[][]::new);
        for (int r = 0; r < rows; r++) {
            for (int i = from; i < from + width; i++) {
                for (int k = first; k < first + terms; k++) {
                    direct[r][i] -= factors[r][k] * sources[k][i];
                }
            }
        }

        Matrices.addProduct(sums, -1, factors, sources, first, first + terms, from, from + width);

        assertThat(Arrays.deepEquals(sums, direct)).isTrue();
    }

    @Property(seed = "32", tries = 30)
    void multipliesOnManyThreads(
            @ForAll @IntRange(min = 1, max = 300) int rows,
            @ForAll @IntRange(min = 1, max = 60) int width,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[][] factors = random(rows, 11, random);
        double[][] columns = random(width, 11, random);
        double[][] direct = new double[rows][width];
        for (int r = 0; r < rows; r++) {
            for (int i = 0; i < width; i++) {
                for (int k = 0; k < 11; k++) {
                    direct[r][i] += factors[r][k] * columns[i][k];
                }
            }
        }
        double[][] sums = random(rows, width, random);

        Matrices.multiply(
                sums, factors, Matrices.transposed(columns, 0, 11), width, Execution.on(ForkJoinPool.commonPool(), 3));

        assertThat(Arrays.deepEquals(sums, direct)).isTrue();
    }
}
