package org.robustseq.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

class UpperTriangleTest {
    @Property(seed = "33", tries = 40)
    void itsSolutionsAndItsInverseMultiplyBack(
            @ForAll @IntRange(min = 1, max = 150) int size,
            @ForAll @IntRange(min = 1, max = 40) int count,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[][] columns = MatricesTest.random(size, size, random);
        for (int j = 0; j < size; j++) {
            columns[j][j] = Math.copySign(8, columns[j][j]) + columns[j][j];
            Arrays.fill(columns[j], j + 1, size, 0);
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(columns).transpose();
        UpperTriangle triangle = new UpperTriangle(IntStream.range(0, size)
                .mapToObj(j -> Arrays.copyOf(columns[j], j + 1))
                .toList());
        RealMatrix given = MatrixUtils.createRealMatrix(MatricesTest.random(size, count, random));
        double[][] solved = given.getData();
        double[][] solvedTransposed = given.getData();

        triangle.solve(solved, count);
        triangle.solveTransposed(solvedTransposed, count);

        assertProduct(matrix, solved, given);
        assertProduct(matrix.transpose(), solvedTransposed, given);
        assertProduct(matrix, triangle.inverseRows(), MatrixUtils.createRealIdentityMatrix(size));
        assertProduct(matrix.transpose(), triangle.inverseColumns(), MatrixUtils.createRealIdentityMatrix(size));
    }

    private static void assertProduct(RealMatrix left, double[][] right, RealMatrix product) {
        assertThat(left.multiply(MatrixUtils.createRealMatrix(right))
                        .subtract(product)
                        .getNorm())
                .isLessThan(1e-12);
    }
}
