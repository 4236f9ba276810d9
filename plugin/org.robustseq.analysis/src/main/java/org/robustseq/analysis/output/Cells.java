package org.robustseq.analysis.output;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The own cells of a row. Real numbers are boxed only as they are read, since a table can have many millions. */
final class Cells extends AbstractList<@Nullable Object> implements RandomAccess {
    private final double[] numbers;
    private final @Nullable Object @Nullable [] others;

    /**
     * Takes over the arrays.
     *
     * @param numbers NaN where a cell is missing or no real number
     * @param others the cells that are no real numbers; null if there are none
     */
    Cells(double[] numbers, @Nullable Object @Nullable [] others) {
        this.numbers = numbers;
        this.others = others;
    }

    @Override
    public @Nullable Object get(int index) {
        double number = numbers[index];
        if (Double.isNaN(number)) {
            return others == null ? null : others[index];
        }
        return number + 0.0; // never −0
    }

    @Override
    public int size() {
        return numbers.length;
    }
}
