package org.robustseq.core.regression;

import java.util.Arrays;
import org.robustseq.core.internal.Matrices;
import org.robustseq.core.internal.Vectors;

/**
 * The reflections I − τvv′ of some neighbouring columns of a wide {@link RunningFactor}. Together they take two matrix
 * products to apply to the later columns (Bischof and Van Loan 1987). Immutable.
 */
final class Panel {
    /** The reflections of a panel: more make the products faster, but take longer to find one at a time. */
    static final int WIDTH = 24;

    private final int firstColumn;
    private final double[][] vectors;
    private final double[][] vectorsByRow;
    private final double[] weights;

    /** Element [j][k] is the product of vector j with an earlier one, k. */
    private final double[][] overlaps;

    /** Takes the vectors v and the weights τ of the reflections from a column on. */
    Panel(int firstColumn, double[][] vectors, double[] weights) {
        this.firstColumn = firstColumn;
        this.vectors = vectors;
        this.weights = weights;
        int height = vectors[0].length;
        vectorsByRow = Matrices.transposed(vectors, 0, height);
        overlaps = new double[vectors.length][vectors.length];
        StripProduct product = new StripProduct();
        for (int j = 0; j < vectors.length; j++) {
            for (int k = 0; k < j; k++) {
                overlaps[j][k] = product.of(vectors[j], vectors[k], height);
            }
        }
    }

    /**
     * Reflects the columns of a tile from one on, and the same columns of the factor.
     *
     * @param tile by row, the columns of a strip from the offset on
     * @param room an array as wide as the tile for each reflection
     */
    void apply(double[][] tile, int offset, int from, double[][] factor, double[][] room) {
        int to = tile[0].length;
        // Weights of 0 come from columns of zeros, with which the later rows of a merged factor start.
        if (from == to || Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            return;
        }
        // For each reflection, what it takes from each column.
        double[][] shares = Arrays.copyOf(room, vectors.length);
        for (int j = 0; j < shares.length; j++) {
            System.arraycopy(factor[firstColumn + j], offset, shares[j], 0, to);
        }
        Matrices.addProduct(shares, 1, vectors, tile, 0, tile.length, from, to);
        for (int j = 0; j < shares.length; j++) {
            Vectors.addCombination(shares[j], -1, overlaps[j], shares, j, from, to);
            double[] row = factor[firstColumn + j];
            for (int k = from; k < to; k++) {
                shares[j][k] *= weights[j];
                row[offset + k] -= shares[j][k];
            }
        }
        Matrices.addProduct(tile, -1, vectorsByRow, shares, 0, shares.length, from, to);
    }
}
