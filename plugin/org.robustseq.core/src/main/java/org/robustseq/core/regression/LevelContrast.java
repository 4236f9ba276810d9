package org.robustseq.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.robustseq.core.internal.Vectors;
import org.robustseq.core.internal.mm.Level;

/**
 * A function offset + slopes′x of the kept predictors that is 0 but in some rows. Each dummy is one, and so are a
 * factor's reference level and a predictor that has one value in most rows.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record LevelContrast(double offset, double[] slopes, Level level) {
    /** Finds them all. Dummies that follow each other and share no row are taken for one factor. */
    static List<LevelContrast> find(RegressionData data, double[] roots, MMDesign design) {
        Finder finder = new Finder(data.rowCount(), roots, design);
        for (int k = 0; k < design.centred().size(); k++) {
            finder.add(k, data.predictor(design.centred().column(k)));
        }
        finder.endFactor();
        return finder.found;
    }

    /** Whether the fitted value at a point of the kept predictors changes with this level. */
    boolean moves(double[] point) {
        return offset + Vectors.dot(slopes, point, point.length) != 0;
    }

    private static final class Finder {
        private final int rowCount;
        private final double[] roots;
        private final MMDesign design;
        private final List<LevelContrast> found = new ArrayList<>();

        // Of the factor so far: the rows with a dummy, and −1 for each dummy
        private final BitSet covered = new BitSet();
        private final double[] reference;

        Finder(int rowCount, double[] roots, MMDesign design) {
            this.rowCount = rowCount;
            this.roots = roots;
            this.design = design;
            reference = new double[design.centred().size()];
        }

        void add(int k, double[] column) {
            boolean dummy = Arrays.stream(column).allMatch(value -> value == 0 || value == 1);
            double usual = dummy ? 0 : design.origin(k);
            int unusual = 0;
            for (double value : column) {
                unusual += value == usual ? 0 : 1;
            }
            if (!dummy && unusual > rowCount / 2) {
                return;
            }
            BitSet members = new BitSet(rowCount);
            for (int i = 0; i < rowCount; i++) {
                members.set(i, column[i] != usual);
            }
            int[] rows = members.stream().toArray();
            double[] shifts = Arrays.stream(rows)
                    .mapToDouble(i -> (column[i] - usual) * roots[i])
                    .toArray();
            keep(-usual, Vectors.unit(reference.length, k), rows, shifts);
            if (dummy) {
                if (covered.intersects(members)) {
                    endFactor();
                }
                covered.or(members);
                reference[k] = -1;
            }
        }

        void endFactor() {
            if (design.hasIntercept() && !covered.isEmpty()) {
                covered.flip(0, rowCount);
                int[] rows = covered.stream().toArray();
                keep(
                        1,
                        reference.clone(),
                        rows,
                        Arrays.stream(rows).mapToDouble(i -> roots[i]).toArray());
            }
            covered.clear();
            Arrays.fill(reference, 0);
        }

        private void keep(double offset, double[] slopes, int[] rows, double[] shifts) {
            found.add(new LevelContrast(offset, slopes, new Level(design.coefficients(offset, slopes), rows, shifts)));
        }
    }
}
